//! The edges of a cone of non-negative solutions, by the simplex method in exact arithmetic.
//!
//! Every corner of a cone is degenerate, and the caller needs to know which entries are exactly 0. So a solver in
//! floats would not serve.

use super::Rational;
use super::rational::sign;

/// Bland's rule cannot cycle, but it may be slow.
const MOST_PIVOTS: usize = 2000;

struct Tableau {
    rows: Vec<Vec<Rational>>,
    /// For each row, the column that it is solved for.
    basis: Vec<usize>,
}

impl Tableau {
    fn pivot(&mut self, row: usize, column: usize) {
        let mut own = std::mem::take(&mut self.rows[row]);
        let lead = own[column].clone();
        own.iter_mut().filter(|entry| !entry.is_zero()).for_each(|entry| *entry /= &lead);
        for other in
            self.rows.iter_mut().filter(|other| other.get(column).is_some_and(|entry| !entry.is_zero()))
        {
            let factor = other[column].clone();
            for (entry, own) in other.iter_mut().zip(&own).filter(|(_, own)| !own.is_zero()) {
                *entry -= &factor * own;
            }
        }
        self.rows[row] = own;
    }

    /// The right sides are 0, so every basis is feasible. The last columns enter it first.
    fn new(rows: Vec<Vec<Rational>>) -> Self {
        let mut tableau = Self { rows, basis: Vec::new() };
        while let Some(row) = tableau.rows.get(tableau.basis.len()) {
            match row.iter().rposition(|entry| !entry.is_zero()) {
                Some(column) => {
                    tableau.pivot(tableau.basis.len(), column);
                    tableau.basis.push(column);
                }
                None => _ = tableau.rows.swap_remove(tableau.basis.len()),
            }
        }
        tableau
    }
}

/// A solution of `rows · y = 0` with no negative entry and with `y[target] > 0`, of which no entry can be spared.
pub fn edge(rows: Vec<Vec<Rational>>, columns: usize, target: usize) -> Option<Vec<Rational>> {
    let mut tableau = Tableau::new(rows);
    for _ in 0..MOST_PIVOTS {
        let entering = match tableau.basis.iter().position(|&column| column == target) {
            Some(row) => tableau.rows[row].iter().position(|entry| sign(entry) < 0)?,
            None => target,
        };
        let blocking = (0..tableau.rows.len()).filter(|&row| sign(&tableau.rows[row][entering]) > 0);
        let Some(row) = blocking.min_by_key(|&row| tableau.basis[row]) else {
            let mut ray = vec![Rational::ZERO; columns];
            ray[entering] = Rational::ONE;
            for (row, &column) in tableau.rows.iter().zip(&tableau.basis) {
                ray[column] = -&row[entering];
            }
            return Some(ray);
        };
        tableau.pivot(row, entering);
        tableau.basis[row] = entering;
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(entries: &[[i32; 3]]) -> Vec<Vec<Rational>> {
        entries.iter().map(|row| row.map(Rational::from).into()).collect()
    }

    #[test]
    fn an_edge_is_found_where_the_cone_has_one() {
        let ray = edge(rows(&[[2, -1, 0], [0, 3, -1]]), 3, 0).unwrap();
        assert_eq!([&ray[1] / &ray[0], &ray[2] / &ray[0]], [2, 6].map(Rational::from));
        assert_eq!(edge(rows(&[[1, 1, 0]]), 3, 0), None);
        assert_eq!(edge(rows(&[[1, 1, 0]]), 3, 2), Some([0, 0, 1].map(Rational::from).into()));
    }
}
