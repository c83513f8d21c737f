//! The six comparisons.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
}

impl Relation {
    pub const ALL: [Self; 6] =
        [Self::Less, Self::AtMost, Self::Equal, Self::Unequal, Self::AtLeast, Self::Greater];

    pub fn symbol(self) -> &'static str {
        ["<", "<=", "==", "!=", ">=", ">"][self as usize]
    }

    /// Whether it holds when the left side minus the right has this sign.
    pub fn admits(self, sign: i8) -> bool {
        match self {
            Self::Less => sign < 0,
            Self::AtMost => sign <= 0,
            Self::Equal => sign == 0,
            Self::Unequal => sign != 0,
            Self::AtLeast => sign >= 0,
            Self::Greater => sign > 0,
        }
    }

    /// The relation that holds where this one does not.
    pub fn denied(self) -> Self {
        match self {
            Self::Less => Self::AtLeast,
            Self::AtMost => Self::Greater,
            Self::Equal => Self::Unequal,
            Self::Unequal => Self::Equal,
            Self::AtLeast => Self::Less,
            Self::Greater => Self::AtMost,
        }
    }

    /// The truth value, given whether the difference can be negative, zero and positive.
    pub fn decide(self, possible: [bool; 3]) -> Option<bool> {
        let occurs =
            |truth: bool| (-1..=1).any(|sign| possible[(sign + 1) as usize] && self.admits(sign) == truth);
        (occurs(true) != occurs(false)).then(|| occurs(true))
    }
}
