//! From a plain or zipped file to a finished model.

use std::io::{Read, Seek};

use ids_schema::{ClassSet, Version};
use zip::ZipArchive;

use crate::step::{self, Scanned, Splitting};
use crate::{
    Entity, LoadError, MAX_SIZE, MAX_ZIP_RATIO, Model, health, ids::IdIndex, links::Links, sets::Sets, units::Units,
};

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
        Options { geometry: &|_| ClassSet::default(), progress: &|_, _| {}, block_size: 256 << 10 }
    }
}

impl Model {
    /// Reads an `.ifc` or `.ifczip`, whatever its name. The model holds nothing of the file afterwards.
    pub fn load(mut file: impl Read + Seek + Send, options: &Options) -> Result<Model, LoadError> {
        let scanned = match scan(&mut file, options, Splitting::Guessed)? {
            Some(scanned) => Some(scanned),
            None => scan(&mut file, options, Splitting::Exact)?,
        };
        scanned.map(Model::index).ok_or(LoadError::CutOff)
    }

    fn index(scanned: Scanned) -> Model {
        let Scanned { version, texts, records, id_words, left_out, mut defects } = scanned;
        let sort = || {
            let mut by_class = vec![Vec::new(); version.schema().classes().len()];
            (0..).zip(&records).for_each(|(place, record)| by_class[usize::from(record.class)].push(Entity(place)));
            by_class
        };
        let ((ids, repeated), mut by_class) = rayon::join(|| IdIndex::new(id_words, &records), sort);
        // Of two records with one id, the first counts.
        for entities in by_class.iter_mut().filter(|_| repeated.is_some()) {
            entities.retain(|&entity| ids.entity(records[entity.index()].id) == Some(entity));
        }
        let (links, sets, units) = Default::default();
        let mut model =
            Model { version, texts, records, ids, by_class, left_out, links, sets, units, defects: Vec::new() };
        let ((links, dangling), sets) =
            rayon::join(|| rayon::join(|| Links::of(&model), || health::dangling(&model)), || Sets::of(&model));
        (model.units, model.links, model.sets) = (Units::of(&model), links, sets);
        defects.extend([repeated, dangling, health::cycles(&model)].into_iter().flatten());
        Model { defects, ..model }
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
        return if size > MAX_SIZE { Err(LoadError::TooLarge) } else { step::read(file, size, options, splitting) };
    }
    let mut archive = ZipArchive::new(file)?;
    let index = model_entry(&mut archive)?;
    let entry = archive.by_index(index)?;
    match entry.size() {
        unzipped if unzipped > MAX_SIZE => Err(LoadError::TooLarge),
        unzipped if unzipped / MAX_ZIP_RATIO > entry.compressed_size().min(size) => Err(LoadError::ZipRatio),
        // The stated size may be a lie, so no more is read. The byte over lets the checksum be reached.
        unzipped => step::read(&mut entry.take(unzipped + 1), unzipped, options, splitting),
    }
}

fn model_entry(archive: &mut ZipArchive<impl Read + Seek>) -> Result<usize, LoadError> {
    let mut names = Vec::new();
    for index in 0..archive.len() {
        names.push(archive.by_index_raw(index)?.name_raw().to_ascii_lowercase());
    }
    let is_model = |name: &[u8]| name.ends_with(b".ifc") && !name.starts_with(b"__macosx/");
    match (0..names.len()).filter(|&index| is_model(&names[index])).collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        [] if names.iter().any(|name| name.ends_with(b".ifcxml")) => Err(LoadError::Xml),
        ref others => Err(LoadError::ZipContent(others.len())),
    }
}
