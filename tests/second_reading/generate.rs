//! Random models, values and formulas. The numbers are kept tame, so that the mixing of features is what is tested.

use super::chapter::{Chapter, Definition, Item, Point};
use super::dice::Dice;
use super::reading::GRID;
use super::tree::{Formulas, Name, Tree, Tree::Number};

const STATES: [Name; 2] = ["S", "I"];
const PARAMETERS: [Name; 4] = ["a", "b", "c", "d"];
const POINTS: [Name; 3] = ["Fixed", "Moving", "Found"];
/// `u` is no name of the model: each item supplies it.
const EVERYDAY_NAMES: [Name; 11] = ["a", "b", "c", "d", "u", "t", "S", "I", "S", "force", "ratio"];

fn name(name: Name) -> Tree {
    Tree::Name(name)
}

pub struct Generator {
    dice: Dice,
    /// The definitions that a formula may use, with the number of their arguments. None may use a later one.
    callable: Vec<(Name, usize)>,
}

impl Generator {
    pub fn new(seed: u64) -> Self {
        Self { dice: Dice(seed), callable: Vec::new() }
    }

    fn number(&mut self) -> Tree {
        Number(self.dice.hundredths(20, 140))
    }

    /// Squeezes a formula between 0.2 and 1.4, where it is safe as a rate, a state, a time or a divisor.
    fn tamed(&mut self, formula: Tree) -> Tree {
        match formula {
            Number(_) => formula,
            _ if self.dice.one_in(2) => Number(0.8) + Number(0.6) * Tree::Function("sin", vec![formula]),
            _ => Number(0.2) + Number(1.2) / (Number(1.0) + formula.squared()),
        }
    }

    /// One operation, function or switch on the formulas that `part` makes.
    fn combined(&mut self, part: &mut dyn FnMut(&mut Self) -> Tree) -> Tree {
        let first = part(self);
        match self.dice.below(12) {
            0 | 1 => first + part(self),
            2 => first - part(self),
            3..=5 => first * part(self),
            6 => {
                let divisor = part(self);
                first / self.tamed(divisor)
            }
            7 => Tree::Function(self.dice.pick(&["cos", "tanh", "atan"]), vec![first]),
            8 => Tree::Function(self.dice.pick(&["exp", "ln", "sqrt"]), vec![self.tamed(first)]),
            9 if self.dice.one_in(2) => Tree::Function("abs", vec![first - self.number()]),
            9 | 10 => Tree::Function(self.dice.pick(&["min", "max"]), vec![first, part(self)]),
            _ => Tree::IfLess(Box::new([first, self.number(), part(self), part(self)])),
        }
    }

    /// Arithmetic on the names, and nothing else.
    fn plain(&mut self, names: &[Name], depth: usize) -> Tree {
        match depth {
            0 if self.dice.one_in(6) => self.number(),
            0 => name(self.dice.pick(names)),
            _ => self.combined(&mut |this| this.plain(names, depth - 1)),
        }
    }

    fn tame_plain(&mut self, names: &[Name]) -> Tree {
        let depth = self.dice.below(2);
        let formula = self.plain(names, depth);
        self.tamed(formula)
    }

    fn tame_mixed(&mut self, names: &[Name], depth: usize) -> Tree {
        let depth = self.dice.below(depth + 1);
        let formula = self.mixed(names, depth);
        self.tamed(formula)
    }

    /// A formula that is sure to use `variable`, since it is a mistake to bind a name in vain.
    fn using(&mut self, variable: Name, names: &[Name], depth: usize) -> Tree {
        let rest = self.mixed(&[names, &[variable]].concat(), depth);
        if self.dice.one_in(2) { rest * name(variable) } else { rest + name(variable).squared() }
    }

    fn leaf(&mut self, names: &[Name]) -> Tree {
        let (state, point) = (self.dice.pick(&STATES), self.dice.pick(&POINTS));
        match self.dice.below(16) {
            0 | 1 => Tree::AtTime(state, Box::new(self.number())),
            2 => Tree::AtTime(state, Box::new(name("t"))),
            3 => Tree::Rate(state),
            4 | 5 => Tree::Coordinate(point, state),
            6 => Tree::Jacobian(point, state, self.dice.pick(&STATES)),
            _ => self.plain(names, 0),
        }
    }

    fn with(&mut self, names: &[Name], depth: usize) -> Tree {
        let choices: [&[Name]; 10] =
            [&["a"], &["b"], &["c"], &["d"], &["a", "b"], &["t"], &["u"], &["S"], &STATES, &STATES];
        let set = self.dice.pick(&choices);
        let body = match set[0] {
            foreign @ ("t" | "u") => self.using(foreign, names, depth),
            _ => self.mixed(names, depth),
        };
        Tree::With(Box::new(body), set.iter().map(|set| (*set, self.setting(set, names, depth))).collect())
    }

    /// A parameter gets a constant, or a schedule. One made of the states would make the start depend on itself.
    fn setting(&mut self, set: Name, names: &[Name], depth: usize) -> Tree {
        match (set, self.dice.below(3)) {
            ("b" | "c", 0) => return Tree::Schedule(Box::new(self.tame_plain(&["t"]))),
            ("a" | "b" | "c" | "d", 1) => {}
            ("a" | "b" | "c" | "d", _) => return self.tame_plain(&["a"]),
            _ => return self.tame_mixed(names, depth),
        }
        let reading = Tree::AtTime(self.dice.pick(&STATES), Box::new(self.number()));
        self.tamed(reading)
    }

    fn call(&mut self, names: &[Name], depth: usize) -> Tree {
        match self.dice.pick(&self.callable) {
            (called, 0) if self.dice.one_in(3) => name(called),
            (called, 0) => Tree::AtTime(called, Box::new(self.tame_mixed(names, depth))),
            (called, count) => {
                Tree::Call(called, (0..count).map(|_| self.tame_mixed(names, depth)).collect())
            }
        }
    }

    /// Any feature of the language, nested in any other.
    fn mixed(&mut self, names: &[Name], depth: usize) -> Tree {
        let Some(depth) = depth.checked_sub(1) else { return self.leaf(names) };
        match self.dice.below(20) {
            0..=4 => self.combined(&mut |this| this.mixed(names, depth)),
            5..=8 => self.with(names, depth),
            9 => Tree::WithPoint(Box::new(self.mixed(names, depth)), self.dice.pick(&POINTS)),
            10..=12 => self.call(names, depth),
            13 => Tree::AtTime(self.dice.pick(&STATES), Box::new(self.tame_mixed(names, depth))),
            14..=17 => {
                let variable = self.dice.pick(&["a", "a", "b", "c", "d", "S", "I", "t", "t", "t"]);
                Tree::Derivative(Box::new(self.using(variable, names, depth)), variable)
            }
            18 => {
                let variable = self.dice.pick(&["x", "t", "t", "a", "b"]);
                let integrand = self.using(variable, names, depth);
                Tree::Integral(variable, Box::new([integrand, self.number(), self.tame_mixed(names, 0)]))
            }
            _ => {
                let index = self.dice.pick(&["k", "k", "b"]);
                Tree::Sum(Box::new(self.using(index, names, depth)), index, 2 + self.dice.below(2))
            }
        }
    }

    fn define(&mut self, name: Name, arguments: &[Name], body: Tree) -> Definition {
        self.callable.push((name, arguments.len()));
        Definition { name, arguments: arguments.to_vec(), body }
    }

    fn for_states(&mut self, mut formula: impl FnMut(&mut Self) -> Tree) -> Formulas {
        STATES.iter().map(|state| (*state, formula(self))).collect()
    }

    /// Births, infection and removal, which keep both states positive and bounded whatever the force is.
    pub fn chapter(&mut self) -> Chapter {
        let mut parameters: Formulas = ["a", "b", "c"].map(|parameter| (parameter, self.number())).into();
        parameters.push(("d", self.tame_plain(&["a", "b"])));
        let infections = name("force") * name("S");
        let equations = vec![
            ("S", name("a") - infections.clone() - name("d") * name("S")),
            ("I", infections - name("c") * name("I")),
        ];
        let points = vec![
            Point {
                name: "Fixed",
                near: false,
                coordinates: self.for_states(|this| this.tame_plain(&["a"])),
            },
            Point {
                name: "Moving",
                near: false,
                coordinates: self.for_states(|this| this.tame_plain(&["b", "d"])),
            },
            Point { name: "Found", near: true, coordinates: self.for_states(Self::number) },
        ];
        let drivers: &[Name] = if self.dice.one_in(3) { &["I", "t"] } else { &["S", "I", "a"] };
        let force =
            name("b") * (Number(1.0) + name("I") / (Number(2.0) + name("I"))) * self.tame_plain(drivers);
        let ratio = Definition { name: "ratio", arguments: Vec::new(), body: self.plain(&PARAMETERS, 2) };
        let mut model_definitions = vec![ratio, self.define("force", &[], force)];
        let living = name("S") + self.mixed(&EVERYDAY_NAMES, 1);
        model_definitions.push(self.define("living", &[], living));
        let blend = self.using("r", &EVERYDAY_NAMES, 1) + name("a");
        model_definitions.push(self.define("blend", &["r", "a"], blend));
        let outer = self.using("r", &EVERYDAY_NAMES, 1);
        let chapter_definitions = vec![self.define("outer", &["r"], outer)];
        let initial = self.for_states(|this| this.tame_plain(&["a", "b"]));
        Chapter {
            parameters,
            equations,
            order: None,
            initial,
            points,
            model_definitions,
            chapter_definitions,
        }
    }

    /// Each value is made of names that come before it, so that none is circular.
    pub fn item(&mut self) -> Item {
        let mut values = vec![("t", self.number()), ("u", self.tame_plain(&["a", "b", "t"]))];
        if self.dice.one_in(2) {
            values.push(("a", self.number()));
        }
        match self.dice.below(6) {
            0 => values.push(("b", self.tame_plain(&["a"]))),
            1 => values.push(("b", self.tame_plain(&["t"]))),
            2 => {
                let time = Number(GRID * (1 + self.dice.below(4)) as f64);
                values.push(("b", Tree::IfLess(Box::new([name("t"), time, self.number(), name("a")]))));
            }
            _ => {}
        }
        match self.dice.below(6) {
            0 => values.push(("c", self.tame_plain(&["b", "t"]))),
            1 => values.push(("c", self.tame_plain(&STATES))),
            _ => {}
        }
        match self.dice.below(6) {
            0 | 1 => values.extend(self.for_states(Self::number)),
            2 => values.extend(self.for_states(|this| this.tame_plain(&["a"]))),
            3 => values.push(("I(0)", self.tame_plain(&["a", "b"]))),
            _ => {}
        }
        let ranged = self.dice.one_in(3);
        let (for_all, with) = values.into_iter().partition(|(name, value)| {
            ranged && matches!(value, Number(_)) && *name != "I(0)" && self.dice.one_in(2)
        });
        Item { with, for_all }
    }

    /// It uses `u` and `t`, since it is a mistake for an item to set them in vain.
    pub fn formula(&mut self) -> Tree {
        let depth = 1 + self.dice.below(3);
        self.mixed(&EVERYDAY_NAMES, depth) + name("u") * name("t")
    }
}
