//! Reads the cells of merged specifications into a draft, with the converter's names and texts.

use ids_schema::Version;
use ids_sheet::Cell;

use super::columns::TAGS;
use super::merge::{File, Merged};
use super::settings::Settings;
use super::syntax;
use crate::draft::{Draft, Facet, FacetKind, Specification, Text};
use crate::notes::Notes;
use crate::sentences::templates as sentences;

pub(super) fn draft(file: File, settings: &Settings, notes: &mut Notes) -> Draft {
    let mut specifications = Vec::with_capacity(file.specifications.len());
    let mut all_tags: [Vec<Cell>; 3] = Default::default();
    for (index, mut merged) in file.specifications.into_iter().enumerate() {
        for (tag, cells) in merged.tags.iter_mut().enumerate() {
            *cells = file.tags[tag].map_or_else(|| syntax::tags(cells), |own| vec![own]);
            all_tags[tag].extend(&*cells);
        }
        specifications.push(specification(merged, index + 1, notes));
    }
    let all_tags = all_tags.map(|cells| syntax::tags(&cells));
    let mut info = settings.info.clone();
    if let Some(phases) = joined(&all_tags[0]) {
        info.set("milestone", Some(phases));
    }
    if let Some(purpose) = labelled(&TAGS[1..], &all_tags[1..]) {
        info.set("purpose", Some(purpose));
    }
    let own_tags = settings.separators.iter().filter_map(|&tag| file.tags[tag]);
    Draft {
        variant: own_tags.map(|it| it.text).collect::<Vec<_>>().join("_"),
        info,
        specifications,
    }
}

fn specification(merged: Merged, number: usize, notes: &mut Notes) -> Specification {
    let head = merged.head;
    let selecting = merged.applicability.iter();
    let applicability: Vec<_> =
        (selecting.filter_map(|it| it.read(&[], syntax::value, notes))).collect();
    let unnamed = || Text::new(numbered(number, applicability.first()), head.home);
    let name = head.name.map_or_else(unnamed, Text::from);

    let mut specification = Specification::new(name, head.cardinality.value);
    specification.cardinality = head.cardinality;
    let is_listed = |version: &Version| head.versions.value >> *version as u8 & 1 == 1;
    let versions = Version::ALL.into_iter().filter(is_listed);
    let versions: Vec<_> = versions.map(Version::name).collect();
    specification.versions = Text::new(versions.join(" "), head.versions.cell);
    specification.instructions = labelled(&TAGS, &merged.tags);
    specification.applicability = applicability;

    let mut requirements = merged.requirements.all;
    requirements.sort_by_key(|it| it.written.kind);
    specification.requirements.reserve_exact(requirements.len());
    for requirement in &requirements {
        let facet = (requirement.written).read(&requirement.more_options, syntax::value, notes);
        specification.requirements.extend(facet);
    }
    specification
}

/// Such as `Specification 7: IFCWALL.MOVEABLE`.
fn numbered(number: usize, first: Option<&Facet>) -> String {
    let mut name = sentences::unnamed(number);
    if let Some(FacetKind::Entity(entity)) = first.map(|facet| &facet.kind.value) {
        name.push(':');
        for (_, class) in &entity.name.parts {
            match &entity.predefined_type {
                None => name.extend([" ", &class.value]),
                Some(types) => {
                    for (_, predefined_type) in &types.parts {
                        name.extend([" ", &class.value, ".", &predefined_type.value]);
                    }
                }
            }
        }
    }
    name
}

/// Such as `Phase: 1, 2; Role: Architect`.
fn labelled(labels: &[&str], tags: &[Vec<Cell>]) -> Option<Text> {
    let filled = (labels.iter().zip(tags)).filter_map(|(label, it)| Some((label, joined(it)?)));
    let texts = filled.map(|(label, it)| Text::new(format!("{label}: {}", it.value), it.cell));
    texts.reduce(|first, next| Text::new(first.value + "; " + &next.value, first.cell))
}

fn joined(values: &[Cell]) -> Option<Text> {
    let texts: Vec<_> = values.iter().map(|cell| cell.text).collect();
    Some(Text::new(texts.join(", "), values.first()?.address))
}
