//! Reads one file as a dictionary, in the format that its ending names.

mod bsdd;
mod bsdd_property;
mod bsdd_uri;
mod columns;
mod faults;
mod json;
mod library;
mod measures;
mod qudt;
mod table;

use std::path::Path;

use self::faults::Faults;
use crate::part::{Extent, Part};
use crate::sentences;

/// Takes the bytes, and the file's name without its ending.
type Reader = fn(&[u8], &str, &mut Faults) -> Result<Vec<Part>, String>;

/// What one file holds.
#[derive(Debug)]
pub struct Dictionary {
    /// What is wrong with the file, and where. All that could be read still counts.
    pub fault: Option<String>,
    pub(crate) parts: Vec<Part>,
}

impl Dictionary {
    /// The path gives the format, and names the system if the file does not.
    pub fn read(path: &Path, bytes: &[u8]) -> Dictionary {
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let mut faults = Faults::default();
        let reader = reader_for(path).ok_or_else(|| sentences::UNKNOWN_ENDING.to_owned());
        let (mut parts, fault) = match reader.and_then(|read| read(bytes, &stem, &mut faults)) {
            Ok(parts) => (parts, faults.message()),
            Err(fault) => (Vec::new(), faults.message().or(Some(fault))),
        };
        // What seems to be missing may be just what could not be read.
        for part in parts.iter_mut().filter(|_| fault.is_some()) {
            part.extent = Extent::Unknown;
            part.has_all_properties = false;
        }
        Dictionary { fault, parts }
    }
}

/// Whether a file's ending is that of a dictionary.
pub fn is_dictionary(path: &Path) -> bool {
    reader_for(path).is_some()
}

fn reader_for(path: &Path) -> Option<Reader> {
    match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
        "json" => Some(bsdd::read),
        "ifc" | "ifczip" => Some(library::read),
        _ if ids_sheet::is_spreadsheet(path) => Some(table::read),
        _ => None,
    }
}
