//! Values that a theorem defines: a parameter's threshold, and the limits of an age-of-infection model.

use super::{Meaning, Number, Opaque, Remark, Translator};
use crate::algebra::{Fraction, Symbol, Symbols};
use crate::program::{FinalArguments, Id, Var};
use crate::proof::kernel::{Condition, Signs};

impl Translator<'_> {
    /// By Descartes' rule, a polynomial whose coefficients change sign once has one positive root, and it is simple.
    fn changes_sign_once(&self, coefficients: &[Fraction]) -> Option<Condition> {
        let last = coefficients.len() - 1;
        let mut cases = Vec::new();
        for (first, change) in
            [1, -1].into_iter().flat_map(|first| (1..=last).map(move |change| (first, change)))
        {
            let sign = |(power, coefficient): (usize, &Fraction)| {
                let strict = Signs::of(if power < change { first } else { -first });
                self.has(
                    coefficient,
                    if power == 0 || power == last { strict } else { strict.or(Signs::ZERO) },
                )
            };
            cases
                .push(Condition::all(coefficients.iter().enumerate().map(sign).collect::<Option<Vec<_>>>()?));
        }
        Some(Condition::any(cases))
    }

    /// The only positive root of a factor, and where it has one.
    fn root_of(&mut self, factor: &Fraction, symbol: Symbol) -> Option<Number> {
        let [poly, _] = factor.expanded(self.work)?;
        let coefficients: Vec<Fraction> = poly.coefficients(symbol).iter().map(Fraction::from).collect();
        if let [_, slope] = &coefficients[..] {
            let value = factor.zero_in(symbol, self.work)?;
            return Some(Number {
                defined: Condition::all([
                    self.has(slope, Signs::NON_ZERO)?,
                    self.has(&value, Signs::POSITIVE)?,
                ]),
                value,
            });
        }
        let defined = self.changes_sign_once(&coefficients)?;
        let is_root = |this: &Self, root: &Fraction| {
            this.has(&factor.substitute(symbol, root, this.work)?, Signs::ZERO)
        };
        Some(Number {
            value: self.opaque(Opaque::Described("the threshold"), Signs::POSITIVE, &defined, is_root)?,
            defined,
        })
    }

    pub(super) fn positive_zero(&mut self, id: Id, var: Var) -> Option<Number> {
        let body = self.graph[id].args[0];
        let parameter = self.number(var)?.value;
        self.define(self.has(&parameter, Signs::POSITIVE)?)?;
        let symbol = self.symbol_of(var)?;
        let known = self.meanings.len();
        let Number { value, defined } = self.number(body)?;
        let moves = |meaning: &Meaning| matches!(meaning, Meaning::Opaque(opaque) if opaque.arguments().is_empty() || opaque.arguments().iter().any(|own| own.symbols().has(symbol)));
        let determinant = value.factored(self.work)?;
        let (coefficient, own) = determinant.split(Symbols::only(symbol));
        let mut open = own.factors.iter().filter(|(factor, power)| {
            **power > 0 && !self.facts.of_fraction(&Fraction::of_factor(factor)).is_strict()
        });
        let (Some((factor, 1)), None, false) =
            (open.next(), open.next(), self.meanings[known..].iter().any(moves))
        else {
            return Some(Number::unknown());
        };
        let root = self.root_of(&Fraction::of_factor(factor), symbol)?;
        let conditions = [
            root.defined,
            self.has(&coefficient, Signs::NON_ZERO)?,
            defined.substitute(symbol, &root.value, self.work)?,
        ];
        self.remarks.push(Remark::Threshold { determinant, value: root.value.clone() });
        Some(Number {
            value: root.value,
            defined: self.facts.simplify(&Condition::all(conditions), self.work)?,
        })
    }

    /// The extinction theorem. The age in its hypotheses is a symbol like any other, so they must hold at every age.
    pub(super) fn final_value(&mut self, id: Id, component: usize) -> Option<Number> {
        let FinalArguments { hypotheses, start, .. } = self.graph.arguments(id);
        let told = self.remarks.len();
        let defined = self.truth(hypotheses)?.holds;
        self.remarks.truncate(told);
        self.remarks.push(Remark::Extinction);
        if component > 0 {
            return Some(Number { value: Fraction::default(), defined });
        }
        let start = self.number(start)?.value;
        let bounds = |this: &Self, limit: &Fraction| {
            let is_spared =
                Condition::any([this.has(&start, Signs::ZERO)?, this.has(limit, Signs::POSITIVE)?]);
            Some(Condition::all([this.compare(limit, Signs::NON_POSITIVE, &start)?, is_spared]))
        };
        Some(Number {
            value: self.opaque(
                Opaque::Described("the limit of $S$"),
                Signs::NON_NEGATIVE,
                &defined,
                bounds,
            )?,
            defined,
        })
    }
}
