//! Loads a small file without its faulty records, where a part of it is better than nothing.

use std::io::{Cursor, Read, Seek};

use super::file;
use crate::error::LoadError;
use crate::model::Model;
use crate::options::Options;
use crate::sentences;
use crate::step::{self, Flaw};

impl Model {
    /// Also gives the flaw of each record that is left out, with its line counted from zero. The
    /// whole text is held in memory, so it may have at most `max_size` bytes.
    pub fn load_sound_records(
        mut file: impl Read + Seek + Send,
        max_size: u64,
    ) -> Result<(Model, Vec<(usize, Flaw)>), LoadError> {
        let mut text = Vec::new();
        file::unpack(&mut file, |plain, size| {
            if size > max_size {
                return Err(std::io::Error::other(sentences::larger_than(max_size)).into());
            }
            Ok(plain.read_to_end(&mut text)?)
        })?;
        let flaws = step::sift(&mut text)?;
        Ok((Model::load(Cursor::new(text), &Options::default())?, flaws))
    }
}
