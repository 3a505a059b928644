//! Adds cells to an `.xlsx` or `.xlsm`, by small edits to the XML of one sheet and of its table.

mod cells;
mod markup;
mod package;
mod ranges;

use super::addition::Plan;
use super::sentences;
use package::{Package, Part};

pub(super) fn extend(bytes: &[u8], sheet_name: &str, plan: &Plan) -> Result<Vec<u8>, String> {
    let mut package = Package::open(bytes)?;
    let sheet = find_sheet(&mut package, sheet_name)?;
    let root = sheet.root();
    let protection = root.child("sheetProtection");
    let is_protected = protection.and_then(|protection| protection.attribute("sheet"));
    if is_protected.is_some_and(|flag| matches!(&*flag.value(), "1" | "true")) {
        return Err(sentences::IS_PROTECTED.into());
    }

    let data = root.child("sheetData");
    let data = data.ok_or_else(|| sentences::unusual_part(&sheet.path))?;
    if let Some(filter) = root.child("autoFilter") {
        ranges::refuse_column_outside(filter, plan)?;
    }
    let mut edits = cells::fill(data, plan)?;
    edits.extend(ranges::grow_sheet(root, plan));
    let mut changed = vec![sheet.edited(&edits)?];
    for relation in package.relations(&sheet.path)? {
        if relation.kind == "table" {
            let table = package.part(&relation.target)?;
            ranges::refuse_column_outside(table.root(), plan)?;
            let edits = ranges::grow_table(table.root(), plan);
            if !edits.is_empty() {
                changed.push(table.edited(&edits)?);
            }
        }
    }
    package.with_parts(&changed)
}

fn find_sheet(package: &mut Package, name: &str) -> Result<Part, String> {
    let mut top = package.relations("")?.into_iter();
    let main = top.find(|relation| relation.kind == "officeDocument");
    let main = main.ok_or_else(|| sentences::unusual_part("_rels/.rels"))?;
    let workbook = package.part(&main.target)?;

    let sheets = workbook.root().child("sheets");
    let mut listed = sheets.into_iter().flat_map(|sheets| sheets.elements());
    let entry = listed.find(|sheet| {
        sheet
            .attribute("name")
            .is_some_and(|own| own.value() == name)
    });
    let mut attributes = entry.into_iter().flat_map(|entry| entry.attributes());
    let id = attributes.find(|attribute| attribute.name().ends_with(":id"));

    let mut relations = package.relations(&workbook.path)?.into_iter();
    let relation = relations.find(|relation| id.is_some_and(|id| id.value() == relation.id));
    let relation = relation.ok_or_else(|| sentences::unusual_part(&workbook.path))?;
    package.part(&relation.target)
}
