//! Reads the template of the IDS Converter: three tables, joined by the specification's name.

mod columns;
mod facets;
mod syntax;

use ids_schema::PropertySets;
use ids_sheet::{Cell, Workbook};
use ids_spec::Cardinality;
use rustc_hash::FxHashMap;

use self::columns::{
    Column, applicability_column, header, requirement_column, specification_column,
};
use self::facets::{read_facet, written_in};
use super::entries::Entries;
use crate::cells::{self, Record};
use crate::draft::{Draft, Specification, Text};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

/// The specifications, and where each name is among them.
#[derive(Default)]
struct Listed<'a> {
    all: Vec<Specification>,
    by_name: FxHashMap<&'a str, usize>,
    by_lower_name: FxHashMap<String, usize>,
}

pub(super) fn read(workbook: &Workbook, _: &PropertySets, notes: &mut Notes) -> Option<Vec<Draft>> {
    let applicability = workbook.sheet("APPLICABILITY")?;
    let list = header(workbook.sheet("SPECIFICATIONS")?, specification_column)?;
    let entries = workbook.sheet("IDS_INFORMATION").map(Entries::of);
    let entries = entries.unwrap_or_default();
    let home = list.heading(Column::Specification)?.address;
    let versions = entries.get("ifcversion", notes).map(cells::versions);
    if versions.is_none() {
        notes.assumed(home, sentences::NO_VERSION_SHEET);
    }

    let mut listed = Listed::default();
    for record in list.records(notes) {
        listed.add(record, versions.as_ref(), notes);
    }
    let applicability = header(applicability, applicability_column);
    let requirements = workbook.sheet("REQUIREMENTS");
    let requirements = requirements.and_then(|sheet| header(sheet, requirement_column));
    for (table, is_requirement) in [(applicability, false), (requirements, true)] {
        let Some(table) = table else {
            notes.unreadable::<()>(home, sentences::no_joined_table(is_requirement));
            continue;
        };
        for record in table.records(notes) {
            listed.add_facets(record, is_requirement, notes);
        }
    }
    Some(vec![Draft {
        variant: String::new(),
        info: entries.info(notes),
        specifications: listed.all,
    }])
}

impl<'a> Listed<'a> {
    fn add(
        &mut self,
        record: Record<'a, Column>,
        versions: Option<&Text>,
        notes: &mut Notes,
    ) -> Option<()> {
        let name = name_in(record, notes)?;
        if self.by_name.contains_key(name.text) {
            return notes.unreadable(name.address, sentences::listed_twice(name.text));
        }
        let mut specification = Specification::new(name.into(), Cardinality::Required);
        specification.description = record.get(Column::Description).map(Text::from);
        if let Some(versions) = versions {
            specification.versions = versions.clone();
        }
        let optionality = record.get(Column::Optionality);
        if let Some(stated) = optionality.and_then(|cell| cells::cardinality(cell, notes)) {
            specification.cardinality = stated;
        }
        self.by_name.insert(name.text, self.all.len());
        (self.by_lower_name).insert(name.text.to_lowercase(), self.all.len());
        self.all.push(specification);
        Some(())
    }

    fn add_facets(
        &mut self,
        record: Record<Column>,
        is_requirement: bool,
        notes: &mut Notes,
    ) -> Option<()> {
        let facets = written_in(record, notes);
        if facets.is_empty() {
            notes.unused(record.address(Column::Specification), sentences::NO_FACET);
            return None;
        }
        let name = name_in(record, notes)?;
        let alike = || self.by_lower_name.get(&name.text.to_lowercase());
        let Some(&index) = self.by_name.get(name.text).or_else(alike) else {
            return notes.unreadable(name.address, sentences::not_listed(name.text));
        };
        let specification = &mut self.all[index];
        for written in facets {
            let (selecting, list) = match is_requirement {
                true => (
                    &specification.applicability[..],
                    &mut specification.requirements,
                ),
                false => (&[][..], &mut specification.applicability),
            };
            list.extend(read_facet(written, selecting, notes));
        }
        Some(())
    }
}

fn name_in<'a>(record: Record<'a, Column>, notes: &mut Notes) -> Option<Cell<'a>> {
    let place = || record.address(Column::Specification);
    let name = record.get(Column::Specification);
    name.or_else(|| notes.unreadable(place(), sentences::NO_SPECIFICATION_NAME))
}
