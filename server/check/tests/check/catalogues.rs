//! Seeded random catalogues, checked together and one by one. `FUZZ_CASES` sets how many.

use ids_check::{Case, Checker};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::*;

/// Many of them are near misses of one another. `§` stands for bytes in an unknown code page.
const TEXTS: &[&str] = &[
    "EI60",
    "ei60",
    "EI 60",
    "EI6O",
    "ЕI60",
    "EI90",
    "Стена",
    "§",
    "true",
    "Yes",
    "1",
    "60",
    "60,0",
    "Concrete",
    "Conrete",
    "",
];
const OTHER_VALUES: &[&str] = &[
    "IFCBOOLEAN(.T.)",
    "IFCINTEGER(1)",
    "IFCINTEGER(60)",
    "IFCLENGTHMEASURE(60.)",
    "IFCLENGTHMEASURE(0.06)",
    "IFCREAL(-1.#IND)",
    "$",
];
const CLASSES: &[&str] = &["IFCWALL", "IFCWALL", "IFCWALLSTANDARDCASE", "IFCSLAB"];

/// Each has `¤` where its value goes.
const PLACES: &[&str] = &[
    "<property><propertySet=Set><baseName=Rating>¤</property>",
    "<property dataType=\"IFCLABEL\"><propertySet=Set><baseName=Rating>¤</property>",
    "<property dataType=\"IFCBOOLEAN\"><propertySet=Set><baseName=Rating>¤</property>",
    "<property><propertySet~pattern:.*><baseName=Rating>¤</property>",
    "<property><propertySet=Set><baseName=Mark>¤</property>",
    "<attribute><name=Name>¤</attribute>",
    "<attribute><name~enumeration:Name~enumeration:Description>¤</attribute>",
    "<classification>¤<system=Uniclass></classification>",
    "<classification>¤<system=Other></classification>",
    "<material>¤</material>",
    "<partOf><entity><name=IFCSPACE></entity></partOf>",
    "<entity><name=IFCWALL><predefinedType¤></entity>",
];
const STARTS: &[&str] = &[
    "",
    WALLS,
    WALLS,
    "<entity><name~enumeration:IFCSLAB~enumeration:IFCWALL></entity>",
    "<entity><name~pattern:IFCWALL.*></entity>",
    "<entity><name=IFCWALL><predefinedType=EI60></entity>",
    "<entity><name=IFCWALL></entity><attribute><name=Name><value~pattern:EI.*></attribute>",
    "<entity><name=IFCWALL></entity><material><value=Concrete></material>",
];

fn text() -> impl Strategy<Value = &'static str> {
    select(TEXTS)
}

fn typed_value() -> impl Strategy<Value = String> {
    prop_oneof![
        5 => text().prop_map(|text| format!("IFCLABEL('{text}')")),
        1 => text().prop_map(|text| format!("IFCTEXT('{text}')")),
        2 => select(OTHER_VALUES).prop_map(String::from),
    ]
}

fn property_record() -> impl Strategy<Value = String> {
    let name = select(&["Rating", "Rating", "Rating", "rating", "Mark"][..]);
    (0..8, name, typed_value(), typed_value()).prop_map(|(kind, name, first, second)| match kind {
        0 => format!("IFCPROPERTYLISTVALUE('{name}',$,({first},{second}),$)"),
        1 => format!("IFCPROPERTYBOUNDEDVALUE('{name}',$,{first},{second},$,$)"),
        _ => format!("IFCPROPERTYSINGLEVALUE('{name}',$,{first},$)"),
    })
}

/// The records of one thing that the element `#0` has. Their ids are `#1` to `#9`.
fn possession() -> impl Strategy<Value = String> {
    let set = select(&["Set", "Set", "Set", "set", "Other"][..]);
    let in_set = (set, property_record()).prop_map(|(set, property)| {
        format!("#2=IFCPROPERTYSET('id',$,'{set}',$,(#3));#3={property};")
    });
    let own = |set| format!("#1=IFCRELDEFINESBYPROPERTIES(@,(#0),#2);{set}");
    let on_type = |(name, set)| {
        format!(
            "#1=IFCRELDEFINESBYTYPE(@,(#0),#4);\
             #4=IFCWALLTYPE('id',$,'{name}',$,$,(#2),$,$,$,$);{set}"
        )
    };
    let made_of =
        |name| format!("#1=IFCRELASSOCIATESMATERIAL(@,(#0),#2);#2=IFCMATERIAL('{name}',$,$);");
    let on_material = move |(name, property)| {
        made_of(name) + &format!("#3=IFCMATERIALPROPERTIES('Set',$,(#4),#2);#4={property};")
    };
    let classified = |(system, code, above)| {
        format!(
            "#1=IFCRELASSOCIATESCLASSIFICATION(@,(#0),#2);\
             #2=IFCCLASSIFICATIONREFERENCE($,'{code}',$,#3,$,$);\
             #3=IFCCLASSIFICATIONREFERENCE($,'{above}',$,#4,$,$);\
             #4=IFCCLASSIFICATION($,$,$,'{system}',$,$,$);"
        )
    };
    let system = select(&["Uniclass", "Uniclass 2015", "Other"][..]);
    let in_set = in_set.boxed();
    prop_oneof![
        5 => in_set.clone().prop_map(own),
        2 => (text(), in_set).prop_map(on_type),
        1 => text().prop_map(made_of),
        1 => (text(), property_record()).prop_map(on_material),
        2 => (system, text(), text()).prop_map(classified),
        1 => Just("#1=IFCRELAGGREGATES(@,#2,(#0));#2=IFCSPACE(@);".into()),
    ]
}

fn records() -> impl Strategy<Value = String> {
    let possessions = prop::collection::vec(possession(), 0..4);
    let name = prop_oneof![2 => text(), 1 => Just("")];
    let element = (select(CLASSES), name, text(), possessions);
    prop::collection::vec(element, 1..25).prop_map(|elements| {
        let mut records = String::new();
        for (number, (class, name, kind, possessions)) in (1..).zip(elements) {
            records +=
                &format!("#{number}={class}('id',$,'{name}',$,'{kind}',$,$,$,.USERDEFINED.);");
            for (place, possession) in possessions.iter().enumerate() {
                let own = format!("#{}", 100 + 10 * number + place);
                let renumbered = possession
                    .replace('#', &own)
                    .replace(&format!("{own}IND"), "#IND");
                records += &renumbered.replace(&format!("{own}0"), &format!("#{number}"));
            }
        }
        records
    })
}

/// In the short form, without the element's name.
fn wanted_value() -> impl Strategy<Value = String> {
    let text = || text().prop_filter("it must be valid XML text", |text| *text != "§");
    let either = |(one, other)| format!("~enumeration:{one}~enumeration:{other}");
    prop_oneof![
        6 => text().prop_map(|text| format!("={text}")),
        2 => (text(), text()).prop_map(either),
        1 => Just("~pattern:EI[0-9]+".into()),
        1 => Just("~minInclusive:50".into()),
        1 => Just("~enumeration:60.0~minInclusive:50".into()),
    ]
}

fn facet(place: &str, value: &str) -> String {
    let with_type = place.replace("Type¤", &format!("Type{value}"));
    with_type.replace('¤', &format!("<value{value}>"))
}

/// Specifications that start alike, and ask for different values in one place.
fn family() -> impl Strategy<Value = Vec<String>> {
    let occurs = select(&["", "minOccurs=\"0\"", "minOccurs=\"0\" maxOccurs=\"0\""][..]);
    let last = prop::option::weighted(0.3, (select(PLACES), wanted_value()));
    let members = prop::collection::vec((occurs, wanted_value(), last), 4..9);
    (select(STARTS), select(PLACES), members).prop_map(|(start, place, members)| {
        let write = |(occurs, value, last): (&str, String, Option<(&str, String)>)| {
            let last = last.map(|(place, value)| facet(place, &value));
            let applicability =
                start.to_owned() + &facet(place, &value) + &last.unwrap_or_default();
            specification(occurs, &applicability, &facet(PLACES[0], "=EI60"))
        };
        members.into_iter().map(write).collect()
    })
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(15), ..ids_fuzzing::seeded(100) })]

    #[test]
    fn the_indexed_selection_equals_the_plain_one(
        records in records(),
        families in prop::collection::vec(family(), 1..4),
    ) {
        let (model, dialect) = (&load(&records, &Options::default()), &Dialect::default());
        let sources = families.concat();
        let specifications: Vec<_> = sources.iter().map(|source| read(source)).collect();
        let checker = Checker::new(model, dialect, &specifications);
        for (specification, source) in specifications.iter().zip(&sources) {
            let plain = ids_check::check(Case { specification, dialect, model });
            let indexed = checker.check(specification);
            prop_assert_eq!(format!("{indexed:?}"), format!("{plain:?}"), "{}", source);
        }
    }
}
