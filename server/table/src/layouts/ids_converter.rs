//! Reads the template of the IDS Converter: three tables, joined by the specification's name.

use ids_schema::PropertySets;
use ids_sheet::{Cell, Sheet, Workbook};
use ids_spec::{Cardinality, Limit};
use rustc_hash::FxHashMap;

use super::entries::Entries;
use super::written::{Field, Kind, Slot, Written, gather, options};
use crate::cells::{self, Expected, Header, Record};
use crate::draft::{Draft, Facet, FacetKind, Part, Specification, Text, Value};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

#[derive(Clone, Copy, PartialEq)]
enum Column {
    Specification,
    Description,
    Optionality,
    Facet(Field),
    /// Later templates have a second group of property columns, filled from bSDD's lists.
    Bsdd(Slot),
}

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

fn header(sheet: &Sheet, column_named: fn(&str) -> Option<Column>) -> Option<Header<'_, Column>> {
    Header::find(sheet, column_named, |it| it.has(Column::Specification))
}

fn specification_column(name: &str) -> Option<Column> {
    match name {
        "specification" => Some(Column::Specification),
        "specificationdescription" => Some(Column::Description),
        "specificationoptionality" | "specificationcardinality" => Some(Column::Optionality),
        _ => None,
    }
}

fn applicability_column(name: &str) -> Option<Column> {
    let (kind, slot) = match name {
        "specification" => return Some(Column::Specification),
        "entityname" => (Kind::Entity, Slot::Name),
        "predefinedtype" => (Kind::Entity, Slot::Value),
        "attributename" => (Kind::Attribute, Slot::Name),
        "attributevalue" => (Kind::Attribute, Slot::Value),
        "classificationsystem" => (Kind::Classification, Slot::Name),
        "classificationreference" => (Kind::Classification, Slot::Value),
        "propertyset" => (Kind::Property, Slot::Set),
        "propertyname" => (Kind::Property, Slot::Name),
        "datatype" => (Kind::Property, Slot::Type),
        "propertyvalue" => (Kind::Property, Slot::Value),
        "materialname" => (Kind::Material, Slot::Name),
        "partofentity" => (Kind::PartOf, Slot::Name),
        "relation" => (Kind::PartOf, Slot::Type),
        _ => return None,
    };
    Some(Column::Facet(Field::Of(kind, slot)))
}

fn requirement_column(name: &str) -> Option<Column> {
    let shared = match name {
        "cardinality" | "optionality" => Slot::Cardinality,
        "instructions" => Slot::Instructions,
        "uri" => Slot::Uri,
        _ => {
            return match name.strip_suffix("bsdd").and_then(applicability_column) {
                Some(Column::Facet(Field::Of(Kind::Property, slot))) => Some(Column::Bsdd(slot)),
                _ => applicability_column(name),
            };
        }
    };
    Some(Column::Facet(Field::Shared(shared)))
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

fn written_in<'a>(record: Record<'a, Column>, notes: &mut Notes) -> Vec<Written<'a>> {
    let (mut own, mut from_bsdd) = (Vec::new(), Vec::new());
    for (column, cell) in record.cells() {
        match column {
            Column::Facet(field) => own.push((field, cell)),
            Column::Bsdd(slot) => {
                // An item of those lists ends with a remark in square brackets.
                let text = cell.text.split('[').next().unwrap_or_default().trim();
                from_bsdd.push((Field::Of(Kind::Property, slot), Cell { text, ..cell }));
            }
            _ => {}
        }
    }
    let mut facets = gather(own.iter().copied(), notes);
    if !from_bsdd.is_empty() {
        from_bsdd.extend(own.iter().filter(|it| matches!(it.0, Field::Shared(_))));
        facets.extend(gather(from_bsdd, notes));
    }
    facets
}

/// A required predefined type that stands alone is one of the class in `applicability`.
fn read_facet(written: Written, applicability: &[Facet], notes: &mut Notes) -> Option<Facet> {
    let mut written = written;
    if let (Kind::Entity, None) = (written.kind, written[Slot::Name])
        && let Some(class) = applicability.iter().find_map(only_class)
        && let Some(cell) = written[Slot::Value]
    {
        notes.ambiguous(cell.address, sentences::class_borrowed(class));
        written[Slot::Name] = Some(Cell {
            text: class,
            ..cell
        });
    }
    let mut facet = written.read(&[], value, notes)?;
    if let FacetKind::Entity(entity) = &mut facet.kind.value {
        let types = entity
            .predefined_type
            .iter_mut()
            .flat_map(|it| &mut it.parts);
        for (_, text) in types.filter(|it| it.0 == Part::Option) {
            text.value.make_ascii_uppercase();
        }
    }
    Some(facet)
}

fn only_class(facet: &Facet) -> Option<&str> {
    match &facet.kind.value {
        FacetKind::Entity(entity) => Some(&entity.name.as_simple()?.value),
        _ => None,
    }
}

/// `a|b`, `/pattern/` or `/minInclusive=1, maxExclusive=5/`.
fn value(cell: Cell, expected: Expected, notes: &mut Notes) -> Option<Value> {
    let Some(inner) = (cell.text.strip_prefix('/')).and_then(|rest| rest.strip_suffix('/')) else {
        return options(cell.text.split('|'), cell, expected, notes);
    };
    if limit_in(inner).is_none() {
        return Some(Value::of(Part::Pattern, Text::new(inner, cell.address)));
    }
    let mut value = Value::default();
    let mut rest = inner;
    while !rest.is_empty() {
        let Some((limit, after)) = limit_in(rest) else {
            return notes.unreadable(cell.address, sentences::no_limit(rest.trim()));
        };
        // A comma before a digit is a decimal comma.
        let is_end = |at: &usize| !after[at + 1..].starts_with(|it: char| it.is_ascii_digit());
        let end = after.match_indices([',', ';']).map(|it| it.0).find(is_end);
        let number = after[..end.unwrap_or(after.len())].trim();
        let text = match limit.is_range() {
            true => expected.for_bound().read(number, cell, notes)?,
            false => Text::new(number, cell.address),
        };
        value.parts.push((Part::Bound(limit), text));
        rest = end.map_or("", |end| after[end + 1..].trim());
    }
    Some(value)
}

/// The limit that a text starts with, and what follows its `=`.
fn limit_in(text: &str) -> Option<(Limit, &str)> {
    let (tag, rest) = text.split_once('=')?;
    let is_named = |limit: &Limit| limit.tag().eq_ignore_ascii_case(tag.trim());
    Some((Limit::ALL.into_iter().find(is_named)?, rest))
}
