//! Reads made-up files, and shows what they hold.

use std::path::Path;

use ids_dictionary::{Dictionaries, Dictionary, Gloss};

pub const ROOMS: &str = include_str!("../../../../examples/classification/rooms.json");

pub fn read(name: &str, content: impl AsRef<[u8]>) -> Dictionary {
    Dictionary::read(Path::new(name), content.as_ref())
}

/// Reads files that must have no fault.
#[track_caller]
pub fn load(files: &[(&str, impl AsRef<[u8]>)]) -> Dictionaries {
    let mut all = Vec::new();
    for (name, content) in files {
        all.push(read(name, content));
        assert_eq!(all[all.len() - 1].fault, None, "{name}");
    }
    all.into_iter().collect()
}

/// Each system's name, and then each of its codes with those above it.
pub fn outline(dictionaries: &Dictionaries) -> Vec<String> {
    let mut lines = Vec::new();
    for system in dictionaries.systems() {
        lines.push(system.name().to_owned());
        lines.extend(system.entries().map(|entry| Gloss::Code(entry).in_full("")));
    }
    lines
}

pub fn utf_16(text: &str) -> Vec<u8> {
    let units = "\u{FEFF}".encode_utf16().chain(text.encode_utf16());
    units.flat_map(u16::to_le_bytes).collect()
}

pub fn library(records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;FILE_SCHEMA(('IFC4'));ENDSEC;\nDATA;\n\
         #1=IFCPROJECTLIBRARY($,$,'Library',$,$,$,$,$,$);\n\
         #2=IFCCLASSIFICATION($,'2024',$,'Parts',$,$,$);\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}
