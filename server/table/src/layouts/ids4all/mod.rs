//! Reads the template of IDS4ALL: one flat table, whose rows are split and merged.
//!
//! `blocks` groups the rows that select the same elements. `merge` makes specifications of each
//! block, in each file that it belongs to. `versions` and `general` then pass requirements
//! between those, and `output` reads their cells into a draft.

mod blocks;
mod clashes;
mod columns;
mod descriptions;
mod general;
mod key;
mod merge;
mod output;
mod requirements;
mod settings;
mod syntax;
mod versions;
mod word;

use ids_schema::PropertySets;
use ids_sheet::Workbook;

use self::descriptions::Descriptions;
use self::settings::Settings;
use super::allowance::Allowance;
use super::entries::Entries;
use crate::draft::Draft;
use crate::notes::Notes;

pub(super) fn read(workbook: &Workbook, _: &PropertySets, notes: &mut Notes) -> Option<Vec<Draft>> {
    let entries = workbook.sheet("IDS4ALL").map(Entries::of);
    let entries = entries.unwrap_or_default();
    let header = match entries.get("sheetname", notes) {
        Some(name) => columns::header_on(workbook, name, notes),
        None => Some(columns::any_header(workbook, notes)?),
    };
    let Some(header) = header else {
        return Some(Vec::new());
    };
    let settings = Settings::of(&entries, notes);
    let blocks = blocks::group(header.records(notes), &settings, notes);
    let descriptions = Descriptions::of(&blocks);

    let mut allowance = Allowance::default();
    let mut drafts = Vec::new();
    for mut file in merge::into_files(&blocks, &settings, &mut allowance, notes) {
        versions::separate(&mut file.specifications, notes);
        for specification in &mut file.specifications {
            let requirements = &mut specification.requirements;
            clashes::settle(requirements, settings.is_entity_based, notes);
            descriptions.fill_in(&mut requirements.all, &mut allowance, notes);
        }
        general::widen(&mut file.specifications, &mut allowance, notes);
        drafts.push(output::draft(file, &settings, notes));
    }
    Some(drafts)
}
