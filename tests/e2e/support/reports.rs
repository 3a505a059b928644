//! Reads the reports that a run has written.

use std::collections::BTreeMap;

use serde_json::Value;

use super::{Folder, Run};

pub fn model_paths(report: &Value) -> Vec<String> {
    report["files"][0]["models"]
        .as_array()
        .unwrap()
        .iter()
        .map(|listed| listed["path"].as_str().unwrap().replace('\\', "/"))
        .collect()
}

/// Each entry of a zip file, by its name, without the pictures.
pub fn unzipped(folder: &Folder, name: &str) -> BTreeMap<String, String> {
    let mut archive =
        zip::ZipArchive::new(std::fs::File::open(folder.path(name)).unwrap()).unwrap();
    let names: Vec<String> = archive
        .file_names()
        .map(|name| name.unwrap().into())
        .collect();
    let mut read = |name: &str| std::io::read_to_string(archive.by_name(name).unwrap()).unwrap();
    names
        .iter()
        .filter(|name| !name.ends_with(".png"))
        .map(|name| (name.clone(), read(name)))
        .collect()
}

/// Runs `check` over a stale report, and gives the text of the new one.
pub fn written(folder: &Folder, arguments: &str, format: &str) -> (Run, String) {
    let run = folder.write("report", "stale").run(&format!(
        "check {arguments} --format {format} --output report"
    ));
    let report = if format == "bcf" {
        unzipped(folder, "report").into_values().collect()
    } else {
        folder.read("report")
    };
    (run, report)
}
