//! The steps from a file to a finished model.

use std::io::{Read, Seek};

use ids_schema::Version;
use rayon::prelude::*;

use super::global_ids::{self, Hashed};
use super::links::{Edges, LinkReader};
use super::oddities::Oddities;
use super::piece::Piece;
use super::set_records::{ListedSets, Properties, SetReader};
use super::{contexts, file, raw_bytes, references, sets, units};
use crate::code_page::CodePage;
use crate::entity::Entity;
use crate::error::LoadError;
use crate::index::ids::{IdIndex, Present};
use crate::index::links::Links;
use crate::index::sets::Sets;
use crate::index::units::Units;
use crate::model::Model;
use crate::options::Options;
use crate::step::{Records, Scanned};

impl Model {
    /// Reads an `.ifc` or `.ifczip`, whatever its name.
    /// The model holds nothing of the file afterwards.
    pub fn load(file: impl Read + Seek + Send, options: &Options) -> Result<Model, LoadError> {
        Model::load_in(None, file, options)
    }

    /// The same, for a model whose raw bytes may be in a known code page.
    pub fn load_in(
        code_page: Option<CodePage>,
        mut file: impl Read + Seek + Send,
        options: &Options,
    ) -> Result<Model, LoadError> {
        let scanned = file::read(&mut file, options)?;
        let (mut model, present) = index_records(scanned, code_page);
        index_contents(&mut model, present);
        Ok(model)
    }
}

/// A model that must not be asked for links or sets, as it has none.
pub(crate) fn records_and_units(
    mut file: impl Read + Seek + Send,
    options: &Options,
) -> Result<Model, LoadError> {
    let of_links_and_sets = [
        "IfcRelationship",
        "IfcPropertyDefinition",
        "IfcProperty",
        "IfcPhysicalQuantity",
    ];
    let scanned = file::read_without(&of_links_and_sets, &mut file, options)?;
    let (mut model, _) = index_records(scanned, None);
    model.units.assignments = units::assignments(&model, &contexts::all(&model));
    Ok(model)
}

/// A model that finds its records by id and by class, and has no units, links or sets yet.
fn index_records(mut scanned: Scanned, code_page: Option<CodePage>) -> (Model, Present) {
    let guessed_texts = raw_bytes::settle(&mut scanned, code_page);
    let records = scanned.records;
    let ((ids, present, repeated_ids), mut by_class) = rayon::join(
        || IdIndex::new(scanned.id_words, &records),
        || sort_by_class(scanned.version, &records),
    );
    // Of two records with one id, the first counts.
    if let Some(defect) = repeated_ids {
        for entities in &mut by_class {
            entities.retain(|&entity| ids.entity(records.id(entity.index())) == Some(entity));
        }
        scanned.defects.push(defect);
    }
    let model = Model {
        version: scanned.version,
        file_name_record: scanned.file_name_record,
        records,
        ids,
        by_class,
        left_out: scanned.left_out,
        defects: scanned.defects,
        unread: scanned.unread,
        guessed_texts,
        links: Links::default(),
        sets: Sets::default(),
        units: Units::default(),
        odd_names: Vec::new(),
    };
    (model, present)
}

fn sort_by_class(version: Version, records: &Records) -> Vec<Vec<Entity>> {
    let classes = || (0..records.count()).map(|place| usize::from(records.class(place)));
    let mut counts = vec![0; version.schema().classes().len()];
    classes().for_each(|class| counts[class] += 1);
    let mut by_class: Vec<_> = counts.into_iter().map(Vec::with_capacity).collect();
    for (class, place) in classes().zip(0..) {
        by_class[class].push(Entity(place));
    }
    by_class
}

/// What the indexes take from the records, with one entry for each piece of the model.
#[derive(Default)]
struct Findings<'a> {
    dangling: usize,
    edges: Vec<Edges>,
    properties: Vec<Vec<Properties<'a>>>,
    sets: Vec<Vec<ListedSets<'a>>>,
    global_ids: Vec<Hashed>,
}

fn read_pieces<'a>(
    model: &'a Model,
    present: &Present,
    links: &LinkReader,
    sets: &SetReader,
) -> Findings<'a> {
    // The search for dangling references comes first, as it runs through the text from end to end.
    let read = |piece: Piece<'a>| {
        (
            references::count_dangling(&piece, present),
            links.read(&piece),
            sets.properties(&piece),
            sets.sets(&piece),
            global_ids::hashes(&piece),
        )
    };
    let pieces: Vec<_> = Piece::all(model).into_par_iter().map(read).collect();
    let mut findings = Findings::default();
    for (dangling, edges, properties, sets, global_ids) in pieces {
        findings.dangling += dangling;
        findings.edges.push(edges);
        findings.properties.push(properties);
        findings.sets.push(sets);
        findings.global_ids.push(global_ids);
    }
    findings
}

/// Adds the units, links and sets, and the defects in them. Each step needs the ones before it.
fn index_contents(model: &mut Model, present: Present) {
    let contexts = contexts::all(model);
    model.units.assignments = units::assignments(model, &contexts);

    let (link_reader, set_reader) = (LinkReader::new(model), SetReader::new(model));
    let found = read_pieces(model, &present, &link_reader, &set_reader);
    let dangling = references::dangling(model, &present, found.dangling);
    drop(present);
    let ((sets, suspects), (links, repeated)) = rayon::join(
        || sets::build(model, &set_reader, found.properties, found.sets),
        || {
            rayon::join(
                || link_reader.finish(model, found.edges),
                || global_ids::repeated(model, found.global_ids),
            )
        },
    );
    model.links = links;
    model.sets = sets;
    model.units.context_of = contexts::members(model, &contexts);

    let (cycles, oddities) = rayon::join(
        || references::cycles(model),
        || Oddities::of(model, &suspects),
    );
    model.defects.extend(dangling);
    model.defects.extend(cycles);
    model.defects.extend(repeated);
    model.defects.extend(oddities.defects);
    model.odd_names = oddities.names;
}
