//! Reports that a `dataType` is not a type of the IFC version.

use crate::rules::prelude::*;
use crate::sentences::properties as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-datatype",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/properties/unknown-datatype.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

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

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(property) = facet.as_property() else {
        return;
    };
    let Some(data_type) = &property.data_type else {
        return;
    };
    let tree = context.tree;
    let written = &data_type.text;
    let lacks = |version: Version| version.schema().data_type(written).is_none();
    if scope.versions_then_all().all(lacks) {
        context
            .report(data_type.span, sentences::unknown_data_type(written))
            .voids()
            .suggest(tree, data_type, meant_type(written, scope));
    } else if let Some(faulty) = scope.versions_where(lacks) {
        let message = sentences::data_type_not_in(written, &faulty.names);
        let finding = context.report(data_type.span, message);
        if let Some(stand_in) = stand_in(written) {
            finding.advise(&advice::nearest_there(stand_in));
            finding.rewrite(Choice, tree, data_type, stand_in);
        }
    }
}

/// A type's name without `IFC`, and without a prefix as in `xs:string`.
fn bare_name(written: &str) -> &str {
    let local_name = written.rsplit(':').next().unwrap_or_default();
    local_name.trim_start_matches("IFC")
}

fn stand_in(written: &str) -> Option<&'static str> {
    let bare = bare_name(written);
    let (_, stand_in) = STAND_INS.iter().find(|(name, _)| *name == bare)?;
    Some(stand_in)
}

fn meant_type(written: &str, scope: &Scope) -> Option<&'static str> {
    let known = || {
        scope
            .versions()
            .flat_map(|version| version.schema().data_types())
            .map(|data_type| data_type.upper.as_str())
    };
    let bare = bare_name(written);
    if let Some(same) = known().find(|name| name.strip_prefix("IFC") == Some(bare)) {
        return Some(same);
    }
    if let Some(stand_in) = stand_in(written) {
        return Some(stand_in);
    }
    // Some leave off the end of a name such as `IFCLENGTHMEASURE`.
    if let Some(measure) = meant::name(&format!("{written}MEASURE"), known())
        && measure.starts_with(written)
    {
        return Some(measure);
    }
    meant::name(written, known())
}
