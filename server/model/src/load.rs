//! From a plain or zipped file to a finished model.

use std::io::{Read, Seek};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use ids_schema::{ClassSet, Version};
use zip::ZipArchive;

use crate::code_page::{self, CodePage};
use crate::ids::IdIndex;
use crate::links::Links;
use crate::oddities::Oddities;
use crate::screen::Screen;
use crate::sets::Sets;
use crate::step::{self, Scanned, Splitting};
use crate::units::Units;
use crate::{Entity, LoadError, MAX_SIZE, MAX_ZIP_RATIO, Model, contexts, health};

pub struct Options<'a> {
    /// The geometry classes to keep all the same, because a specification asks about them.
    pub geometry: &'a (dyn Fn(Version) -> ClassSet + Sync),
    /// Hears how many bytes are read, and how many there are.
    pub progress: &'a (dyn Fn(u64, u64) + Sync),
    /// How many bytes a thread takes at a time. The default stays in its cache between reading and scanning.
    pub block_size: usize,
}

impl Default for Options<'_> {
    fn default() -> Self {
        Options {
            geometry: &|_| ClassSet::default(),
            progress: &|_, _| {},
            block_size: 256 << 10,
        }
    }
}

impl Model {
    /// Reads an `.ifc` or `.ifczip`, whatever its name. The model holds nothing of the file afterwards.
    pub fn load(file: impl Read + Seek + Send, options: &Options) -> Result<Model, LoadError> {
        Model::load_in(None, file, options)
    }

    /// The same, for a model whose raw bytes may be in a known code page.
    pub fn load_in(
        code_page: Option<CodePage>,
        mut file: impl Read + Seek + Send,
        options: &Options,
    ) -> Result<Model, LoadError> {
        let scanned = match scan(&mut file, options, Splitting::Guessed)? {
            Some(scanned) => Some(scanned),
            None => scan(&mut file, options, Splitting::Exact)?,
        };
        Ok(Model::index(scanned.ok_or(LoadError::CutOff)?, code_page))
    }

    fn index(mut scanned: Scanned, code_page: Option<CodePage>) -> Model {
        let guessed_texts = code_page::settle(&mut scanned, code_page);
        let Scanned {
            version,
            texts,
            records,
            id_words,
            left_out,
            defects,
            unread,
            ..
        } = scanned;
        let sort_by_class = || {
            let mut by_class = vec![Vec::new(); version.schema().classes().len()];
            for (place, record) in (0..).zip(&records) {
                by_class[usize::from(record.class)].push(Entity(place));
            }
            by_class
        };
        let ((ids, repeated), mut by_class) =
            rayon::join(|| IdIndex::new(id_words, &records), sort_by_class);
        // Of two records with one id, the first counts.
        if repeated.is_some() {
            for entities in &mut by_class {
                entities.retain(|&entity| ids.entity(records[entity.index()].id) == Some(entity));
            }
        }

        // Each further index is built from the model as far as it stands.
        let mut model = Model {
            version,
            texts,
            records,
            ids,
            by_class,
            left_out,
            defects,
            unread,
            guessed_texts,
            links: Links::default(),
            sets: Sets::default(),
            units: Units::default(),
            odd_names: Vec::new(),
        };
        let contexts = contexts::all(&model);
        model.units = Units::of(&model, &contexts);
        let links_and_dangling = || rayon::join(|| Links::of(&model), || health::dangling(&model));
        let screen = Screen::new(&model);
        let sets_and_suspects = || Sets::of(&model, |record| !screen.is_plain(&model, record));
        let ((links, dangling), (sets, suspects)) =
            rayon::join(links_and_dangling, sets_and_suspects);
        (model.links, model.sets) = (links, sets);
        model.units.others = contexts::members(&model, &contexts);
        let (cycles, oddities) = rayon::join(
            || health::cycles(&model),
            || Oddities::of(&model, &suspects),
        );
        model.defects.extend(
            [repeated, dangling, cycles]
                .into_iter()
                .flatten()
                .chain(oddities.defects),
        );
        model.odd_names = oddities.names;
        model
    }
}

fn scan(
    file: &mut (impl Read + Seek + Send),
    options: &Options,
    splitting: Splitting,
) -> Result<Option<Scanned>, LoadError> {
    let size = file.seek(std::io::SeekFrom::End(0))?;
    let mut magic = Vec::new();
    file.rewind()?;
    file.take(4).read_to_end(&mut magic)?;
    file.rewind()?;
    if !matches!(&magic[..], b"PK\x03\x04" | b"PK\x05\x06") {
        return if size > MAX_SIZE {
            Err(LoadError::TooLarge)
        } else {
            scan_text(file, size, options, splitting)
        };
    }
    let mut archive = ZipArchive::new(file)?;
    let index = model_entry(&mut archive)?;
    let entry = archive.by_index(index)?;
    match entry.size() {
        unzipped if unzipped > MAX_SIZE => Err(LoadError::TooLarge),
        unzipped if unzipped / MAX_ZIP_RATIO > entry.compressed_size().min(size) => {
            Err(LoadError::ZipRatio)
        }
        // The stated size may be a lie, so no more is read. The byte over lets the checksum be reached.
        unzipped => scan_text(&mut entry.take(unzipped + 1), unzipped, options, splitting),
    }
}

/// Scans unzipped bytes, which Windows' tools may have saved as UTF-16.
fn scan_text(
    reader: &mut (dyn Read + Send),
    size: u64,
    options: &Options,
    splitting: Splitting,
) -> Result<Option<Scanned>, LoadError> {
    let mut start = Vec::new();
    reader.take(4).read_to_end(&mut start)?;
    let mut whole = start.chain(reader);
    let encoding = match start[..] {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F] => UTF_16BE,
        _ => return step::read(&mut whole, size, options, splitting),
    };
    let mut as_utf8 = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .build(whole);
    step::read(&mut as_utf8, size / 2, options, splitting)
}

fn model_entry(archive: &mut ZipArchive<impl Read + Seek>) -> Result<usize, LoadError> {
    let mut names = Vec::new();
    for index in 0..archive.len() {
        names.push(archive.by_index_raw(index)?.name_raw().to_ascii_lowercase());
    }
    let is_model = |name: &[u8]| name.ends_with(b".ifc") && !name.starts_with(b"__macosx/");
    match (0..names.len())
        .filter(|&index| is_model(&names[index]))
        .collect::<Vec<_>>()[..]
    {
        [only] => Ok(only),
        [] if names.iter().any(|name| name.ends_with(b".ifcxml")) => Err(LoadError::Xml),
        ref others => Err(LoadError::ZipContent(others.len())),
    }
}
