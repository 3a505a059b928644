//! Tests of reading workbooks and CSV files, through the public interface.

mod delimited;
mod faults;
mod support;
mod workbooks;
