//! Seeded random files. `FUZZ_CASES` sets how many.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};

use crate::*;

fn config() -> Config {
    let cases = std::env::var("FUZZ_CASES").map_or(400, |cases| cases.parse().unwrap());
    Config {
        cases,
        rng_seed: RngSeed::Fixed(21),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Reads one character at a time, on one thread. Gives each kept record with its line.
fn simple_reader(text: &str) -> Vec<((u64, String, String), usize)> {
    let (mut statements, mut current, mut start, mut in_string, mut at) =
        (Vec::new(), String::new(), 0, false, 0);
    while let Some(c) = text[at..].chars().next() {
        match c {
            '\n' | '\r' => {}
            _ if in_string || c == '\'' => {
                in_string ^= c == '\'';
                current.push(c);
            }
            '/' => at += 2 + text[at + 2..].find("*/").unwrap() + 1,
            ';' => statements.push((
                std::mem::take(&mut current),
                text[..start].matches('\n').count(),
            )),
            ' ' | '\t' => {}
            _ => {
                start = if current.is_empty() { at } else { start };
                current.push(c.to_ascii_uppercase());
            }
        }
        at += c.len_utf8();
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
    prop::collection::vec(
        select(
            &[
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
            ][..],
        ),
        0..5,
    )
    .prop_map(|pieces| pieces.concat())
}

fn gap() -> impl Strategy<Value = String> {
    prop_oneof![12 => Just(String::new()), 2 => select(&[" ", "\n", "\r\n", "\t"][..]).prop_map(String::from), 1 => decoy().prop_map(|text| format!("/*'{text} */"))]
}

fn records_text() -> impl Strategy<Value = String> {
    let plain = select(
        &[
            "$",
            "*",
            "#5",
            "-1.E-3",
            ".t.",
            "\"0F\"",
            "()",
            "IFCLABEL('x')",
        ][..],
    )
    .prop_map(String::from);
    let leaf = prop_oneof![plain, decoy().prop_map(|text| format!("'{text}'"))];
    let list = |item: BoxedStrategy<String>| {
        prop::collection::vec(
            (gap(), item, gap()).prop_map(|(a, item, b)| a + &item + &b),
            0..4,
        )
        .prop_map(|items| format!("({})", items.join(",")))
    };
    let record = (
        gap(),
        select(
            &[
                "IFCWALL",
                "IfcPropertySet",
                "IFCPOLYLINE",
                "IFCRELAGGREGATES",
            ][..],
        ),
        gap(),
        list(leaf.prop_recursive(2, 8, 3, list).boxed()),
        gap(),
    );
    (
        prop::collection::vec(record, 0..25),
        select(&[1u64, 63, 1 << 40][..]),
    )
        .prop_map(|(records, step)| {
            let write = |(n, (a, class, b, arguments, c)): (u64, _)| {
                format!("#{}{a}={class}{b}{arguments};{c}", (n * 7 % 29) * step)
            };
            (1..).zip(records).map(write).collect()
        })
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn the_fast_reader_agrees_with_a_simple_one(records_text in records_text(), block_size in 1usize..300) {
        let text = file(&records_text);
        let model = Model::load(std::io::Cursor::new(&text), &Options { block_size, ..Options::default() }).unwrap();
        let with_lines = records(&model).into_iter().map(|record| (model.line(model.entity(record.0).unwrap()), record));
        prop_assert_eq!(with_lines.map(|(line, record)| (record, line)).collect::<Vec<_>>(), simple_reader(&text));
    }

    #[test]
    fn a_damaged_model_reads_alike_in_any_blocks_and_answers_every_question(
        damage in prop::collection::vec((any::<Index>(), 0usize..12, select(SPLINTERS)), 1..6),
        block_size in 16usize..2000,
    ) {
        let mut bytes = include_bytes!("../../../../examples/office.ifc").to_vec();
        for (place, length, splinter) in damage {
            let start = place.index(bytes.len());
            bytes.splice(start..(start + length * (length % 2)).min(bytes.len()), splinter.iter().copied());
        }
        let in_blocks = Model::load(std::io::Cursor::new(&bytes), &Options { block_size, ..Options::default() });
        let summary = |loaded: &Result<Model, LoadError>| loaded.as_ref().map(|model| (records(model), model.defects().to_vec())).ok();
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

fn ask_everything(model: &Model) {
    model.property_set_templates();
    for &entity in model
        .version()
        .schema()
        .classes()
        .iter()
        .flat_map(|class| model.instances(class.id))
    {
        _ = (
            model.predefined_type(entity),
            model.alias(entity),
            model.classifications(entity),
            model.material_names(entity),
        );
        model
            .properties(entity)
            .into_iter()
            .for_each(|(_, property)| _ = model.property_value(property));
        model
            .class(entity)
            .attributes()
            .into_iter()
            .for_each(|each| _ = model.attribute_value(entity, each));
    }
}
