//! Tells an argument about a flow: its region, its functions, and the theorem that concludes.

use super::{listed, stated, written};
use crate::algebra::{Fraction, Work};
use crate::proof::kernel::Condition;
use crate::proof::names::{Names, latex};
use crate::proof::translate::Opaque;
use crate::proof::{ALGEBRA_WORK, Theorem};
use crate::theorem::rules::{Decomposition, Grade, Lyapunov, Part, Polyhedron, Rated, Step, Summand, Total};
use crate::theorem::{Argument, Arguments};
use std::sync::Arc;

/// A formula longer than this is set on a line of its own.
const LONGEST_INLINE: usize = 70;

struct Teller<'a> {
    names: &'a Names,
    /// The symbols of the states.
    states: &'a [usize],
    work: &'a Work,
    /// The equilibrium that was last introduced.
    centre: Vec<Fraction>,
}

fn set(latex: &str) -> String {
    format!("${latex}$")
}

fn typeset(formula: &str) -> String {
    latex(formula).unwrap_or(r"\ldots".into())
}

/// An equation that ends its sentence.
fn closing(left: &str, right: &[String]) -> String {
    let terms: Vec<String> = right.iter().map(|term| typeset(term)).collect();
    let signed = |(k, term): (usize, &String)| match k > 0 && !term.starts_with('-') {
        true => format!("+ {term}"),
        false => term.clone(),
    };
    let terms: Vec<String> = terms.iter().enumerate().map(signed).collect();
    match right.iter().map(String::len).sum() {
        0 => format!("${left} = 0$."),
        ..=LONGEST_INLINE => format!("${left} = {}$.", terms.join(" ")),
        _ if terms.len() == 1 => format!("\n\n$${left} = {}.$$\n\n", terms[0]),
        _ => format!(
            "\n\n$$\\begin{{aligned}} {left} = {{}} & {}. \\end{{aligned}}$$\n\n",
            terms.join(r" \\ & ")
        ),
    }
}

impl Teller<'_> {
    fn text(&self, value: &Fraction) -> String {
        self.names.text(value)
    }

    fn value(&self, value: &Fraction) -> String {
        set(&typeset(&self.text(value)))
    }

    fn compared(&self, value: &Fraction, relation: &str) -> String {
        set(&typeset(&format!("{} {relation} 0", self.text(value))))
    }

    fn condition(&self, condition: &Condition) -> String {
        set(&typeset(&written(self.names, condition).unwrap_or_default()))
    }

    fn states(&self, places: &[usize]) -> String {
        let each = places.iter().map(|&place| self.value(&Fraction::symbol(self.states[place])));
        listed(&each.collect::<Vec<_>>(), usize::MAX - 1)
    }

    fn tuple(&self, values: &[Fraction]) -> String {
        let each: Vec<String> = values.iter().map(|value| typeset(&self.text(value))).collect();
        format!(r"\left({}\right)", each.join(r",\; "))
    }

    fn point(&self, name: &str, coordinates: &[Fraction]) -> String {
        set(&format!("{} = {}", typeset(name), self.tuple(coordinates)))
    }

    fn matrix(&self, entries: &[Fraction]) -> String {
        format!("\n\n$${}.$$\n\n", super::matrix(self.names, entries))
    }

    fn rated(&self, Rated { function, rate }: &Rated) -> String {
        format!("{} has the rate {}", self.value(function), self.value(rate))
    }

    fn weighted(&self, weight: &Fraction, term: &str) -> String {
        match self.text(weight).as_str() {
            "1" => format!("({term})"),
            weight => format!("({weight})*({term})"),
        }
    }

    fn summand(&self, Summand { weight, part, form, .. }: &Summand) -> String {
        let at_rest: Vec<_> = self.states.iter().copied().zip(self.centre.iter().cloned()).collect();
        let centre = form.substitute_all(&at_rest, self.work).unwrap_or_default();
        let [own, at_rest] = [form, &centre].map(|value| self.text(value));
        match part {
            Part::Linear => self.text(&weight.times(form)),
            Part::Volterra => {
                self.weighted(weight, &format!("{own} - ({at_rest}) - ({at_rest})*ln(({own})/({at_rest}))"))
            }
            Part::Square if centre.is_zero() => format!("({})*({own})^2/2", self.text(weight)),
            Part::Square => format!("({})*({own} - ({at_rest}))^2/2", self.text(weight)),
            Part::Logarithm => format!("-({})*ln({own})", self.text(weight)),
        }
    }

    /// "left = …", and why that is not negative.
    fn decomposition(&self, left: &str, sum: &Decomposition) -> String {
        let means = sum.means.iter().filter_map(|mean| {
            let ratio = self.text(&Decomposition::ratio(&sum.centre, &mean.shape, self.work)?);
            Some(self.weighted(&mean.weight.times(&sum.factor), &format!("{ratio} - 1 - ln({ratio})")))
        });
        let pieces = sum.pieces.iter().map(|piece| self.text(&piece.weight.times(&piece.shape)));
        let reason = match sum.means.is_empty() {
            true => "No term is negative.",
            false => {
                r"The logarithms add up to $0$, and $x - 1 - \ln x > 0$ for $x \ne 1$, so no term is negative."
            }
        };
        format!("{} {reason}", closing(left, &means.chain(pieces).collect::<Vec<_>>()))
    }

    fn descent(&self, function: &Lyapunov, is_proper: bool) -> String {
        let name = typeset(&self.names.unused(&["V", "W", "U"]));
        let terms: Vec<String> = function.summands.iter().map(|own| self.summand(own)).collect();
        let bound =
            if is_proper { " So it does not rise, which bounds the states that it holds." } else { "" };
        format!(
            "Take the function {} Its rate along the equations is given by {}{bound}",
            closing(&name, &terms),
            self.decomposition(&format!(r"-\dot{{{name}}}"), &function.fall)
        )
    }

    fn invariant(
        &self,
        Polyhedron { faces, equalities, divisors }: &Polyhedron,
        rates: &[Fraction],
    ) -> String {
        let members: Vec<(&Fraction, &str)> = [(faces, ">="), (equalities, "=="), (divisors, ">")]
            .into_iter()
            .flat_map(|(members, relation)| members.iter().map(move |own| (own, relation)))
            .collect();
        if members.is_empty() {
            return "The rates are smooth everywhere.".into();
        }
        let on_face = |(&(member, relation), rate): (&(&Fraction, &str), &Fraction)| {
            let state = self.states.iter().rev().find(|&&state| member.symbols().has(state));
            let placed = state
                .and_then(|&state| rate.substitute(state, &member.zero_in(state, self.work)?, self.work));
            let rate = placed.unwrap_or(rate.clone());
            let sign = if rate.is_zero() || relation == "==" {
                self.value(&rate)
            } else {
                self.compared(&rate, ">=")
            };
            format!("where {} its rate is {sign}", self.compared(member, "=="))
        };
        let region: Vec<String> =
            members.iter().map(|(member, relation)| self.compared(member, relation)).collect();
        format!(
            "No solution leaves the region {} (Nagumo), since the flow points outward on no face: {}.",
            region.join(", "),
            members.iter().zip(rates).map(on_face).collect::<Vec<_>>().join("; ")
        )
    }

    fn total(&self, Total { fresh, ceiling, level, .. }: &Total, sum: &Rated, grade: Grade) -> String {
        let place = level.as_ref().map(|level| format!(" where the total is at least {}", self.value(level)));
        let at_most = match ceiling.minus(&sum.rate, self.work).is_some_and(|gap| gap.is_zero()) {
            true => String::new(),
            false => format!(", which is at most {}{}", self.value(ceiling), place.unwrap_or_default()),
        };
        let bound = match grade {
            Grade::Finite => "at every finite time",
            Grade::Bounded => "for all time",
            Grade::Absorbed => "for all time, and in the end by one bound for all starts",
        };
        format!(
            "The total {}{at_most}. By comparison with a linear equation, that bounds {} {bound}.",
            self.rated(sum),
            self.states(fresh)
        )
    }

    fn comparison(
        &self,
        states: &[usize],
        matrix: &[Fraction],
        slacks: &[Fraction],
        is_strict: bool,
    ) -> String {
        let outcome = match is_strict {
            true => "Its growth rate is negative, so these states are $0$ on the set.",
            false => {
                "Its growth rate is not positive, so the sum of these states, weighted by its left Perron vector, does not rise, and where that is constant each shortfall is $0$."
            }
        };
        format!(
            "The rates of {} fall short, by {}, of those of the linear equations with the matrix {}No shortfall is negative, and the matrix is irreducible with no negative entry off its diagonal. {outcome}",
            self.states(states),
            set(&self.tuple(slacks)),
            self.matrix(matrix)
        )
    }

    fn with_memory(&self, name: &str, core: &[usize], followers: &[usize]) -> String {
        let rest = match followers {
            [] => String::new(),
            _ => format!(
                " Then {} follow in turn, each by a stable linear equation or a conserved sum.",
                self.states(followers)
            ),
        };
        format!(
            "Each function is convex, so its Caputo derivative is at most that rate. Their sum is least, and its rate is $0$, only where {} are as at {name}. By comparison these converge, and stay near if they start near.{rest} So {name} is globally stable.",
            self.states(core),
            name = set(&typeset(name))
        )
    }

    fn step(&mut self, step: &Step) -> String {
        match step {
            Step::Case(case) => format!("Suppose that {}.", self.condition(case)),
            Step::Equilibrium { name, coordinates } => {
                format!("Every rate vanishes at {}.", self.point(name, coordinates))
            }
            Step::PositivePoint { name, coordinates } => format!(
                "Every coordinate of the equilibrium is positive. Write {}, and use its equations freely.",
                self.point(name, coordinates)
            ),
            Step::Invariant { region, rates } => self.invariant(region, rates),
            Step::StaysPositive(face) => format!(
                "{} starts positive, and so stays positive, since near $0$ it falls at most in proportion to itself.",
                self.value(face)
            ),
            Step::Curved { face, is_open } => format!(
                "{}, which does not let it cross $0$ from above, so {} stays true.",
                self.rated(face),
                self.compared(&face.function, if *is_open { ">" } else { ">=" })
            ),
            Step::Spreads(states) => format!(
                "A state that is $0$ there is at its least, and so has the rate $0$. The equations rule that out for {}.",
                self.states(states)
            ),
            Step::Total { total, sum, grade } => self.total(total, sum, *grade),
            Step::Boxed { state, ends: [least, greatest] } => format!(
                "There {} lies between {} and {}.",
                self.states(&[*state]),
                self.value(least),
                self.value(greatest)
            ),
            Step::Linear => "The equations are linear, so solutions exist for all time.".into(),
            Step::Descent { function, is_proper } => self.descent(function, *is_proper),
            Step::LimitSets => "Each solution is bounded, and so tends to a compact invariant set, on which any function that has not risen along it has the rate $0$ (LaSalle). Consider such a set.".into(),
            Step::AnyEquilibrium(condition) => format!("Consider any equilibrium with {}.", self.condition(condition)),
            Step::Touch(rated) => format!("{}, which is $0$ wherever it is itself $0$ there.", self.rated(rated)),
            Step::Peak(functions) => format!(
                "{}. The greatest of them would be falling if it were positive, which it cannot be where it is highest on the set. So none is positive there.",
                listed(&functions.iter().map(|own| self.rated(own)).collect::<Vec<_>>(), usize::MAX - 1)
            ),
            Step::Comparison { states, matrix, slacks, is_strict } => self.comparison(states, matrix, slacks, *is_strict),
            Step::Follows(condition) => format!("It follows that {} there.", self.condition(condition)),
            Step::Boundary(states) => format!("Consider a compact invariant set with {} at $0$.", self.states(states)),
            Step::Persistence { states, matrix } => format!(
                "So the only such set is that equilibrium. At it, the linearised equations of {0} have the matrix {1}That is irreducible, with no negative entry off its diagonal, and its growth rate is positive. So the sum of {0} ends above a level that is the same for all starts (uniform persistence), and every solution tends to one compact invariant set on which it is positive.",
                self.states(states),
                self.matrix(matrix)
            ),
            Step::Exists => "A persistent flow on a convex set has an equilibrium in that compact set.".into(),
            Step::Attracts(name) => format!(
                "Together these leave each state only the value that it has at {0}. So {0} is the only such set: it attracts every start, and is stable.",
                set(&typeset(name))
            ),
            Step::AttractsWithMemory { name, core, followers } => self.with_memory(name, core, followers),
            Step::Unique => "Together these leave each state one value, so there is no second such equilibrium.".into(),
            Step::Determinant(value) => format!(
                "That was at order $1$, so no eigenvalue has a positive real part. Minus the Jacobian has the determinant {}, so none is $0$, and Matignon's test is passed at every lower order.",
                self.compared(value, ">")
            ),
            Step::Monotone(rated) => format!("{}, which keeps one sign, so it has a limit.", self.rated(rated)),
            Step::Means(sum) => format!("The difference $d$ of the sides is {}", self.decomposition("d", sum)),
            Step::Counted(count) => format!("Solving the equations exactly, and counting real roots by Sturm's theorem, gives ${count}$."),
        }
    }
}

fn definitions(Arguments { names, opaque, .. }: &Arguments) -> impl Iterator<Item = String> {
    opaque.iter().map(|(symbol, own)| {
        let name = set(&typeset(&names.0[*symbol]));
        match own {
            Opaque::Growth(entries) => super::growth_rate(names, &name, entries),
            Opaque::Described(words) => format!("Write {name} for {words}."),
            _ => format!("Write {name} for {}.", set(&typeset(&names.spelled(own).unwrap_or_default()))),
        }
    })
}

pub fn tell(theorem: &Theorem, arguments: &Arguments) -> Vec<String> {
    let work = Work::new(ALGEBRA_WORK);
    let mut story: Vec<String> = definitions(arguments).collect();
    let mut told: Vec<&Arc<Step>> = Vec::new();
    for Argument { part, states, log } in &arguments.parts {
        let mut teller = Teller { names: &arguments.names, states, work: &work, centre: Vec::new() };
        let mut steps = Vec::new();
        for step in &log.steps {
            if let Step::Equilibrium { coordinates, .. } | Step::PositivePoint { coordinates, .. } = &**step {
                teller.centre = coordinates.clone();
            }
            if !told.iter().any(|known| Arc::ptr_eq(known, step)) {
                steps.push(teller.step(step));
                told.push(step);
            }
        }
        let goal = stated(theorem, *part).unwrap_or("the next part".into());
        match steps.first_mut() {
            Some(first) if arguments.parts.len() > 1 => *first = format!("**To show {goal}.** {first}"),
            Some(_) => {}
            None => {
                steps.push(format!("The same argument, with the signs that the ranges give, shows {goal}."))
            }
        }
        story.extend(steps);
    }
    story
}
