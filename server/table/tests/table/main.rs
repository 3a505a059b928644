//! Tests of the import and the export, through their public interfaces.

mod excel2ids;
mod ids4all;
mod ids_converter;
mod own;
mod plain;
mod round_trip;
mod support;
