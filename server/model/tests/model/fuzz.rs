//! Seeded random files. `FUZZ_CASES` sets how many.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::*;

fn config() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(21),
        ..ids_fuzzing::seeded(400)
    }
}

/// Reads one character at a time, on one thread. Gives each kept record with its line.
fn simple_reader(text: &str) -> Vec<((u64, String, String), usize)> {
    let mut statements = Vec::new();
    let mut current = String::new();
    let mut start = 0;
    let mut in_string = false;
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        match character {
            '\n' | '\r' => {}
            _ if in_string || character == '\'' => {
                in_string ^= character == '\'';
                current.push(character);
            }
            '/' => at += 2 + text[at + 2..].find("*/").unwrap() + 1,
            ';' => statements.push((
                std::mem::take(&mut current),
                text[..start].matches('\n').count(),
            )),
            ' ' | '\t' => {}
            _ => {
                start = if current.is_empty() { at } else { start };
                current.push(character.to_ascii_uppercase());
            }
        }
        at += character.len_utf8();
    }
    let record = |(statement, line): (String, usize)| {
        let (id, rest) = statement.strip_prefix('#')?.split_once('=')?;
        let (class, arguments) = rest.split_at(rest.find('(')?);
        (class != "IFCPOLYLINE")
            .then(|| ((id.parse().unwrap(), class.into(), arguments.into()), line))
    };
    statements.into_iter().filter_map(record).collect()
}

/// Text that looks like the end of one record and the start of another.
fn decoy() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        ";",
        "#1=",
        ";#22=IFCWALL(",
        ");\n#3=",
        "''",
        "/* ",
        "\n",
        "é",
        "(",
        ")",
        ",",
        "END-ISO-10303-21;",
        "a long enough run of words",
    ];
    prop::collection::vec(select(PIECES), 0..5).prop_map(|pieces| pieces.concat())
}

/// What may stand between two tokens: mostly nothing, and else white space or a comment.
fn gap() -> impl Strategy<Value = String> {
    prop_oneof![
        12 => Just(String::new()),
        2 => select(&[" ", "\n", "\r\n", "\t"][..]).prop_map(String::from),
        1 => decoy().prop_map(|text| format!("/*'{text} */")),
    ]
}

/// A list in parentheses, with lists nested in it.
fn arguments() -> impl Strategy<Value = String> {
    const VALUES: &[&str] = &[
        "$",
        "*",
        "#5",
        "-1.E-3",
        ".t.",
        "\"0F\"",
        "()",
        "IFCLABEL('x')",
    ];
    let plain = select(VALUES).prop_map(String::from);
    let leaf = prop_oneof![plain, decoy().prop_map(|text| format!("'{text}'"))];
    let list = |item: BoxedStrategy<String>| {
        let padded = (gap(), item, gap()).prop_map(|(before, item, after)| before + &item + &after);
        prop::collection::vec(padded, 0..4).prop_map(|items| format!("({})", items.join(",")))
    };
    list(leaf.prop_recursive(2, 8, 3, list).boxed())
}

fn records_text() -> impl Strategy<Value = String> {
    const CLASSES: &[&str] = &[
        "IFCWALL",
        "IfcPropertySet",
        "IFCPOLYLINE",
        "IFCRELAGGREGATES",
    ];
    let record = (gap(), select(CLASSES), gap(), arguments(), gap());
    let records = prop::collection::vec(record, 0..25);
    let id_step = select(&[1u64, 63, 1 << 40][..]);
    (records, id_step).prop_map(|(records, id_step)| {
        let mut text = String::new();
        for (number, record) in (1u64..).zip(records) {
            let (after_id, class, after_class, arguments, after_end) = record;
            let id = (number * 7 % 29) * id_step;
            text += &format!("#{id}{after_id}={class}{after_class}{arguments};{after_end}");
        }
        text
    })
}

fn load_in_blocks(bytes: &[u8], block_size: usize) -> Result<Model, LoadError> {
    let options = Options {
        block_size,
        ..Options::default()
    };
    Model::load(std::io::Cursor::new(bytes), &options)
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn the_fast_reader_agrees_with_a_simple_one(
        records_text in records_text(),
        block_size in 1usize..300,
    ) {
        let text = file(&records_text);
        let model = load_in_blocks(text.as_bytes(), block_size).unwrap();
        let with_lines = records(&model).into_iter().map(|record| {
            let line = model.line(model.entity(record.0).unwrap());
            (record, line)
        });
        prop_assert_eq!(with_lines.collect::<Vec<_>>(), simple_reader(&text));
    }

    #[test]
    fn a_damaged_model_reads_alike_in_any_blocks_and_answers_every_question(
        damage in prop::collection::vec((any::<Index>(), 0usize..12, select(SPLINTERS)), 1..6),
        block_size in 16usize..2000,
    ) {
        // Most of the example is geometry, which would take nearly all the damage.
        let example = include_str!("../../../../examples/office.ifc");
        let (facts, _) = example.split_once("#1020=").unwrap();
        let mut bytes = format!("{facts}ENDSEC;\nEND-ISO-10303-21;\n").into_bytes();
        for (place, length, splinter) in damage {
            let start = place.index(bytes.len());
            let end = (start + length * (length % 2)).min(bytes.len());
            bytes.splice(start..end, splinter.iter().copied());
        }
        let in_blocks = load_in_blocks(&bytes, block_size);
        let summary = |loaded: &Result<Model, LoadError>| {
            let model = loaded.as_ref().ok()?;
            Some((records(model), model.defects().to_vec()))
        };
        prop_assert_eq!(summary(&in_blocks), summary(&load(&bytes)));
        if let Ok(model) = in_blocks {
            ask_everything(&model);
        }
    }
}

const SPLINTERS: &[&[u8]] = &[
    b"",
    b"'",
    b"''",
    b";",
    b"(",
    b")",
    b",",
    b"$",
    b"#",
    b"#1",
    b"#25",
    b"9",
    b"99999999999999999999",
    b"=",
    b"/*",
    b"*/",
    b"\n",
    b".",
    b"E999",
    b"\\",
    b"\\S\\",
    b"\\X2\\",
    b"\\X4\\FFFFFFFF\\X0\\",
    b"\\PI\\\\S\\~",
    b"\xFF",
    b"\0",
    b"IFCLABEL(",
    b"ENDSEC;",
    b";#1=IFCSIUNIT($,$,$,..);",
];

/// The answers do not matter, as long as no question panics.
fn ask_everything(model: &Model) {
    model.property_set_templates();
    let classes = model.version().schema().classes().iter();
    for &entity in classes.flat_map(|class| model.instances(class.id)) {
        model.predefined_type(entity);
        model.alias(entity);
        model.classifications(entity);
        model.material_names(entity);
        for (_, property) in model.properties(entity) {
            model.property_value(property);
        }
        for attribute in model.class(entity).attributes() {
            model.attribute_value(entity, attribute);
        }
    }
}
