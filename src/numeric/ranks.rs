//! Latin hypercubes and partial rank correlations (Marino, Hogue, Ray and Kirschner, J. Theor. Biol. 254, 2008).

use super::Interval;
use super::seeded::unit_points;
use nalgebra::{DMatrix, DVector};

/// The normal quantile of a two-sided 99% interval.
const QUANTILE: f64 = 2.575_829_303_549;
/// The variance of Fisher's z is this much greater for ranks (Fieller, Hartley and Pearson, 1957).
const FOR_RANKS: f64 = 1.06;
/// Ranks that the other inputs explain but for this share leave nothing to correlate.
const EXPLAINED: f64 = 1e-9;

/// From 0. Equal values share their mean rank.
fn ranks(values: &[f64]) -> Vec<f64> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_by(|&a, &b| values[a].total_cmp(&values[b]));
    let mut ranks = vec![0.0; values.len()];
    let mut first = 0;
    for tied in order.chunk_by(|&a, &b| values[a] == values[b]) {
        tied.iter().for_each(|&k| ranks[k] = first as f64 + (tied.len() - 1) as f64 / 2.0);
        first += tied.len();
    }
    ranks
}

/// For each input, `count` values in the unit interval: one in each of as many equal parts, in random order.
pub fn latin_hypercube(seed: u64, inputs: usize, count: usize) -> Vec<Vec<f64>> {
    let mut draws = unit_points(seed, count);
    let column = |_| {
        let [order, offsets] = [(); 2].map(|()| draws.next().unwrap_or_default());
        ranks(&order).iter().zip(offsets).map(|(rank, offset)| (rank + offset) / count as f64).collect()
    };
    (0..inputs).map(column).collect()
}

pub struct Correlation {
    pub value: f64,
    /// Its 99% confidence interval.
    pub interval: Interval,
}

/// For each input, the correlation of its ranks with the output's, once the other inputs' are regressed out.
/// `None` if the output does not vary.
pub fn partial_correlations(inputs: &[Vec<f64>], output: &[f64]) -> Option<Vec<Correlation>> {
    let count = output.len();
    let centred = |values: &[f64]| DVector::from_vec(ranks(values)).add_scalar(-0.5 * (count - 1) as f64);
    let columns: Vec<DVector<f64>> = inputs.iter().map(|values| centred(values)).collect();
    let output = Some(centred(output)).filter(|ranks| ranks.norm() > 0.0)?;
    let error = QUANTILE * (FOR_RANKS / count.checked_sub(inputs.len() + 2)? as f64).sqrt();
    let correlation = |own: usize| {
        let others = DMatrix::from_fn(count, columns.len() - 1, |i, j| columns[j + usize::from(j >= own)][i]);
        let inverse = others.tr_mul(&others).try_inverse()?;
        let [x, y] =
            [&columns[own], &output].map(|ranks| ranks - &others * (&inverse * others.tr_mul(ranks)));
        let value =
            if y.norm() <= EXPLAINED * output.norm() { 0.0 } else { x.dot(&y) / (x.norm() * y.norm()) }
                .clamp(-1.0, 1.0);
        let [lo, hi] = [-error, error].map(|shift| libm::tanh(libm::atanh(value) + shift));
        Some(Correlation { value, interval: Interval::new(lo, hi) })
    };
    (0..inputs.len()).map(correlation).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_hypercube_has_one_value_in_each_part() {
        for column in latin_hypercube(3, 2, 50) {
            let mut parts: Vec<usize> = column.iter().map(|value| (value * 50.0) as usize).collect();
            parts.sort_unstable();
            assert_eq!(parts, Vec::from_iter(0..50));
        }
    }

    #[test]
    fn two_inputs_follow_the_textbook_formula() {
        let [x, y, z] = [[1.0, 2.0, 3.0, 4.0, 5.0], [2.0, 1.0, 4.0, 3.0, 5.0], [1.0, 3.0, 5.0, 2.0, 4.0]];
        let spearman =
            |a: [f64; 5], b: [f64; 5]| 1.0 - (0..5).map(|k| (a[k] - b[k]).powi(2)).sum::<f64>() / 20.0;
        let [xy, zy, xz] = [spearman(x, y), spearman(z, y), spearman(x, z)];
        let expected = (xy - xz * zy) / ((1.0 - xz * xz) * (1.0 - zy * zy)).sqrt();
        let found = partial_correlations(&[x.into(), z.into()], &y).unwrap();
        approx::assert_relative_eq!(found[0].value, expected, max_relative = 1e-12);
    }
}
