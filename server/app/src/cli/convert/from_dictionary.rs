//! Converts a bSDD dictionary to an IDS, and says what that had to leave out.

use std::path::Path;

use ids_dictionary::{Dictionaries, Dictionary};
use ids_workspace::read_bytes;

use super::target::refuse_replacing;
use crate::arguments::Convert;
use crate::cli::console::{self, Exit, say};
use crate::cli::progress;
use crate::disk::{Disk, search};
use crate::sentences::cli as sentences;
use crate::sentences::files::{about, reading};

pub(super) fn takes(input: &Path) -> bool {
    input
        .extension()
        .is_some_and(|ending| ending.eq_ignore_ascii_case("json"))
}

pub(super) fn run(arguments: &Convert) -> Result<Exit, String> {
    let Convert { input, output, .. } = arguments;
    if !search::is_ids(output) {
        return Err(about(output, sentences::NO_SUCH_ENDING_FOR_DICTIONARY));
    }
    if !arguments.models.is_empty() {
        return Err(sentences::NO_MODEL_FOR_DICTIONARY.into());
    }
    refuse_replacing(output, arguments)?;
    progress::show(&reading(input));
    let bytes = read_bytes(&Disk, input).map_err(|error| about(input, error))?;
    let dictionary = Dictionary::read(input, &bytes);
    if let Some(fault) = &dictionary.fault {
        return Ok(refuse(input, fault));
    }

    let draft = ids_ide::draft_from_dictionaries(&Dictionaries::from_iter([dictionary]));
    for omission in &draft.omissions {
        say(&sentences::warning(omission));
    }
    if draft.specification_count == 0 {
        return Ok(refuse(input, sentences::NO_CLASS_DEMANDS_ANYTHING));
    }
    console::output(Some(output), |out| out.write_all(draft.text.as_bytes()))?;
    say(&sentences::wrote_specifications(
        output,
        draft.specification_count,
    ));
    Ok(Exit::Clean)
}

fn refuse(input: &Path, reason: &str) -> Exit {
    say(&sentences::error(&about(
        input,
        sentences::nothing_to_convert(Some(reason)),
    )));
    Exit::Faults
}
