//! Integrals with error estimates: over infinite ranges, and with weak singularities at the ends of pieces.
//!
//! The double-exponential rules are those of Takahasi and Mori (Publ. RIMS 9, 1974). Next to a singular
//! end, where floats cannot follow, the integrand is continued as the power that it has become.

use super::Interval;
use gauss_quad::GaussLegendre;
use std::f64::consts::{FRAC_PI_2, PI};
use std::num::NonZeroUsize;
use std::sync::LazyLock;

const FINEST_LEVEL: u32 = 7;
/// Nodes reach this far in the transformed variable, enough for a singularity like x^(-1 + 1e-9).
const REACH: usize = 25;
const MAX_PIECES: usize = 400;

/// Nodes and weights on [0, 1].
pub fn gauss_legendre(count: usize) -> Vec<(f64, f64)> {
    let rule = GaussLegendre::new(NonZeroUsize::new(count).unwrap_or(NonZeroUsize::MIN));
    rule.as_node_weight_pairs().iter().map(|&(x, weight)| (0.5 * (x + 1.0), 0.5 * weight)).collect()
}

/// Where to evaluate. A distance from an end keeps the digits that adding it to the end would lose.
#[derive(Clone, Copy)]
pub enum Place {
    At(f64),
    AfterStart(f64),
    BeforeEnd(f64),
}

/// Gives a value and its error. NaN means undefined.
pub type Integrand<'a> = &'a mut dyn FnMut(Place) -> (f64, f64);

#[derive(Debug, PartialEq)]
pub enum Trouble {
    UndefinedAt(f64),
    Diverges,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    value: f64,
    /// The integral of the integrand's size.
    mass: f64,
    /// Error that more nodes cannot remove.
    noise: f64,
    /// Error that they can.
    error: f64,
}

impl Sum {
    fn add(&mut self, weight: f64, (value, error): (f64, f64)) {
        self.value += weight * value;
        self.mass += weight * value.abs();
        self.noise += weight * error;
    }

    fn scaled(self, by: f64) -> Self {
        Self { value: self.value * by, mass: self.mass * by, noise: self.noise * by, error: self.error }
    }

    fn is_within(&self, tolerance: f64) -> bool {
        self.error <= tolerance * self.mass + self.noise
    }
}

/// A tanh-sinh node: its distance from the nearer end of [0, 1], that distance's logarithm, and the
/// weight over the distance.
static NODES: LazyLock<Vec<(f64, f64, f64)>> = LazyLock::new(|| {
    let node = |k: usize| {
        let t = k as f64 / f64::from(1 << FINEST_LEVEL);
        let stretched = PI * libm::sinh(t);
        let ln_distance = -stretched - libm::log1p(libm::exp(-stretched));
        let distance = libm::exp(ln_distance);
        (distance, ln_distance, PI * libm::cosh(t) * (1.0 - distance))
    };
    (0..REACH << FINEST_LEVEL).map(node).collect()
});

/// The indices of the nodes that a level adds.
fn new_nodes(level: u32) -> impl Iterator<Item = usize> {
    let stride = 1 << (FINEST_LEVEL - level);
    (stride..REACH << FINEST_LEVEL).step_by(if level == 1 { stride } else { 2 * stride })
}

/// f(u) ≈ value·(u/distance)^(rise − 1), for u below `distance`.
#[derive(Clone, Copy)]
struct PowerLaw {
    distance: f64,
    value: f64,
    rise: f64,
    relative_error: f64,
}

struct Quadrature<'a> {
    f: Integrand<'a>,
    start: f64,
    end: f64,
    tolerance: f64,
}

impl Quadrature<'_> {
    /// The integrand at `distance` from `edge`, in the direction `towards` (1 or -1).
    fn near(&mut self, edge: f64, towards: f64, distance: f64) -> (f64, f64) {
        (self.f)(match towards > 0.0 {
            true if edge == self.start => Place::AfterStart(distance),
            false if edge == self.end => Place::BeforeEnd(distance),
            _ => Place::At(edge + towards * distance),
        })
    }

    fn power_law(&mut self, edge: f64, towards: f64, distance: f64, ratio: f64) -> Result<PowerLaw, Trouble> {
        let [inner, middle, outer] =
            [1.0, ratio, ratio * ratio].map(|k| self.near(edge, towards, distance * k));
        if [inner, middle, outer].iter().any(|(value, _)| value.is_nan()) {
            return Err(Trouble::UndefinedAt(edge + towards * distance));
        }
        if inner.0 == 0.0 || inner.0 * middle.0 <= 0.0 {
            return Ok(PowerLaw { distance, value: inner.0, rise: 1.0, relative_error: 1.0 });
        }
        let rise_between = |a: f64, b: f64| 1.0 + libm::log((b / a).abs()) / libm::log(ratio);
        let rise = rise_between(inner.0, middle.0);
        let drift = (rise - rise_between(middle.0, outer.0)).abs() + 1e-16;
        if rise.is_nan() || rise <= 1e-9 + drift {
            return Err(Trouble::Diverges);
        }
        let relative_error =
            4.0 * drift / rise * (1.0 + 1.0 / (rise * libm::log(ratio))) + inner.1 / inner.0.abs();
        Ok(PowerLaw { distance, value: inner.0, rise, relative_error })
    }

    /// Chooses how near to an edge the integrand can be evaluated, and what it does from there on.
    fn edge_law(&mut self, edge: f64, towards: f64, width: f64) -> Result<PowerLaw, Trouble> {
        let nearest = (1e-40 * width).max(1e-300);
        if self.near(edge, towards, nearest).0.is_finite() {
            return self.power_law(
                edge,
                towards,
                nearest,
                1e6f64.min((0.1 * width / nearest).sqrt()).max(2.0),
            );
        }
        // Powers of two, so that the edge plus the distance is exact.
        let distance = libm::exp2(libm::log2((1e-9 * edge.abs().max(width)).min(1e-3 * width)).round());
        self.power_law(edge, towards, distance, 4.0)
    }

    fn tanh_sinh(&mut self, from: f64, to: f64, finest: u32) -> Result<Sum, Trouble> {
        let width = to - from;
        let mut total = Sum::default();
        total.add(width * PI / 4.0, self.defined(Place::At(from + 0.5 * width))?);
        let mut laws: [Option<PowerLaw>; 2] = [None; 2];
        let mut previous = Sum::default();
        for level in 1..=finest {
            for (side, (edge, towards)) in [(from, 1.0), (to, -1.0)].into_iter().enumerate() {
                for k in new_nodes(level) {
                    let (share, ln_share, weight) = NODES[k];
                    let distance = share * width;
                    if laws[side].is_none() && share < 1e-7 {
                        laws[side] = Some(self.edge_law(edge, towards, width)?);
                    }
                    if let Some(law) = laws[side].filter(|law| distance <= 2.0 * law.distance) {
                        let ln_ratio = ln_share + libm::log(width / law.distance);
                        let term = weight * law.value * law.distance * (law.rise * ln_ratio).exp();
                        if ln_ratio <= 0.0 {
                            total.add(1.0, (term, term.abs() * law.relative_error));
                            if term.abs() <= 1e-6 * self.tolerance * total.mass {
                                break;
                            }
                            continue;
                        }
                    }
                    let found = self.near(edge, towards, distance);
                    if !found.0.is_finite() {
                        return Err(Trouble::UndefinedAt(edge + towards * distance));
                    }
                    total.add(weight * distance, found);
                    let negligible = weight * distance * found.0.abs() < 1e-5 * self.tolerance * total.mass;
                    if negligible
                        && laws[side].is_some_and(|law| {
                            law.value.abs() * law.distance < 1e-6 * self.tolerance * law.rise * total.mass
                        })
                    {
                        break;
                    }
                }
            }
            let mut current = total.scaled(libm::exp2(-f64::from(level)));
            current.error = (current.value - previous.value).abs() + 1e-4 * self.tolerance * current.mass;
            previous = current;
            if level >= 2 && current.is_within(self.tolerance) && (current.mass > 0.0 || level > 3) {
                break;
            }
        }
        Ok(previous)
    }

    /// From `edge` to infinity in the direction `towards`. Failing that, again around where the mass lies.
    fn tail(&mut self, edge: f64, towards: f64) -> Result<Sum, Trouble> {
        let usual = edge.abs().max(1.0);
        self.exp_sinh(edge, towards, usual).or_else(|trouble| {
            let masses = (-32..=32).map(|power| {
                let distance = usual * libm::exp10(power.into());
                (distance, distance * self.near(edge, towards, distance).0.abs())
            });
            let heaviest = masses.filter(|(_, mass)| mass.is_finite()).max_by(|a, b| a.1.total_cmp(&b.1));
            heaviest.and_then(|(scale, _)| self.exp_sinh(edge, towards, scale).ok()).ok_or(trouble)
        })
    }

    /// With nodes spread around the distance `scale`.
    fn exp_sinh(&mut self, edge: f64, towards: f64, scale: f64) -> Result<Sum, Trouble> {
        let (mut total, mut previous) = (Sum::default(), Sum::default());
        total.add(FRAC_PI_2 * scale, self.defined(Place::At(edge + towards * scale))?);
        let mut law = None;
        for level in 1..=FINEST_LEVEL {
            for outward in [-1.0, 1.0] {
                let (mut quiet, mut last) = (0, f64::INFINITY);
                for k in new_nodes(level) {
                    let t = k as f64 / f64::from(1 << FINEST_LEVEL);
                    let grown = t.exp();
                    let ln_share = outward * FRAC_PI_2 * 0.5 * (grown - 1.0 / grown);
                    let (distance, weight) =
                        (scale * ln_share.exp(), FRAC_PI_2 * 0.5 * (grown + 1.0 / grown));
                    if law.is_none() && distance < 1e-7 * scale {
                        law = Some(self.edge_law(edge, towards, scale)?);
                    }
                    let term = match law.filter(|law| distance < law.distance) {
                        Some(law) => {
                            let ln_ratio = ln_share + libm::log(scale / law.distance);
                            let term = law.value * law.distance * (law.rise * ln_ratio).exp();
                            (term, term.abs() * law.relative_error)
                        }
                        None => {
                            let (value, error) = self.near(edge, towards, distance);
                            (value * distance, error * distance)
                        }
                    };
                    if !term.0.is_finite() || distance > 1e150 {
                        // A factor may overflow after the product has died away.
                        if outward > 0.0 && last <= self.tolerance * total.mass {
                            total.noise += last;
                            break;
                        }
                        return Err(if term.0.is_nan() {
                            Trouble::UndefinedAt(edge + towards * distance)
                        } else {
                            Trouble::Diverges
                        });
                    }
                    total.add(weight, term);
                    let size = weight * term.0.abs();
                    quiet =
                        if size <= last && size < 1e-5 * self.tolerance * total.mass { quiet + 1 } else { 0 };
                    last = size;
                    if quiet == 2 || (outward < 0.0 && distance == 0.0 && size == 0.0) {
                        break;
                    }
                }
            }
            let mut current = total.scaled(libm::exp2(-f64::from(level)));
            current.error = (current.value - previous.value).abs() + 1e-4 * self.tolerance * current.mass;
            previous = current;
            if level >= 3 && current.is_within(self.tolerance) && current.mass > 0.0 {
                break;
            }
        }
        // An oscillating tail can look settled by chance, so no error is claimed for one that is not.
        if previous.is_within(self.tolerance.max(1e-5)) { Ok(previous) } else { Err(Trouble::Diverges) }
    }

    fn defined(&mut self, place: Place) -> Result<(f64, f64), Trouble> {
        match ((self.f)(place), place) {
            ((value, _), Place::At(x)) if !value.is_finite() => Err(Trouble::UndefinedAt(x)),
            (found, _) => Ok(found),
        }
    }

    fn gauss_pair(&mut self, from: f64, to: f64) -> Result<Sum, Trouble> {
        static RULES: LazyLock<[Vec<(f64, f64)>; 2]> =
            LazyLock::new(|| [gauss_legendre(9), gauss_legendre(12)]);
        let mut sums = [Sum::default(); 2];
        for (sum, rule) in sums.iter_mut().zip(RULES.iter()) {
            for &(x, weight) in rule {
                sum.add(weight * (to - from), self.defined(Place::At(from + x * (to - from)))?);
            }
        }
        Ok(Sum { error: (sums[1].value - sums[0].value).abs(), ..sums[1] })
    }

    fn piece(&mut self, from: f64, to: f64, likely_smooth: bool) -> Result<(f64, f64, Sum), Trouble> {
        let sum = if to.is_infinite() {
            self.tail(from, 1.0)?
        } else if from.is_infinite() {
            self.tail(to, -1.0)?
        } else if likely_smooth && from != self.start && to != self.end {
            self.gauss_pair(from, to)?
        } else {
            self.tanh_sinh(from, to, 4)?
        };
        Ok((from, to, sum))
    }
}

/// Integrates from the first edge to the last. The integrand may jump or be weakly singular at `edges`,
/// and is smooth at the `hints`, which only say where it has detail. The edges are in rising order.
pub fn integrate(f: Integrand, edges: &[f64], hints: &[f64], tolerance: f64) -> Result<Interval, Trouble> {
    let (start, end) = (edges[0], edges[edges.len() - 1]);
    let mut quadrature = Quadrature { f, start, end, tolerance };
    let mut cuts: Vec<f64> =
        edges.iter().chain(hints.iter().filter(|&&x| start < x && x < end)).copied().collect();
    if cuts.iter().all(|cut| cut.is_infinite()) {
        cuts.push(0.0);
    }
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    let is_edge = |x: f64| edges.binary_search_by(|edge| edge.total_cmp(&x)).is_ok();
    let mut piece = |from: f64, to: f64| quadrature.piece(from, to, !is_edge(from) && !is_edge(to));
    let mut pieces = cuts.windows(2).map(|pair| piece(pair[0], pair[1])).collect::<Result<Vec<_>, _>>()?;
    loop {
        let mut total = Sum::default();
        for (_, _, sum) in &pieces {
            total = Sum {
                value: total.value + sum.value,
                mass: total.mass + sum.mass,
                noise: total.noise + sum.noise,
                error: total.error + sum.error,
            };
        }
        let can_split =
            |&(from, to, _): &(f64, f64, Sum)| (to - from).is_finite() && to - from > 1e-13 * from.abs();
        let worst = (0..pieces.len())
            .filter(|&i| can_split(&pieces[i]))
            .max_by(|&a, &b| pieces[a].2.error.total_cmp(&pieces[b].2.error));
        let worst = worst.filter(|&i| pieces[i].2.error * pieces.len() as f64 > 0.1 * total.error);
        match worst {
            Some(worst) if !total.is_within(tolerance) && pieces.len() < cuts.len() + MAX_PIECES => {
                let (from, to, _) = pieces[worst];
                let middle = 0.5 * (from + to);
                pieces[worst] = piece(from, middle)?;
                pieces.push(piece(middle, to)?);
            }
            _ if !total.is_within(tolerance.max(1e-4)) => return Err(Trouble::Diverges),
            _ => {
                return Ok(Interval::around(
                    total.value,
                    2.0 * total.error + total.noise + 1e-14 * total.mass,
                ));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Integrates a plain function of position.
    fn integrate_plain(
        mut f: impl FnMut(f64) -> f64,
        edges: &[f64],
        tolerance: f64,
    ) -> Result<Interval, Trouble> {
        let (start, end) = (edges[0], edges[edges.len() - 1]);
        let mut integrand = |place| match place {
            Place::At(x) => (f(x), 0.0),
            Place::AfterStart(distance) => (f(start + distance), 0.0),
            Place::BeforeEnd(distance) => (f(end - distance), 0.0),
        };
        integrate(&mut integrand, edges, &[], tolerance)
    }

    fn assert_integral(f: fn(f64) -> f64, from: f64, to: f64, truth: f64, accuracy: f64) {
        let found = integrate_plain(f, &[from, to], 1e-10).unwrap();
        assert!(found.contains(truth) && found.radius() < accuracy * truth.abs(), "{found:?} for {truth}");
    }

    #[test]
    fn singular_kinked_and_improper_integrals_are_enclosed() {
        assert_integral(|x| x.powf(-0.999), 0.0, 1.0, 1000.0, 1e-8);
        assert_integral(f64::ln, 0.0, 1.0, -1.0, 1e-9);
        assert_integral(|x| 1.0 / (1.0 - x * x).sqrt(), -1.0, 1.0, PI, 1e-6);
        assert_integral(|x| (x - 0.3).abs(), 0.0, 1.0, 0.29, 1e-9);
        assert_integral(|x| (-x).exp() / x.sqrt(), 0.0, f64::INFINITY, PI.sqrt(), 1e-9);
        assert_integral(|x| 1.0 / (1.0 + x * x), f64::NEG_INFINITY, f64::INFINITY, PI, 1e-9);
        assert_integral(|x| (-1e-4 * x).exp(), 0.0, f64::INFINITY, 1e4, 1e-9);
        assert_integral(|x| (-7000.0 * x).exp(), 0.0, f64::INFINITY, 1.0 / 7000.0, 1e-9);
    }

    #[test]
    fn divergent_integrals_give_no_number() {
        for (f, to) in [
            (f64::recip as fn(f64) -> f64, 1.0),
            (f64::sin, f64::INFINITY),
            (|x| 1.0 / (1.0 + x), f64::INFINITY),
        ] {
            assert!(integrate_plain(f, &[0.0, to], 1e-10).is_err());
        }
    }
}
