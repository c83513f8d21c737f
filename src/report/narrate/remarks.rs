//! The first half of an argument: what the claim comes down to, once it is written in fractions.

use super::{Exhibit, growth_rate, listed, maths, stated};
use crate::algebra::matrix::Monic;
use crate::algebra::{Fraction, Work};
use crate::numeric;
use crate::numeric::rational;
use crate::program::{Id, Operation};
use crate::proof::Theorem;
use crate::proof::kernel::{Facts, Signs};
use crate::proof::names::Names;
use crate::proof::translate::{EIGENVALUE, Remark};
use std::sync::Arc;

/// Coefficients longer than this get names.
const LONGEST_COEFFICIENT: usize = 30;

const EXTINCTION: &str = r"The inputs are not negative, and transmission is bounded on a bounded range of ages. So $S$ falls to a limit, and the incidence $-S'$ has a finite integral. Everyone who is infected at time $t$ was infected after $t - a_f$, so their number is at most $S(t - a_f) - S(t)$, which tends to $0$. The force of infection has a finite integral too, so a positive $S$ has a positive limit.";

struct Teller<'a> {
    theorem: &'a Theorem<'a>,
    assumptions: &'a Facts,
    names: Names,
    work: &'a Work,
    story: Vec<String>,
    exhibits: Vec<Exhibit>,
    restated: Vec<String>,
    identities: Vec<String>,
    constants: Vec<String>,
    /// The points at which rates were seen to vanish.
    vanishing: Vec<String>,
    told: Vec<Arc<[Monic]>>,
}

fn decimal(value: &Fraction) -> String {
    let exact = rational::exact_text(&value.constant);
    let rounded = numeric::short(rational::to_float(&value.constant), 7);
    match (maths(&exact).filter(|_| exact.len() <= 16), maths(&rounded)) {
        (Some(exact_maths), Some(rounded)) if exact.contains('/') => {
            format!("{exact_maths}, about {rounded}")
        }
        (Some(exact), _) => exact,
        (None, Some(rounded)) => format!("about {rounded}"),
        (None, None) => "a very large number".into(),
    }
}

impl Teller<'_> {
    fn comparison(&mut self, node: Id, sides: &[Fraction; 2], gap: &Fraction) {
        let program = self.theorem.program;
        let Some(label) = program.label(node) else { return };
        let point =
            label.strip_prefix("with(rate(").and_then(|rest| rest.strip_suffix(") == 0")?.rsplit_once("), "));
        let statement = stated(self.theorem, node).unwrap_or("a long comparison".into());
        if let Some(point) = point.filter(|_| gap.is_zero()).and_then(|(_, point)| maths(point)) {
            if !self.vanishing.contains(&point) {
                self.vanishing.push(point);
            }
        } else if gap.is_zero() {
            let value = sides[0].factored(self.work).and_then(|value| maths(&self.names.text(&value)));
            self.identities.push(
                value.map_or(statement.clone(), |value| format!("{statement} (both sides are {value})")),
            );
        } else if sides.iter().all(|side| side.as_number().is_some()) {
            self.constants.push(format!("{statement} (the left side is {})", decimal(&sides[0])));
        } else {
            let side = |k: usize| program.label(program.graph[node].args[k]);
            if sides[0].is_zero() {
                let name = side(1).map(String::from);
                return self.exhibits.push(Exhibit { name, role: "the right side", value: sides[1].clone() });
            }
            let difference = side(0).zip(side(1)).map(|(left, right)| match sides[1].is_zero() {
                true => left.to_owned(),
                false
                    if sides[1].size() <= 1
                        && rational::sign(&sides[1].constant) > 0
                        && !right.contains(['+', '-']) =>
                {
                    format!("{left} - {right}")
                }
                false => format!("{left} - ({right})"),
            });
            self.exhibits.push(Exhibit {
                name: difference,
                role: "the difference of the sides",
                value: gap.clone(),
            });
        }
    }

    /// Restates a hypothesis that hides a fraction behind a name, such as R0 > 1.
    fn hypothesis(&mut self, node: Id, gap: &Fraction) -> Option<()> {
        let (graph, gap) = (&self.theorem.program.graph, gap.factored(self.work)?);
        let is_given = graph.split(Operation::And, self.theorem.hypotheses).contains(&node);
        let is_plain = gap.factors.values().all(|&power| power > 0);
        let mut open = gap.factors.keys().filter(|factor| !self.assumptions.by_terms(factor).is_one_sided());
        let (Some(factor), None, true) = (open.next(), open.next(), is_given && !is_plain) else {
            return None;
        };
        let factor = Fraction::of_factor(factor);
        let restated = self.names.signed(&factor, self.assumptions.of_fraction(&factor))?;
        self.restated.push(format!("{} says that {}", stated(self.theorem, node)?, maths(&restated)?));
        Some(())
    }

    /// The polynomial as text. Long coefficients are named, and returned as exhibits with all that is tested.
    fn polynomial(&mut self, factors: &[Monic]) -> (Option<String>, Vec<Exhibit>) {
        let (x, mut exhibits, mut parts) = (self.names.0[EIGENVALUE].clone(), Vec::new(), Vec::new());
        let power = |n: usize| if n == 1 { x.clone() } else { format!("{x}^{n}") };
        for factor in factors {
            let (degree, mut text) = (factor.coefficients.len(), power(factor.coefficients.len()));
            let is_long =
                factor.coefficients.iter().any(|value| self.names.text(value).len() > LONGEST_COEFFICIENT);
            let is_taken = |stem: &&str| {
                self.names.0.iter().any(|name| {
                    name.strip_prefix(*stem)
                        .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit() || c == '_'))
                })
            };
            let stem = ["a", "b", "c", "d", "f", "g", "h", "k"]
                .into_iter()
                .find(|stem| !is_taken(stem))
                .unwrap_or("p");
            for (n, value) in factor.coefficients.iter().enumerate().rev() {
                let written = if is_long { format!("{stem}{}", degree - n) } else { self.names.text(value) };
                let (join, size) = written.strip_prefix('-').map_or(("+", &*written), |size| ("-", size));
                let is_sum =
                    !is_long && value.factors.len() == 1 && size.contains(' ') && !size.contains('(');
                text += &match n {
                    _ if value.is_zero() && !is_long => String::new(),
                    0 => format!(" {join} {size}"),
                    _ if is_sum => format!(" {join} ({size})*{}", power(n)),
                    _ => format!(" {join} {size}*{}", power(n)),
                };
                self.names.0.extend(is_long.then(|| written.clone()));
                exhibits.push(Exhibit { name: Some(written), role: "a coefficient", value: value.clone() });
            }
            for (order, value) in factor.hurwitz_minors(self.work).unwrap_or_default() {
                let name = if is_long && degree == 3 {
                    format!("{stem}1*{stem}2 - {stem}3")
                } else {
                    format!("Delta{order}")
                };
                exhibits.push(Exhibit { name: Some(name), role: "a Hurwitz determinant", value });
            }
            let text = if text == x || factors.len() == 1 && factor.multiplicity == 1 {
                text
            } else {
                format!("({text})")
            };
            parts.push(if factor.multiplicity == 1 {
                text
            } else {
                format!("{text}^{}", factor.multiplicity)
            });
        }
        (maths(&parts.join("*")), exhibits)
    }

    fn stability(&mut self, node: Id, is_stable: bool, factors: &Arc<[Monic]>) {
        let label =
            self.theorem.program.label(node).and_then(|label| label.split_once('(')?.1.strip_suffix(')'));
        let point = label.and_then(maths).unwrap_or("the point".into());
        let highest = factors.iter().map(|factor| factor.coefficients.len()).max().unwrap_or(1);
        let may_be_negative =
            |factor: &Monic| self.assumptions.of_fraction(&factor.coefficients[0]).meets(Signs::NEGATIVE);
        let has_real_root = factors.iter().any(may_be_negative);
        let mut text = String::new();
        if self.told.iter().all(|known| !Arc::ptr_eq(known, factors)) {
            self.told.push(factors.clone());
            let (polynomial, exhibits) = self.polynomial(factors);
            self.exhibits.extend(exhibits);
            let polynomial = polynomial
                .map_or(format!("has {} factors, of degree at most {highest}", factors.len()), |text| {
                    format!("is {text}")
                });
            text = format!("At {point} the characteristic polynomial of the Jacobian {polynomial}. ");
        }
        self.story.push(text + &match (is_stable, highest) {
            (true, 1) => format!("Its roots are real, so {point} is stable, at every order, if each factor's constant term is positive."),
            (true, 2) => format!("If all coefficients of its factors are positive, the roots have negative real parts, and {point} is stable at every order up to 1."),
            (true, _) if factors.iter().all(|factor| factor.is_cooperative || factor.coefficients.len() < 3) => format!("The factors of degree above 2 come from blocks with no negative entry off the diagonal, whose rightmost eigenvalue is real (Perron–Frobenius). So {point} is stable at every order up to 1 if all coefficients are positive."),
            (true, _) if factors.iter().any(|factor| factor.is_cooperative) => format!("By the Routh–Hurwitz criterion, and by Perron–Frobenius on blocks with no negative entry off the diagonal, {point} is stable at every order up to 1 if the quantities below are positive."),
            (true, _) => format!("By the Routh–Hurwitz criterion, {point} is stable at every order up to 1 if the factors' coefficients and Hurwitz determinants are positive."),
            (false, _) if has_real_root => format!("A factor with a negative constant term has a positive root, which makes {point} unstable at every order."),
            (false, _) => format!("A negative coefficient or Hurwitz determinant gives a root with a positive real part, which makes {point} unstable from order 1 up."),
        });
    }

    fn spectrum(&mut self, matrix: &str, factors: &[Monic]) {
        let root = |factor: &Monic| match &factor.coefficients[..] {
            [only] => maths(&self.names.text(&only.scaled(-1))),
            _ => None,
        };
        if let Some(roots) = factors.iter().map(root).collect::<Option<Vec<_>>>() {
            let start = if roots.len() == 1 { "The only eigenvalue" } else { "The eigenvalues" };
            let verb = if roots.len() == 1 { "is" } else { "are" };
            return self.story.push(format!("{start} of {matrix} {verb} {}.", listed(&roots, 6)));
        }
        let (polynomial, exhibits) = self.polynomial(factors);
        let named = |exhibit: &Exhibit| {
            let (name, value) = (exhibit.name.as_ref()?, self.names.text(&exhibit.value));
            maths(&format!("{name} == {value}")).filter(|_| *name != value && exhibit.role == "a coefficient")
        };
        let meanings = listed(&exhibits.iter().filter_map(named).collect::<Vec<_>>(), 4);
        let meanings = if meanings.is_empty() { meanings } else { format!(", with {meanings}") };
        self.story.extend(
            polynomial.map(|text| format!("The eigenvalues of {matrix} are the roots of {text}{meanings}.")),
        );
    }
}

/// The remarks before `assumed` are about the assumptions.
pub fn tell(
    theorem: &Theorem,
    remarks: &[Remark],
    assumed: usize,
    assumptions: &Facts,
    names: &Names,
    work: &Work,
) -> (Vec<String>, Vec<Exhibit>) {
    let [story, restated, identities, constants, vanishing] = Default::default();
    let mut teller = Teller {
        theorem,
        assumptions,
        names: names.clone(),
        work,
        story,
        exhibits: Vec::new(),
        restated,
        identities,
        constants,
        vanishing,
        told: Vec::new(),
    };
    for (place, remark) in remarks.iter().enumerate() {
        match remark {
            Remark::Comparison { node, sides, gap } if place >= assumed => {
                teller.comparison(*node, sides, gap)
            }
            Remark::Comparison { node, gap, .. } => teller.hypothesis(*node, gap).unwrap_or_default(),
            Remark::Stability { node, is_stable, factors } => teller.stability(*node, *is_stable, factors),
            Remark::Eigenvalues(factors) if teller.told.iter().any(|known| Arc::ptr_eq(known, factors)) => {}
            Remark::Eigenvalues(factors) => {
                teller.told.push(factors.clone());
                teller.spectrum("the Jacobian", factors);
            }
            Remark::Perron { bound, coefficients } => {
                let bound = maths(&teller.names.text(bound)).unwrap_or("the bound".into());
                teller.story.push(format!(
                    "The reproduction number is the largest of them in size (Perron–Frobenius), so it is below {bound} exactly when each factor and its derivatives are positive there."
                ));
                let exhibit = |value: &Fraction| Exhibit {
                    name: None,
                    role: "one of those values",
                    value: value.clone(),
                };
                teller.exhibits.extend(coefficients.iter().map(exhibit));
            }
            Remark::Growth { entries, rate } => {
                let name = maths(&teller.names.text(rate)).unwrap_or_default();
                teller.story.push(growth_rate(&teller.names, &name, entries));
            }
            Remark::Threshold { determinant, value } => {
                let [determinant, value] = [determinant, value]
                    .map(|own| maths(&teller.names.text(own)).unwrap_or("a long expression".into()));
                teller.story.push(format!(
                    "The linearised equations of the infection have the determinant {determinant}, whose only positive zero in the parameter is {value}. There the signs of two coefficients on the centre manifold give the direction of the bifurcation (Castillo-Chavez and Song)."
                ));
            }
            Remark::Extinction if teller.story.iter().any(|told| told == EXTINCTION) => {}
            Remark::Extinction => teller.story.push(EXTINCTION.into()),
            Remark::NextGeneration(factors) => {
                teller.spectrum("the next-generation matrix $FV^{-1}$", factors)
            }
        }
    }
    let sentence = |items: &[String], before: &str, after: &str| {
        (!items.is_empty()).then(|| format!("{before}{}{after}", listed(items, 4)))
    };
    let mut story = Vec::from_iter(sentence(&teller.restated, "Cleared of denominators, ", "."));
    story.extend(sentence(&teller.vanishing, "Substituting shows that every rate vanishes at ", "."));
    story.extend(teller.story.into_iter().take(5));
    story.extend(sentence(
        &teller.identities,
        "Bringing the sides to a common denominator shows that they are equal in ",
        ".",
    ));
    story.extend(sentence(&teller.constants, "Exact rational arithmetic decides ", "."));
    (story, teller.exhibits)
}
