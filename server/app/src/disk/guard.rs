//! Keeps a report from replacing a file that it was made from.

use std::path::{Path, PathBuf};

use super::files::real;
use super::search;
use crate::sentences::files::{WOULD_OVERWRITE_IDS_OR_MODEL, WOULD_OVERWRITE_INPUT, about};

pub fn refuse_overwriting(output: &Path, inputs: &[PathBuf]) -> Result<(), String> {
    if !output.is_file() {
        return Ok(());
    }
    let real_output = real(output);
    if let Some(input) = inputs.iter().find(|input| real(input) == real_output) {
        return Err(about(input, WOULD_OVERWRITE_INPUT));
    }
    // The models of an IDS that could not be read are not known, so every model is spared.
    if search::is_model(output) || search::is_ids(output) {
        return Err(about(output, WOULD_OVERWRITE_IDS_OR_MODEL));
    }
    Ok(())
}
