//! Tests of reading models, with the helpers that they share.

mod faults;
mod fuzz;
mod layout;
mod reading;
mod storeys;

use ids_model::{LoadError, Model, Options};

pub fn file(records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;\n\
         {records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

pub fn load(bytes: impl AsRef<[u8]> + Send) -> Result<Model, LoadError> {
    Model::load(std::io::Cursor::new(bytes), &Options::default())
}

pub fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive
            .start_file(*name, zip::write::SimpleFileOptions::default())
            .unwrap();
        std::io::Write::write_all(&mut archive, bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Each kept record as its id, class and arguments, in the order of the file.
pub fn records(model: &Model) -> Vec<(u64, String, String)> {
    let classes = model.version().schema().classes().iter();
    let mut entities: Vec<_> = classes
        .flat_map(|class| model.instances(class.id))
        .collect();
    entities.sort();
    let mut records = Vec::new();
    for &entity in entities {
        let class = model.class(entity).upper.clone();
        let arguments = model.arguments(entity).source().into();
        records.push((model.id(entity), class, arguments));
    }
    records
}
