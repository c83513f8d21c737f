//! Points at which a claim that could not be proved may fail, however small the set where it does.

use super::boxes::Cover;
use super::certificate::Denial;
use super::kernel::{Condition, Signs};
use super::search::Failure;
use super::translate::{Meaning, Remark};
use super::{INTERVAL_WORK, Theorem, search};
use crate::algebra::line::{self, Cell, Place, Root};
use crate::algebra::{Poly, SYMBOLS, Symbol, Symbols, Work};
use crate::numeric::{Rational, rational};
use crate::program::Var;

const MOST: usize = 200;
const MOST_BASES: usize = 6;
const SUSPECT_WORK: usize = 800_000;
const WORK_PER_LINE: usize = 100_000;

type Point = Vec<Rational>;

#[derive(Default)]
pub struct Suspects {
    /// They need not lie in the domain.
    pub points: Vec<Point>,
    /// Next to an irrational point at which alone the claim is not true. No evaluation can show that one.
    pub irrational: Option<Point>,
}

/// Moves along each axis in turn to where the polynomial is least in size, which finds the centre of a sum of
/// even powers.
fn critical_point(poly: &Poly, mut point: Point, work: &Work) -> Option<Point> {
    for axis in poly.symbols().iter() {
        let slope = poly.along(&point, Some(axis), work)?.0.derivative();
        let places = line::roots(&[slope], work)?
            .iter()
            .filter_map(|root| Root::exactly(root, work))
            .collect::<Vec<_>>();
        let mut sizes = Vec::new();
        for place in places {
            let kept = std::mem::replace(&mut point[axis], place);
            sizes.push((rational::abs(&poly.at(&point, work)?), std::mem::replace(&mut point[axis], kept)));
        }
        if let Some((_, best)) = sizes.into_iter().min() {
            point[axis] = best;
        }
    }
    Some(point)
}

/// The points on the axes through a base at which the condition may hold.
fn on_axes(condition: &Condition, base: &Point, unknown: Symbols, work: &Work) -> Vec<Point> {
    let along = |axis: Symbol| {
        let values =
            work.at_most(WORK_PER_LINE, |work| search::values_along(condition, base, axis, unknown, work));
        values.into_iter().flatten().map(move |value| [&base[..axis], &[value], &base[axis + 1..]].concat())
    };
    condition.symbols().without(unknown).iter().flat_map(along).collect()
}

/// A point next to an irrational one on an axis, where the condition holds at such points and nowhere between.
fn near_irrational(condition: &Condition, base: &Point, work: &Work) -> Option<Point> {
    condition.symbols().iter().find_map(|axis| {
        let root = |cell: Cell| if let Place::Root(root) = cell.place { Some(root) } else { None };
        let roots: Vec<Root> = condition
            .possible_cells(base, axis, Symbols::default(), work)?
            .into_iter()
            .map(root)
            .collect::<Option<_>>()?;
        let place = roots.iter().find(|root| root.exactly(work).is_none())?.nearly(work)?;
        Some([&base[..axis], &[place], &base[axis + 1..]].concat())
    })
}

/// That a point which the conclusion calls stable has the eigenvalue 0, where the linear test says nothing.
fn zero_eigenvalues(theorem: &Theorem, remarks: &[Remark], work: &Work) -> Option<Condition> {
    let parts = theorem.parts();
    let mut conditions = Vec::new();
    for remark in remarks {
        if let Remark::Stability { node, is_stable: true, factors } = remark
            && parts.contains(node)
        {
            for factor in factors.iter() {
                conditions.push(Condition::sign(&factor.coefficients[0], Signs::ZERO, work)?);
            }
        }
    }
    Some(Condition::any(conditions))
}

fn by_algebra(theorem: &Theorem, bases: &[Point]) -> Option<Suspects> {
    let work = Work::new(SUSPECT_WORK);
    let Denial { translator, assumptions, denied, .. } = Denial::of(theorem, &theorem.parts(), false, &work)?;
    if translator.facts.absurd {
        return None;
    }
    let focus = denied.symbols();
    let assumed = assumptions.about((0..SYMBOLS).collect());
    // Where the prover has no test of stability, its denial holds everywhere and points at nothing.
    let singular = Condition::all([assumed.clone(), zero_eigenvalues(theorem, &translator.remarks, &work)?]);
    let condition = Condition::all([assumed, denied]);
    let symbols: Vec<Option<Symbol>> =
        theorem.variables.iter().map(|&var| translator.symbol_of(var)).collect();
    let is_variable = |&k: &Symbol| matches!(translator.meanings.get(k), Some(Meaning::Variable(_)));
    let unknown: Symbols = (0..SYMBOLS).filter(|k| !is_variable(k)).collect();
    let restored = |point: &Point, base: &Point| -> Point {
        symbols.iter().zip(base).map(|(symbol, own)| symbol.map_or(own, |k| &point[k]).clone()).collect()
    };
    let (mut found, mut irrational) = (Vec::new(), None);
    if let Some(Failure::Satisfied(point)) =
        work.at_most(SUSPECT_WORK / 4, |work| search::refute(&translator.facts, focus, work).err())
    {
        found.push(restored(&point, &bases[0]));
    }
    let mut curved = condition.polys();
    curved.retain(|poly| {
        !poly.symbols().meets(unknown) && poly.symbols().iter().filter(|&k| poly.degree(k) > 1).count() > 1
    });
    for (count, base) in bases.iter().enumerate() {
        let mut start = vec![Rational::ZERO; SYMBOLS];
        symbols
            .iter()
            .zip(base)
            .filter_map(|(symbol, value)| symbol.zip(Some(value)))
            .for_each(|(k, value)| start[k] = value.clone());
        if count == 0 && !condition.symbols().meets(unknown) {
            irrational = work
                .at_most(WORK_PER_LINE, |work| near_irrational(&condition, &start, work))
                .map(|point| restored(&point, base));
        }
        if count == 0 && !singular.symbols().meets(unknown) && irrational.is_none() {
            irrational = work
                .at_most(WORK_PER_LINE, |work| near_irrational(&singular, &start, work))
                .map(|point| restored(&point, base));
        }
        found.extend(on_axes(&singular, &start, unknown, &work).iter().map(|point| restored(point, base)));
        let mut starts = vec![start];
        for poly in curved.iter().filter(|_| count == 0) {
            starts.extend(
                work.at_most(WORK_PER_LINE / 10, |work| critical_point(poly, starts[0].clone(), work)),
            );
        }
        let points = starts.iter().flat_map(|start| on_axes(&condition, start, unknown, &work));
        found.extend(points.map(|point| restored(&point, base)));
    }
    Some(Suspects { points: found, irrational })
}

fn by_intervals(theorem: &Theorem, base: &Point) -> Vec<Point> {
    let work = Work::new(INTERVAL_WORK / 4);
    let unsettled = |part| {
        let cover = Cover::of(theorem, part, &work)?;
        let centre = cover.bisect(&work).err()?;
        let value = |(var, own): (&Var, &Rational)| {
            let place =
                cover.variables.iter().position(|known| known == var).filter(|&k| centre[k].is_finite());
            place.map_or_else(|| own.clone(), |k| rational::shortest_decimal(centre[k]))
        };
        Some(theorem.variables.iter().zip(base).map(value).collect())
    };
    theorem.parts().into_iter().filter_map(unsettled).collect()
}

/// Points worth evaluating exactly, given some points of the domain.
pub fn suspects(theorem: &Theorem, bases: &[Point]) -> Suspects {
    if theorem.variables.is_empty() {
        return Suspects::default();
    }
    let ones = [vec![Rational::ONE; theorem.variables.len()]];
    let bases = if bases.is_empty() { &ones } else { &bases[..bases.len().min(MOST_BASES)] };
    let mut found = by_algebra(theorem, bases).unwrap_or_default();
    for point in [by_intervals(theorem, &bases[0]), std::mem::take(&mut found.points)].concat() {
        if found.points.len() < MOST && !found.points.contains(&point) {
            found.points.push(point);
        }
    }
    found
}
