name: Check the theorems

on: [push, pull_request]

permissions:
  contents: read

jobs:
  theorems:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: rustup update stable
      - name: Check every claim and write the book
        run: cargo run --locked -- build-book
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: book
          path: book
      - run: cargo test --locked
