//! Reads the reports that a run has written.

use std::collections::BTreeMap;

use ids_sheet::{Sheet, Workbook};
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

pub fn workbook(folder: &Folder, name: &str) -> Workbook {
    Workbook::read(&std::fs::read(folder.path(name)).unwrap(), name).unwrap()
}

/// Its name, then a line for each row that is not empty. Merged cells count once.
pub fn sheet_text(sheet: &Sheet) -> String {
    let mut text = format!("[{}]\n", sheet.name);
    for row in sheet.rows() {
        let mut cells: Vec<_> = row.cells().collect();
        cells.dedup_by_key(|cell| cell.address);
        let texts: Vec<_> = cells.iter().map(|cell| cell.text).collect();
        text += &(texts.join(" | ") + "\n");
    }
    text
}

/// Runs `check` over a stale report, and gives the text of the new one.
pub fn written(folder: &Folder, arguments: &str, format: &str) -> (Run, String) {
    let run = folder.write("report", "stale").run(&format!(
        "check {arguments} --format {format} --output report"
    ));
    let report = match format {
        "bcf" => unzipped(folder, "report").into_values().collect(),
        "xlsx" => workbook(folder, "report")
            .sheets
            .iter()
            .map(sheet_text)
            .collect(),
        _ => folder.read("report"),
    };
    (run, report)
}
