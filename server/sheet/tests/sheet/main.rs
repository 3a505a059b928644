//! Tests of reading workbooks and CSV files and of adding to them, through the public interface.

mod append_delimited;
mod append_workbooks;
mod delimited;
mod faults;
mod lists;
mod support;
mod workbooks;
