//! Tests of reading workbooks and CSV files, through the public interface.

mod delimited;
mod faults;
mod lists;
mod support;
mod workbooks;
