use crate::rules::prelude::*;

rule! {
    /// A `dataType` is not a type of the IFC version.
    ///
    /// No property can have it. IFC2X3 lacks the dates and several measures of later versions.
    "unknown-datatype", Error, Facet(check), r#"
    <property dataType="[-IFCLABLE-]{+IFCLABEL+}">
      <propertySet><simpleValue>Acme_Fire</simpleValue></propertySet>
      <baseName><simpleValue>Rating</simpleValue></baseName>
    </property>
    "#
}

/// What people write for a type, and what stands for a later type in IFC2X3.
const STAND_INS: [(&str, &str); 13] = [
    ("STRING", "IFCLABEL"),
    ("BOOL", "IFCBOOLEAN"),
    ("INT", "IFCINTEGER"),
    ("NUMBER", "IFCREAL"),
    ("DOUBLE", "IFCREAL"),
    ("DECIMAL", "IFCREAL"),
    ("FLOAT", "IFCREAL"),
    ("NONNEGATIVELENGTHMEASURE", "IFCLENGTHMEASURE"),
    ("POSITIVEINTEGER", "IFCINTEGER"),
    ("DURATION", "IFCTIMEMEASURE"),
    ("DATE", "IFCLABEL"),
    ("DATETIME", "IFCLABEL"),
    ("URIREFERENCE", "IFCTEXT"),
];

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(written) = facet
        .as_property()
        .and_then(|property| property.data_type.as_ref())
    else {
        return;
    };
    let lacks = |version: &Version| version.schema().data_type(&written.text).is_none();
    let (tree, name) = (cx.tree, words::name(&written.text));
    // Some write the XML Schema type, as in `xs:string`.
    let bare = written
        .text
        .rsplit(':')
        .next()
        .unwrap_or_default()
        .trim_start_matches("IFC");
    let stand_in = STAND_INS
        .iter()
        .find(|(other, _)| *other == bare)
        .map(|(_, known)| *known);
    if scope
        .versions()
        .chain(Version::ALL)
        .all(|version| lacks(&version))
    {
        let known = || {
            scope
                .versions()
                .flat_map(|version| version.schema().data_types())
                .map(|each| each.upper.as_str())
        };
        let same_name = known().find(|known| known.strip_prefix("IFC") == Some(bare));
        let meant = same_name.or(stand_in).or_else(|| {
            meant::name(&format!("{}MEASURE", written.text), known())
                .filter(|each| each.starts_with(&written.text))
        });
        cx.report(written.span, format!("IFC has no data type {name}"))
            .voids()
            .suggest(
                tree,
                written,
                meant.or_else(|| meant::name(&written.text, known())),
            );
    } else if let Some(versions) = scope.versions_where(lacks) {
        let finding = cx.report(written.span, format!("{name} is not in {versions}"));
        if let Some(stand_in) = stand_in {
            finding.message += &format!("; the nearest there is {stand_in}");
            finding.rewrite(Choice, tree, written, stand_in);
        }
    }
}
