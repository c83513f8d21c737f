//! Observations over time, which fits and `rmse` read.

#[derive(Clone, Debug, Default)]
pub struct DataSet {
    pub name: String,
    /// In rising order.
    pub times: Vec<f64>,
    pub values: Vec<f64>,
    pub credit: Option<String>,
    /// What happened to the rows of the file that are not here.
    pub notes: Vec<String>,
}

impl DataSet {
    pub fn variance(&self) -> f64 {
        let count = self.values.len() as f64;
        let mean = self.values.iter().sum::<f64>() / count;
        self.values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / count
    }
}
