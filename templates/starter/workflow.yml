# Checks every claim on each push, marks those that fail, and keeps the book as an artifact of the run.
#
# Set the repository variable EPIBOOK_GIT (Settings > Secrets and variables > Actions > Variables)
# to the git URL that you installed epibook from.
name: Check the claims

on: [push, pull_request]

permissions:
  contents: read

env:
  EPIBOOK_GIT: ${{ vars.EPIBOOK_GIT }}
  # The epibook that checks this book. To upgrade, change its version and the full hash of its commit.
  # With no commit, the newest is used, and a verdict can then change with no change of yours.
  EPIBOOK_VERSION: "@VERSION@"
  EPIBOOK_COMMIT: "@COMMIT@"

jobs:
  book:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Choose the commit of epibook
        id: epibook
        run: |
          : "${EPIBOOK_GIT:?set this repository variable to the git URL of epibook}"
          commit=$EPIBOOK_COMMIT
          if [ -z "$commit" ]; then
            heads=$(git ls-remote --exit-code "$EPIBOOK_GIT" HEAD)
            commit=${heads%%[[:space:]]*}
            echo "::warning::epibook is not pinned: set EPIBOOK_COMMIT to $commit in this workflow"
          fi
          echo "commit=$commit" >> "$GITHUB_OUTPUT"
          echo "$HOME/.epibook/bin" >> "$GITHUB_PATH"
      - uses: actions/cache/restore@v6
        id: cache
        with:
          path: ~/.epibook
          key: epibook-${{ runner.os }}-${{ runner.arch }}-${{ env.EPIBOOK_VERSION }}-${{ steps.epibook.outputs.commit }}
      - name: Install epibook
        if: steps.cache.outputs.cache-hit != 'true'
        env:
          COMMIT: ${{ steps.epibook.outputs.commit }}
        run: |
          rustup update stable
          cargo install --locked --root "$HOME/.epibook" --git "$EPIBOOK_GIT" --rev "$COMMIT" "epibook@$EPIBOOK_VERSION"
      # Saved before the check, so that a failed claim does not cost another compilation.
      - uses: actions/cache/save@v6
        if: steps.cache.outputs.cache-hit != 'true'
        with:
          path: ~/.epibook
          key: ${{ steps.cache.outputs.cache-primary-key }}
      - name: Check every claim and write the book
        run: epibook build-book
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: book
          path: book
