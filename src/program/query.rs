//! The nodes whose values come from a model or a data set. `arguments` names what each one takes.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Method {
    Auto,
    Pece,
    Trapezoid,
    EulerRiemann,
    /// Picard's iteration. The number of steps is the number of iterations.
    Picard,
}

impl Method {
    /// The methods that a chapter or the command line may name.
    pub const NAMED: [Self; 4] = [Self::Auto, Self::Pece, Self::Trapezoid, Self::EulerRiemann];

    pub fn name(self) -> &'static str {
        ["auto", "pece", "trapezoid", "euler-riemann", "picard"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Spectral {
    /// These two take `StabilityArguments`.
    Stable,
    Unstable,
    /// These two take `EigenvalueArguments`.
    RealPart,
    ImaginaryPart,
    /// These two take a matrix alone.
    CriticalOrder,
    Determinant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AgeQuantity {
    Survival,
    Hazard,
    /// The integral of transmission times survival. Its place plays no part.
    Infectivity,
    /// The force of infection due to the initial density.
    InitialForce,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Norm {
    /// The largest error in one component of the solution.
    Component(usize),
    DensityLargest,
    DensityIntegral,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Query {
    /// Values that belong together, such as a matrix by rows.
    List,
    /// A solve of the system with this index: `RunArguments`.
    Run {
        system: usize,
        method: Method,
    },
    /// A component's value and its derivative: `Reading`.
    Component(usize),
    Slope(usize),
    /// `DensityReading`.
    Density,
    /// `SchemeAgainstExact`.
    SchemeError(Norm),
    /// Survival and transmission by age: `ProfileArguments`.
    Profile {
        system: usize,
    },
    /// `ProfileReading`.
    Age(AgeQuantity),
    /// Of the branch that is its one argument.
    Coordinate(usize),
    Spectral(Spectral),
    /// `GenerationArguments`.
    NextGeneration,
    /// A condition that nothing decides, with the reason.
    Undecided(&'static str),
    /// A fitted parameter, or past those the fit's RMSE and R².
    Fitted {
        fit: usize,
        slot: usize,
    },
}
