//! Splits a row of the generated tables into its cells.

/// The first `N` columns of a table row. Tables leave out trailing empty columns.
pub(crate) fn columns<const N: usize>(row: &'static str) -> [&'static str; N] {
    let mut cells = row.split('\t');
    std::array::from_fn(|_| cells.next().unwrap_or(""))
}
