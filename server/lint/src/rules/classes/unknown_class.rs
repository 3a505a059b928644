use ids_schema::Class;

use crate::rules::prelude::*;

use crate::rules::patterns::pattern_in_simple_value::looks_like_pattern;
use crate::rules::values::list_in_simple_value::listed_items;

rule! {
    /// An entity names a class that the IFC version does not have.
    ///
    /// A list for several versions may name a class that only one of them has, as long as each has one from the list.
    "unknown-class", Error, Facet(check), r#"
    <applicability><entity><name><simpleValue>[-IFCSLAP-]{+IFCSLAB+}</simpleValue></name></entity></applicability>
    "#
}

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

/// What `version` has in place of another version's class: its new name, or the nearest class above it.
fn counterpart(class: &'static Class, version: Version) -> Option<&'static Class> {
    let renamed = RENAMED
        .iter()
        .filter(|pair| pair.contains(&class.name))
        .flatten()
        .find_map(|name| version.schema().class(name));
    renamed.or_else(|| {
        class
            .lineage()
            .find_map(|each| version.schema().class(each.name))
            .filter(|found| !found.is_abstract)
    })
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(entity) = facet.named_entity() else {
        return;
    };
    let name = &entity.name;
    if looks_like_pattern(name) || listed_items(name).is_some() {
        return;
    }
    let anywhere = |option: &Literal| {
        scope
            .versions()
            .chain(Version::ALL)
            .find_map(|version| version.schema().class(&option.text))
    };
    let names_none = name.options.iter().all(|each| anywhere(each).is_none());
    for option in name
        .options
        .iter()
        .filter(|option| !option.text.trim().is_empty())
    {
        let lacks = |version: Version| version.schema().class(&option.text).is_none();
        let is_covered =
            |version: Version| !entity.classes(version).is_empty() && !scope.versions().all(lacks);
        let is_faulty = |version: &Version| lacks(*version) && !is_covered(*version);
        let (tree, dialect) = (cx.tree, cx.dialect);
        match (anywhere(option), scope.versions_where(is_faulty)) {
            (None, _) => {
                let classes = scope
                    .versions()
                    .flat_map(|version| version.schema().classes())
                    .map(|class| &class.upper);
                let prefixed = if similar::fold(&meant::as_read(&option.text)).starts_with("ifc") {
                    option.text.clone()
                } else {
                    format!("IFC{}", option.text)
                };
                let finding = cx.report(
                    option.span,
                    format!("IFC has no class {}", words::name(&option.text)),
                );
                finding.voids_if(names_none);
                match option.text.split_once(['.', '/']).filter(|(class, _)| {
                    Version::ALL
                        .iter()
                        .any(|each| each.schema().class(class).is_some())
                }) {
                    Some((class, kind)) => {
                        finding.message += "; the class and its predefined type are two parameters";
                        let parameter = tree
                            .node(name.node)
                            .parent()
                            .filter(|_| name.is_simple && entity.predefined_type.is_none());
                        let edits = parameter.map(|parameter| {
                            let kind = Xml::parameter("predefinedType", kind);
                            [
                                edits::set_literal(tree, option, class),
                                edits::insert_after(parameter, &[kind], dialect),
                            ]
                        });
                        finding.fix(Unsafe, "Split it in two", edits.into_iter().flatten())
                    }
                    None => finding.suggest(tree, option, meant::name(&prefixed, classes)),
                };
            }
            (Some(class), Some(versions)) => {
                let finding =
                    cx.report(option.span, format!("{} is not in {versions}", class.upper));
                let Some(other) = scope
                    .versions()
                    .find(is_faulty)
                    .and_then(|version| counterpart(class, version))
                else {
                    continue;
                };
                finding.message += &format!("; the nearest there is {}", other.upper);
                let is_wider = class.lineage().any(|above| above.name == other.name);
                if scope.versions().all(lacks) && !(is_wider && is_ban(facet, scope)) {
                    finding.rewrite(Choice, tree, option, &other.upper);
                }
            }
            _ => {}
        }
    }
}
