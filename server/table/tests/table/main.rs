//! Tests of the import and the export, through their public interfaces.

mod support;
