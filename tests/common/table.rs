//! The reference tables under `tests/data`.

use super::error::Exact;
use lambertw::Branch;

#[derive(Clone, Debug)]
pub struct Row {
    pub function: String,
    pub k: i64,
    /// The parts of a complex argument, or one or two real arguments.
    pub x: f64,
    pub y: f64,
    pub value: [Exact; 2],
}

impl Row {
    pub fn branch(&self) -> Branch {
        Branch::try_from(self.k as i32).unwrap()
    }
}

/// The cells of each line after the comments and the heading.
pub fn cells(name: &str) -> Vec<Vec<String>> {
    let path = format!("{}/tests/data/{name}.tsv", env!("CARGO_MANIFEST_DIR"));
    let text = std::fs::read_to_string(path).unwrap();
    let lines = text.lines().filter(|line| !line.starts_with('#')).skip(1);
    lines.map(|line| line.split('\t').map(String::from).collect()).collect()
}

/// The rows for one function in some tables.
pub fn rows(names: &[&str], function: &str) -> Vec<Row> {
    let read = |cells: Vec<String>| {
        let number =
            |i: usize| cells.get(i).filter(|cell| !cell.is_empty()).map(|cell| Exact::parse(cell));
        let [x, y, re, im] = [2, 3, 4, 5].map(|i| number(i).unwrap_or_default());
        let (function, k) = (cells[0].clone(), cells[1].parse().unwrap());
        Row { function, k, x: x.nearest, y: y.nearest, value: [re, im] }
    };
    let all = names.iter().flat_map(|name| cells(name)).map(read);
    let rows: Vec<_> = all.filter(|row| row.function == function).collect();
    assert!(!rows.is_empty(), "{names:?} have no rows for {function}");
    rows
}

/// Arguments whose W is next to a midpoint, each with the nearest `f64`.
pub fn hard_to_round(branch: Branch) -> Vec<(f64, f64)> {
    let rows = [cells("hard_to_round"), cells("near_midpoints")].concat().into_iter();
    rows.filter(|row| (row[0] == "0") == (branch == Branch::Principal))
        .map(|row| (row[1].parse().unwrap(), row[2].parse().unwrap()))
        .collect()
}

/// The same for `wright_omega` or `ln_wright_omega`.
pub fn hard_for_omega(function: &str) -> Vec<(f64, f64)> {
    let rows = cells("omega_midpoints").into_iter().filter(|row| row[0] == function);
    rows.map(|row| (row[1].parse().unwrap(), row[2].parse().unwrap())).collect()
}
