//! Reports that an entity names a class that the IFC version does not have.

use ids_schema::Class;
use ids_spec::{Dialect, Entity};

use crate::rules::ban::is_ban;
use crate::rules::mistaken_values::{looks_like_list, looks_like_pattern};
use crate::rules::parameters::filled_options;
use crate::rules::prelude::*;
use crate::sentences::classes as sentences;

pub static RULE: Rule = Rule {
    code: "unknown-class",
    level: Severity::Error,
    page: include_str!("../../sentences/pages/classes/unknown-class.md"),
};

pub(crate) const CHECK: Check = Check::Facet(check);

/// Classes that a later version renamed.
const RENAMED: [[&str; 2]; 6] = [
    ["IfcBuildingElement", "IfcBuiltElement"],
    ["IfcBuildingElementType", "IfcBuiltElementType"],
    ["IfcDoorStyle", "IfcDoorType"],
    ["IfcWindowStyle", "IfcWindowType"],
    [
        "IfcElectricDistributionPoint",
        "IfcElectricDistributionBoard",
    ],
    ["IfcGasTerminalType", "IfcBurnerType"],
];

fn check(facet: &Facet, scope: &Scope, context: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    if looks_like_pattern(&entity.name) || looks_like_list(&entity.name) {
        return;
    }
    let mut options = entity.name.options.iter();
    let all_are_unknown = options.all(|option| find_class(&option.text, scope).is_none());
    for option in filled_options(&entity.name) {
        if let Some(class) = find_class(&option.text, scope) {
            check_versions(option, class, entity, facet, scope, context);
        } else {
            report_unknown(option, entity, scope, context).voids_if(all_are_unknown);
        }
    }
}

/// The class of this name in any IFC version.
fn find_class(name: &str, scope: &Scope) -> Option<&'static Class> {
    scope
        .versions_then_all()
        .find_map(|version| version.schema().class(name))
}

fn report_unknown<'a>(
    option: &Literal,
    entity: &Entity,
    scope: &Scope,
    context: &'a mut Context,
) -> &'a mut Finding {
    let tree = context.tree;
    let dialect = context.dialect;
    let finding = context.report(option.span, sentences::unknown_class(&option.text));
    // Some write a class with its predefined type, as in `IFCSLAB.FLOOR`.
    if let Some((class, predefined_type)) = option.text.split_once(['.', '/'])
        && find_class(class, scope).is_some()
    {
        finding.advise(sentences::CLASS_AND_TYPE_ARE_APART);
        if let Some(addition) = add_predefined_type(predefined_type, entity, tree, dialect) {
            let shortening = edits::set_literal(tree, option, class);
            finding.fix(Unsafe, titles::SPLIT_IN_TWO, [shortening, addition]);
        }
        return finding;
    }
    finding.suggest(tree, option, nearest_class(&option.text, scope))
}

/// This works only for an entity that names one class, and has no predefined type yet.
fn add_predefined_type(
    text: &str,
    entity: &Entity,
    tree: &Tree,
    dialect: &Dialect,
) -> Option<Edit> {
    if !entity.name.is_simple || entity.predefined_type.is_some() {
        return None;
    }
    let name = tree.node(entity.name.node).parent()?;
    let predefined_type = Xml::parameter("predefinedType", text);
    Some(edits::insert_after(name, &[predefined_type], dialect))
}

fn nearest_class(written: &str, scope: &Scope) -> Option<&'static String> {
    let has_prefix = similar::fold(&meant::as_read(written)).starts_with("ifc");
    let prefix = if has_prefix { "" } else { "IFC" };
    let names = scope
        .versions()
        .flat_map(|version| version.schema().classes())
        .map(|class| &class.upper);
    meant::name(&format!("{prefix}{written}"), names)
}

/// Checks that a class of some IFC version is in the versions that the specification lists.
fn check_versions(
    option: &Literal,
    class: &'static Class,
    entity: &Entity,
    facet: &Facet,
    scope: &Scope,
    context: &mut Context,
) {
    let lacks = |version: Version| version.schema().class(&option.text).is_none();
    let all_lack = scope.versions().all(lacks);
    // A list for several versions may have a class for each of them.
    let is_faulty = |version| lacks(version) && (all_lack || entity.classes(version).is_empty());
    let Some(faulty) = scope.versions_where(is_faulty) else {
        return;
    };

    let tree = context.tree;
    let message = sentences::class_not_in(&class.upper, &faulty.names);
    let finding = context.report(option.span, message);
    let Some(counterpart) = counterpart(class, faulty.first) else {
        return;
    };
    finding.advise(&advice::nearest_there(&counterpart.upper));
    let is_wider = class.lineage().any(|above| above.name == counterpart.name);
    let would_widen_ban = is_wider && is_ban(facet, scope);
    if all_lack && !would_widen_ban {
        finding.rewrite(Choice, tree, option, &counterpart.upper);
    }
}

/// What `version` has in place of a class that it lacks: its other name, or the nearest above it.
fn counterpart(class: &'static Class, version: Version) -> Option<&'static Class> {
    let schema = version.schema();
    if let Some(names) = RENAMED.iter().find(|names| names.contains(&class.name))
        && let Some(renamed) = names.iter().find_map(|name| schema.class(name))
    {
        return Some(renamed);
    }
    let nearest = class.lineage().find_map(|above| schema.class(above.name))?;
    (!nearest.is_abstract).then_some(nearest)
}
