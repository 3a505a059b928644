//! Reads the records of a file that may be zipped or saved as UTF-16.

use std::io::{Read, Seek, SeekFrom};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use zip::ZipArchive;

use crate::error::{LoadError, MAX_SIZE, MAX_ZIP_RATIO};
use crate::options::Options;
use crate::step::{self, Scanned, Splitting};

pub(super) fn read(
    file: &mut (impl Read + Seek + Send),
    options: &Options,
) -> Result<Scanned, LoadError> {
    read_without(&[], file, options)
}

/// Reads on all cores first, and again in order if the file could not be split that way. The
/// `unwanted` classes and their subclasses are left out, as geometry is.
pub(super) fn read_without(
    unwanted: &[&str],
    file: &mut (impl Read + Seek + Send),
    options: &Options,
) -> Result<Scanned, LoadError> {
    let mut scan = |splitting| {
        unpack(file, |text, size| {
            step::read(text, size, options, unwanted, splitting)
        })
    };
    if let Some(scanned) = scan(Splitting::Guessed)? {
        return Ok(scanned);
    }
    scan(Splitting::Exact)?.ok_or(LoadError::CutOff)
}

/// Hands the file's plain text to `take`, with about its size.
pub(super) fn unpack<T>(
    file: &mut (impl Read + Seek + Send),
    take: impl FnOnce(&mut (dyn Read + Send), u64) -> Result<T, LoadError>,
) -> Result<T, LoadError> {
    let size = file.seek(SeekFrom::End(0))?;
    if is_zip(file)? {
        return unzip(file, size, take);
    }
    if size > MAX_SIZE {
        return Err(LoadError::TooLarge);
    }
    decode(file, size, take)
}

/// Leaves the file at its start.
fn is_zip(file: &mut (impl Read + Seek)) -> std::io::Result<bool> {
    let mut magic = Vec::new();
    file.rewind()?;
    file.take(4).read_to_end(&mut magic)?;
    file.rewind()?;
    Ok(matches!(&magic[..], b"PK\x03\x04" | b"PK\x05\x06"))
}

fn unzip<T>(
    file: &mut (impl Read + Seek + Send),
    size: u64,
    take: impl FnOnce(&mut (dyn Read + Send), u64) -> Result<T, LoadError>,
) -> Result<T, LoadError> {
    let mut archive = ZipArchive::new(file)?;
    let index = model_entry(&mut archive)?;
    let entry = archive.by_index(index)?;
    let unzipped_size = entry.size();
    if unzipped_size > MAX_SIZE {
        return Err(LoadError::TooLarge);
    }
    if unzipped_size / MAX_ZIP_RATIO > entry.compressed_size().min(size) {
        return Err(LoadError::ZipRatio);
    }
    // The stated size may be false, so no more than that is read.
    // The one extra byte lets the reader reach the checksum.
    let mut limited = entry.take(unzipped_size + 1);
    decode(&mut limited, unzipped_size, take)
}

/// The index of the one `.ifc` file in a zip.
fn model_entry(archive: &mut ZipArchive<impl Read + Seek>) -> Result<usize, LoadError> {
    let mut models = Vec::new();
    let mut has_xml = false;
    for index in 0..archive.len() {
        let name = archive.by_index_raw(index)?.name_raw().to_ascii_lowercase();
        if name.ends_with(b".ifc") && !name.starts_with(b"__macosx/") {
            models.push(index);
        }
        has_xml |= name.ends_with(b".ifcxml");
    }
    match models[..] {
        [index] => Ok(index),
        [] if has_xml => Err(LoadError::Xml),
        _ => Err(LoadError::ZipContent(models.len())),
    }
}

/// Passes on unzipped bytes, which Windows' tools may have saved as UTF-16.
fn decode<T>(
    reader: &mut (dyn Read + Send),
    size: u64,
    take: impl FnOnce(&mut (dyn Read + Send), u64) -> Result<T, LoadError>,
) -> Result<T, LoadError> {
    let mut start = Vec::new();
    reader.take(4).read_to_end(&mut start)?;
    let mut whole = start.chain(reader);
    let encoding = match start[..] {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0] => UTF_16LE,
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F] => UTF_16BE,
        _ => return take(&mut whole, size),
    };
    let mut as_utf8 = DecodeReaderBytesBuilder::new()
        .encoding(Some(encoding))
        .build(whole);
    take(&mut as_utf8, size / 2)
}
