//! Damages sound files, which must give a dictionary or a message, and never a panic.

use ids_dictionary::{Dictionaries, Kind, Search};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::support::*;

const PIECES: [&str; 12] = [
    "", "\"", "null", "[]", "{}", ",", "é", "\n", "1e999", "#4", "_", "\\u0000",
];

proptest! {
    #![proptest_config(ids_fuzzing::seeded(300))]

    #[test]
    fn damaged_files_are_read_or_refused(
        kind in 0..3usize,
        cuts in prop::collection::vec((any::<Index>(), 0..6usize, select(&PIECES)), 1..4),
    ) {
        let records = "#3=IFCCLASSIFICATIONREFERENCE($,'1','A',#2,$,$);\
            #4=IFCCLASSIFICATIONREFERENCE($,'1.1','B',#3,$,$);";
        let (name, text) = [
            ("a.json", ROOMS),
            ("a.ifc", &library(records)),
            ("é_é.csv", "Code,Title\né_1,A\né_1_00,B\n"),
        ].map(|(name, text)| (name, text.to_owned()))[kind].clone();
        let mut bytes = text.into_bytes();
        for (place, length, piece) in cuts {
            let start = place.index(bytes.len() + 1);
            bytes.splice(start..(start + length).min(bytes.len()), piece.bytes());
        }
        let file = read(name, bytes);
        let has_fault = file.fault.is_some();
        let dictionaries = Dictionaries::from_iter([file]);
        prop_assert!(has_fault || !dictionaries.is_empty());
        for system in dictionaries.systems() {
            for entry in system.entries() {
                prop_assert!(!system.lacks(&entry.code.text) && !entry.lineage().is_empty());
                system.nearest(&entry.label());
                system.search(&Search::new(&entry.code.title), Kind::Class, 1);
            }
        }
    }
}
