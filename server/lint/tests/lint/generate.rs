//! Makes random IDS files from sound, old and faulty pieces.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{INFO, ROOT, expand};

type Text = BoxedStrategy<String>;

/// One of the words that `¦` parts.
pub fn word(words: &'static str) -> Text {
    select(words.split('¦').map(String::from).collect::<Vec<_>>()).boxed()
}

/// Mostly nothing.
fn seldom(text: Text) -> Text {
    prop_oneof![5 => Just(String::new()), 1 => text].boxed()
}

fn maybe(text: Text) -> Text {
    prop_oneof![Just(String::new()), text].boxed()
}

fn some(text: Text, most: usize) -> Text {
    vec(text, 0..=most).prop_map(|texts| texts.concat()).boxed()
}

/// An element that now and then has something stray in it, or its children out of order.
fn element(tag: &'static str, attributes: Vec<Text>, children: Vec<Text>) -> Text {
    let harmless = word("¦\n¦\n  ¦<!-- note -->");
    let faulty = word(
        "text¦<odd/>¦<description>a</description>¦<cardinality>optional</cardinality>¦\
         <facet><material/></facet>¦<![CDATA[a]]>¦<?a b?>",
    );
    let stray = prop_oneof![60 => harmless, 1 => faulty];
    let children = prop_oneof![12 => children.clone(), 1 => children.prop_shuffle()];
    (attributes, stray, children)
        .prop_map(move |(attributes, stray, children)| {
            let attributes = attributes.concat();
            let content = children.concat();
            if content.is_empty() {
                format!("<{tag}{attributes}/>")
            } else {
                format!("<{tag}{attributes}>{stray}{content}</{tag}>")
            }
        })
        .boxed()
}

fn parameter(tag: &'static str, words: &'static str) -> Text {
    const PATTERNS: &str = r"IFC.*¦^a$¦*a¦ab*¦\w+¦a\/b\$¦(?:a)+?¦(?=a)¦[a-c-e]¦[¦Ifc.*¦Pset_A.*¦";
    const LIMITS: &str = "minInclusive¦maxExclusive¦minLength¦totalDigits";
    let part = |tags, values| {
        (word(tags), word(values)).prop_map(|(tag, value)| format!("<xs:{tag} value=\"{value}\"/>"))
    };
    let parts = prop_oneof![
        4 => part("enumeration", words),
        2 => part("pattern", PATTERNS),
        1 => part(LIMITS, "1¦2.0¦900¦1,5¦5 mm¦2025-01-01¦x"),
    ];
    let base = word(" base=\"xs:string\"¦ base=\"xs:string\"¦ base='xs:double'¦ base=\"string\"¦");
    let simple = word(words).prop_map(|text| format!("<simpleValue>{text}</simpleValue>"));
    let restriction = element(
        "xs:restriction",
        vec![base],
        vec![parts.clone().boxed(), some(parts.boxed(), 2)],
    );
    let content = prop_oneof![30 => simple, 10 => restriction, 1 => word(words)];
    element(tag, vec![], vec![content.boxed()])
}

fn facet() -> Text {
    const CLASSES: &str = "IFCWALL¦IFCWALL¦IFCDOOR¦IfcDoor¦IFCTASK¦IFCSPACE¦\
         IFCREINFORCINGELEMENT¦IFCCHIMNEY¦IFCSLAP¦IFCSLAB.FLOOR¦IFCWALL,IFCROOF";
    const VALUES: &str =
        "Oak¦Oak¦ Oak¦TRUE¦yes¦42.0¦900¦1,5¦1,500¦2400 mm¦A, B¦a*¦New¦conrete¦R&amp;D¦壁¦1&#48;¦";
    let occurs = || {
        maybe(word(
            " cardinality=\"optional\"¦ cardinality='prohibited'¦ cardinality=\"Required\"\
             ¦ minOccurs=\"0\"¦ use=\"Optional\"¦ minOccurs=\"1\" maxOccurs=\"1\"\
             ¦ maxOccurs=\"0\"¦ instructions=\"a -- b\"¦ value=\"A\" name=\"B\"\
             ¦ usage=\"prohibited\"¦ odd=\"1\" odder=\"2\"",
        ))
    };
    let value = || maybe(parameter("value", VALUES));
    let kind = seldom(parameter("predefinedType", "SHEAR¦Floor¦USERDEFINED¦"));
    let entity = element(
        "entity",
        vec![seldom(occurs())],
        vec![parameter("name", CLASSES), kind],
    );
    let data_type = word(
        "¦ dataType=\"IFCLABEL\"¦ dataType=\"IfcBoolean\"¦ dataType=\"IFCINTEGER\"\
         ¦ dataType=\"IFCLENGTHMEASURE\"¦ measure=\"Length\"¦ datatype=\"IfcLabel\"\
         ¦ dataType=\"\"¦ dataType=\"\" measure=\"Real\"¦ dataType=\"String\"",
    );
    const NAMES: &str = "FireRating¦IsExternal¦Loadbearing¦Status¦Width¦Other";
    let name =
        prop_oneof![3 => parameter("baseName", NAMES), 1 => parameter("name", NAMES)].boxed();
    let set = parameter(
        "propertySet",
        "Pset_WallCommon¦Pset_DoorCommon¦PSet_WallCommon¦Qto_WallBaseQuantities¦Acme¦Pset_Acme",
    );
    let attribute = parameter(
        "name",
        "Name¦name¦Tag¦OverallWidth¦PredefinedType¦Priority¦IsMilestone¦OwnerHistory¦Nmae",
    );
    let relation = maybe(word(
        " relation=\"IFCRELNESTS\"¦ relation=\"IfcRelVoidsElement\"¦ entity=\"IfcSpace\"",
    ));
    let classification = vec![
        value(),
        maybe(parameter("system", "NL")),
        seldom(parameter("url", "here")),
    ];
    prop_oneof![
        1 => entity.clone(),
        4 => element("property", vec![data_type, occurs()], vec![set, name, value()]),
        3 => element("attribute", vec![occurs()], vec![attribute, value()]),
        1 => element("material", vec![occurs()], vec![value()]),
        1 => element("classification", vec![occurs()], classification),
        1 => element("partOf", vec![relation, seldom(occurs())], vec![maybe(entity)]),
    ]
    .boxed()
}

pub const VERSIONS: &str = "IFC4¦IFC2X3¦IFC4X3_ADD2¦IFC2X3 IFC4¦IFC4X3¦IFC4,IFC2X3¦IFC5";

/// A well-formed file in which `VERSIONS` stands for each `ifcVersion`.
pub fn file() -> Text {
    let occurs = || {
        seldom(word(
            " minOccurs=\"0\"¦ minOccurs=\"0\" maxOccurs=\"0\"¦ maxOccurs=\"2\"\
             ¦ maxOccurs=\"unbounded\"",
        ))
    };
    let class = word("IFCWALL¦IfcDoor¦IFCTASK¦IFCCHIMNEY")
        .prop_map(|class| expand(&format!("<entity>{{name:{class}}}</entity>")));
    let applicability = element(
        "applicability",
        vec![occurs()],
        vec![
            prop_oneof![4 => class, 1 => facet()].boxed(),
            seldom(facet()),
        ],
    );
    let attributes = vec![
        word(" name=\"A\"¦ name=\"B\" identifier=\"1\"¦"),
        word(" ifcVersion=\"VERSIONS\""),
        occurs(),
    ];
    let requirements = element("requirements", vec![], vec![some(facet(), 2)]);
    let specification = element(
        "specification",
        attributes,
        vec![applicability, requirements],
    );
    let old_root = word(
        "<ids>¦<ids schemaLocation=\"a 0.9.xsd\">¦\
         <ids xmlns=\"old\" xsi:schemaLocation=\"a\" xmlns:xs=\"old\">",
    );
    let faulty_info = word("¦<info/>¦<info><date>2025/03/31</date><author>A</author></info>");
    let root = prop_oneof![3 => Just(ROOT.to_owned()), 1 => old_root];
    let info = prop_oneof![3 => Just(INFO.to_owned()), 1 => faulty_info];
    (root, info, vec(specification, 1..3))
        .prop_map(|(root, info, specifications)| {
            let specifications = specifications.join("\n");
            format!("{root}\n{info}<specifications>{specifications}</specifications></ids>")
        })
        .boxed()
}
