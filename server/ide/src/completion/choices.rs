//! The names and values that a parameter can hold.

use std::borrow::Cow;

use ids_lint::Scope;
use ids_schema::{Base, Class, MATERIAL_CATEGORIES, PropertySet, Version};
use ids_spec::{Cardinality, Facet, FacetKind, Property, edits};
use ids_syntax::Edit;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Completion, CompletionKind, Context, from_model};
use crate::cursor::{Role, selected, versions};
use crate::sets;

const OWN_TYPE: &str = "the standard's type";

#[derive(Default)]
pub(super) struct Choice<'a> {
    pub text: Cow<'a, str>,
    pub kind: CompletionKind,
    pub detail: Cow<'a, str>,
    /// How many elements of the models have it, in words.
    pub count: Option<String>,
    /// A property's set and type.
    pub set: Option<&'a str>,
    pub data_type: Option<&'a str>,
    /// The versions that have it, where one of the specification's does not.
    pub only_in: Option<Vec<Version>>,
}

impl<'a> Choice<'a> {
    pub fn new(text: impl Into<Cow<'a, str>>, kind: CompletionKind) -> Choice<'a> {
        Choice {
            text: text.into(),
            kind,
            ..Choice::default()
        }
    }

    pub fn detail(self, detail: impl Into<Cow<'a, str>>) -> Choice<'a> {
        Choice {
            detail: detail.into(),
            ..self
        }
    }

    pub fn property(set: &'a str, name: &'a str, data_type: Option<&'a str>) -> Choice<'a> {
        Choice {
            set: Some(set),
            data_type,
            ..Choice::new(name, CompletionKind::Property)
        }
    }

    /// Editors indent an item's lines and convert its tabs, so a text that has either would come out changed.
    pub fn is_writable(&self) -> bool {
        let is_writable = |text: &str| !text.is_empty() && !text.contains(char::is_control);
        is_writable(&self.text) && self.set.is_none_or(is_writable)
    }

    /// "IFCLABEL in Pset_WallCommon, 412 in the model"
    pub fn full_detail(&self) -> String {
        let data_type = self
            .data_type
            .map_or(String::new(), |name| name.to_ascii_uppercase() + " ");
        let own = self.set.map_or(self.detail.to_string(), |set| {
            format!("{data_type}in {set}")
        });
        let only_in = self
            .only_in
            .as_ref()
            .map(|versions| format!("only in {}", ids_spec::words::list(versions, "and")));
        [Some(own), self.count.clone(), only_in]
            .into_iter()
            .flatten()
            .filter(|part| !part.is_empty())
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// Offers the choices that match, each as `write` makes it.
pub(super) fn offer(
    cx: &mut Context,
    choices: Vec<Choice>,
    write: impl Fn(&Context, &str) -> Option<Completion>,
) {
    let choices = choices.into_iter().filter(Choice::is_writable);
    for (score, choice) in cx
        .query
        .best(choices, |choice| &choice.text)
        .into_iter()
        .take(cx.most())
    {
        let Some(mut item) = write(cx, &choice.text) else {
            continue;
        };
        item.other_edits.extend(
            companions(cx, &choice)
                .iter()
                .map(|edit| edit.shifted(cx.cursor.origin)),
        );
        cx.items.push((
            score,
            Completion {
                kind: choice.kind,
                detail: choice.full_detail(),
                ..item
            },
        ));
    }
}

/// Accepting a property sets its `dataType`, and its set if that is still empty.
fn companions(cx: &Context, choice: &Choice) -> Vec<Edit> {
    let facet = cx.cursor.facet().filter(|_| choice.set.is_some());
    let Some((facet, property)) = facet.and_then(|facet| Some((facet, facet.as_property()?)))
    else {
        return Vec::new();
    };
    let (tree, is_alone) = (cx.cursor.tree, property.name.options.len() < 2);
    let data_type = choice
        .data_type
        .map(str::to_ascii_uppercase)
        .filter(|name| {
            is_alone
                && facet.cardinality != Cardinality::Prohibited
                && property
                    .data_type
                    .as_ref()
                    .is_none_or(|old| old.text != *name)
        });
    let set = property
        .set
        .single()
        .filter(|set| set.text.is_empty())
        .zip(choice.set);
    let data_type =
        data_type.map(|name| edits::set_attribute(tree.node(facet.node), "dataType", &name));
    data_type
        .into_iter()
        .chain(set.map(|(empty, set)| edits::set_literal(tree, empty, set)))
        .collect()
}

/// What the models have comes first, with its counts. Then comes what IFC defines.
pub(super) fn of<'a>(cx: &Context<'a>, role: Role) -> Vec<Choice<'a>> {
    let Some((scope, facet)) = cx.cursor.scope().zip(cx.cursor.facet()) else {
        return Vec::new();
    };
    let defined = in_versions(scope, |version| match role {
        Role::Class => classes(scope, Some(facet), version),
        Role::PredefinedType => {
            let classes = facet
                .named_entity()
                .into_iter()
                .flat_map(|entity| entity.classes(version).classes(version));
            classes
                .flat_map(Class::predefined_types)
                .map(|word| Choice::new(word, CompletionKind::Value))
                .collect()
        }
        Role::Attribute => attributes(scope, version),
        Role::Set => {
            let choice = |(set, suits): (&'a PropertySet, bool)| {
                let classes = if suits {
                    "".into()
                } else {
                    format!("for {}", set.classes.first().map_or("", |class| class))
                };
                Choice::new(&*set.name, CompletionKind::Set).detail(classes)
            };
            sets::ranked(scope, version)
                .into_iter()
                .map(choice)
                .collect()
        }
        Role::Property => properties(cx, scope, facet.as_property(), version),
        Role::Value => values(scope, facet, version),
        Role::System => Vec::new(),
    });
    merged(from_model::choices(cx, Some(facet), role), defined)
}

/// Those that the enumeration around the cursor does not list yet.
pub(super) fn unlisted<'a>(cx: &Context<'a>, role: Role) -> Vec<Choice<'a>> {
    let options = cx
        .cursor
        .parameter()
        .into_iter()
        .flat_map(|(_, value)| &value.options);
    let listed: FxHashSet<_> = options
        .filter(|option| !option.span.touches(cx.cursor.at))
        .map(|option| &*option.text)
        .collect();
    of(cx, role)
        .into_iter()
        .filter(|choice| !listed.contains(&*choice.text))
        .collect()
}

/// Each choice once. Those that only some of the specification's versions have come last.
pub(super) fn in_versions<'a>(
    scope: &Scope,
    of: impl Fn(Version) -> Vec<Choice<'a>>,
) -> Vec<Choice<'a>> {
    let (listed, mut all) = (
        versions(scope.specification),
        Vec::<(Choice, [bool; 3])>::new(),
    );
    let mut places = FxHashMap::default();
    for &version in listed.iter().rev() {
        for choice in of(version) {
            let place = *places
                .entry((choice.text.clone(), choice.set))
                .or_insert(all.len());
            if place == all.len() {
                all.push((choice, [false; 3]));
            } else if all[place].0.data_type != choice.data_type {
                // No one type is right in every version.
                all[place].0.data_type = None;
            }
            all[place].1[version as usize] = true;
        }
    }
    let mut all: Vec<_> = all
        .into_iter()
        .map(|(choice, has)| {
            let having = || {
                listed
                    .iter()
                    .copied()
                    .filter(|&version| has[version as usize])
            };
            Choice {
                only_in: (having().count() < listed.len()).then(|| having().collect()),
                ..choice
            }
        })
        .collect();
    all.sort_by_key(|choice| choice.only_in.is_some());
    all
}

pub(super) fn merged<'a>(mut found: Vec<Choice<'a>>, defined: Vec<Choice<'a>>) -> Vec<Choice<'a>> {
    let places: FxHashMap<_, _> = found
        .iter()
        .map(|choice| (choice.text.clone(), choice.set))
        .zip(0..)
        .collect();
    for choice in defined {
        match places.get(&(choice.text.clone(), choice.set)) {
            Some(&place) => {
                // The audit holds a standard property to the standard's type, whatever the model has.
                let own: &mut Choice = &mut found[place];
                *own = Choice {
                    count: own.count.take(),
                    data_type: choice.data_type.or(own.data_type),
                    ..choice
                };
            }
            None => found.push(choice),
        }
    }
    found
}

/// The classes that a model can hold: building elements first, then other objects, types, and the rest.
pub(super) fn classes<'a>(
    scope: &Scope,
    facet: Option<&Facet>,
    version: Version,
) -> Vec<Choice<'a>> {
    let schema = version.schema();
    let allowed = match facet.map(|facet| (&facet.kind, facet.is_requirement)) {
        Some((FacetKind::PartOf(part_of), _)) => Some(part_of.relation.map_or_else(
            || schema.families(&["IfcObjectDefinition"]),
            |each| each.wholes(version),
        )),
        _ => None,
    };
    let first = facet
        .filter(|facet| facet.is_requirement && allowed.is_none())
        .map(|_| scope.selected(version));
    let groups = [
        &[
            "IfcBuildingElement",
            "IfcBuiltElement",
            "IfcSpatialStructureElement",
        ][..],
        &["IfcProduct"],
        &["IfcObjectDefinition"],
    ];
    let groups: Vec<_> = first
        .into_iter()
        .chain(groups.map(|roots| schema.families(roots)))
        .collect();
    let is_allowed = |class: &&Class| {
        !class.is_abstract && allowed.is_none_or(|allowed| allowed.contains(class.id))
    };
    let mut all: Vec<_> = schema.classes().iter().filter(is_allowed).collect();
    all.sort_by_cached_key(|class| {
        (
            groups
                .iter()
                .take_while(|group| !group.contains(class.id))
                .count(),
            &class.upper,
        )
    });
    all.into_iter()
        .map(|class| Choice::new(&*class.upper, CompletionKind::Class).detail(class.name))
        .collect()
}

/// Explicit attributes only. Those that can be compared with a value come first.
pub(super) fn attributes<'a>(scope: &Scope, version: Version) -> Vec<Choice<'a>> {
    let classes = selected(scope, version);
    let mut all: Vec<_> = if classes.len() > 50
        && scope
            .specification
            .entity()
            .is_none_or(|entity| entity.classes(version).is_empty())
    {
        version
            .schema()
            .class("IfcElement")
            .map_or_else(Vec::new, Class::attributes)
            .into_iter()
            .chain(version.schema().attributes())
            .collect()
    } else {
        classes
            .classes(version)
            .flat_map(Class::attributes)
            .collect()
    };
    let mut seen = FxHashSet::default();
    all.retain(|attribute| seen.insert(attribute.name));
    all.sort_by_cached_key(|attribute| attribute.base().is_none());
    all.into_iter()
        .map(|each| Choice::new(each.name, CompletionKind::Attribute).detail(each.type_name))
        .collect()
}

/// The properties that match what is typed, of the facet's sets or, if it names none, of all that suit the classes.
pub(super) fn properties<'a>(
    cx: &Context,
    scope: &Scope<'a>,
    facet: Option<&Property>,
    version: Version,
) -> Vec<Choice<'a>> {
    let sets: Vec<_> = match facet.map(|facet| &facet.set).filter(|set| is_given(set)) {
        Some(wanted) => scope
            .sets(version)
            .filter(|set| wanted.matches_text(&set.name))
            .collect(),
        None => sets::ranked(scope, version)
            .into_iter()
            .filter_map(|(set, suits)| suits.then_some(set))
            .collect(),
    };
    let all = sets
        .into_iter()
        .flat_map(|set| sets::supported(set).map(move |template| (set, template)));
    let best = cx
        .query
        .best(all, |(_, template)| &template.name)
        .into_iter()
        .take(cx.most());
    best.map(|(_, (set, template))| {
        Choice::property(&set.name, &template.name, sets::data_type(template))
    })
    .collect()
}

pub(super) fn is_given(value: &ids_spec::Value) -> bool {
    !value.is_blank() && value.single().is_none_or(|only| !only.text.is_empty())
}

fn values<'a>(scope: &Scope<'a>, facet: &Facet, version: Version) -> Vec<Choice<'a>> {
    let word = |word: &'a str| Choice::new(word, CompletionKind::Value);
    if let FacetKind::Material(_) = facet.kind {
        return MATERIAL_CATEGORIES
            .map(|category| word(category).detail("a recommended category"))
            .into();
    }
    let templates = facet
        .as_property()
        .map_or_else(Vec::new, |property| scope.templates(property, version));
    let listed = templates
        .into_iter()
        .flat_map(|template| &template.values)
        .map(|value| &**value);
    let typed = scope.data_types(facet).into_iter().flat_map(|data_type| {
        let is_boolean = matches!(data_type.base, Some(Base::Boolean | Base::Logical));
        data_type
            .values()
            .chain(["true", "false"].into_iter().filter(move |_| is_boolean))
    });
    let mut all: Vec<_> = listed.map(word).collect();
    for each in typed {
        all.push(word(each));
    }
    all
}

/// The property's own type first, then those in common use.
pub(super) fn data_types<'a>(cx: &Context<'a>) -> Vec<Choice<'a>> {
    const COMMON: [&str; 9] = [
        "IfcLabel",
        "IfcText",
        "IfcIdentifier",
        "IfcBoolean",
        "IfcInteger",
        "IfcReal",
        "IfcLengthMeasure",
        "IfcAreaMeasure",
        "IfcVolumeMeasure",
    ];
    let Some((scope, property)) = cx
        .cursor
        .scope()
        .zip(cx.cursor.facet().and_then(Facet::as_property))
    else {
        return Vec::new();
    };
    let defined = in_versions(scope, |version| {
        let own: Vec<_> = scope
            .templates(property, version)
            .into_iter()
            .flat_map(|template| &template.data_types)
            .collect();
        let is_own = |name: &str| own.iter().any(|each| each.eq_ignore_ascii_case(name));
        let mut all: Vec<_> = version
            .schema()
            .data_types()
            .iter()
            .filter(|each| each.base.is_some())
            .collect();
        all.sort_by_cached_key(|each| {
            (
                !is_own(each.name),
                COMMON.iter().take_while(|name| **name != each.name).count(),
                each.is_enumeration(),
            )
        });
        let detail = |each: &ids_schema::DataType| {
            if is_own(each.name) {
                OWN_TYPE
            } else {
                each.si_unit.unwrap_or_default()
            }
        };
        all.into_iter()
            .map(|each| Choice::new(&*each.upper, CompletionKind::DataType).detail(detail(each)))
            .collect()
    });
    let mut all = merged(from_model::data_types(cx, property), defined);
    all.sort_by_key(|choice| choice.detail != OWN_TYPE);
    all
}
