//! Changes that mend no fault, but save typing.

use ids_lint::{Analysis, Scope};
use ids_schema::{Base, Scalar};
use ids_spec::grammar::{Format, Shape};
use ids_spec::{Cardinality, Dialect, Facet, Value, Xml, edits, pattern, words};
use ids_syntax::Edit;

use crate::cursor::{Cursor, Role, versions};
use crate::sets;

#[derive(Debug)]
pub struct Refactoring {
    pub title: String,
    pub edits: Vec<Edit>,
}

/// The refactorings at a cursor, the most local first.
pub fn refactorings(analysis: &Analysis, offset: usize) -> Vec<Refactoring> {
    let cursor = Cursor::new(analysis, offset);
    let Some(scope) = cursor.scope().filter(|_| cursor.tree.errors().is_empty()) else {
        return Vec::new();
    };
    let mut offers = Offers {
        cursor: &cursor,
        scope,
        dialect: analysis.dialect(),
        all: Vec::new(),
    };
    if let Some(facet) = cursor.facet() {
        let parameter = cursor.parameter().map(|(_, value)| value).or(facet.value());
        parameter
            .into_iter()
            .for_each(|value| offers.value_forms(facet, value));
        offers.subclasses(facet);
        offers.whole_set(facet);
        offers.facet_cardinalities(facet);
    }
    if cursor.facet().is_none_or(|facet| !facet.is_requirement) {
        offers.specification_cardinalities();
    }
    offers.duplicate();
    offers.all
}

struct Offers<'a> {
    cursor: &'a Cursor<'a>,
    scope: &'a Scope<'a>,
    dialect: &'a Dialect,
    all: Vec<Refactoring>,
}

impl Offers<'_> {
    fn add(&mut self, title: impl Into<String>, edits: impl IntoIterator<Item = Edit>) {
        let edits = self
            .cursor
            .analysis
            .place(&edits.into_iter().collect::<Vec<_>>(), self.cursor.origin);
        self.all.extend((!edits.is_empty()).then(|| Refactoring {
            title: title.into(),
            edits,
        }));
    }

    /// Each form allows what the value allowed before.
    fn value_forms(&mut self, facet: &Facet, value: &Value) {
        let node = self.cursor.tree.node(value.node);
        if value.options.is_empty()
            || !value.patterns.is_empty()
            || !value.bounds.is_empty()
            || node.source().contains("<!--")
        {
            return;
        }
        let bases = self.scope.bases(value, facet);
        let base = bases.first().copied().unwrap_or(Base::String);
        let mut forms = Vec::new();
        match value.single() {
            Some(only) if value.is_simple => {
                forms.push(("an enumeration", Xml::enumeration(base, [&only.text])))
            }
            Some(only) => forms.push(("a simple value", Xml::simple(&only.text))),
            None => {}
        }
        if base == Base::String {
            let options: Vec<_> = value
                .options
                .iter()
                .map(|option| pattern::escape(&option.text))
                .collect();
            // A pattern matches no number, and unlike a listed class it minds the case.
            let is_class = facet
                .named_entity()
                .is_some_and(|entity| std::ptr::eq(&entity.name, value));
            let is_miscased = is_class
                && options
                    .iter()
                    .any(|option| option.contains(char::is_lowercase));
            let may_be_number = bases != [Base::String]
                && value.options.iter().any(|option| option.number.is_some());
            if !is_miscased && !may_be_number {
                forms.push(("a pattern", Xml::pattern(options.join("|"))));
            }
        } else if let Some(only) = value
            .single()
            .filter(|_| !matches!(base, Base::Boolean | Base::Logical))
        {
            forms.push(("a range", Xml::range(base, &only.text, &only.text)));
        }
        for (form, xml) in forms {
            self.add(
                format!("Turn the value into {form}"),
                [edits::replace(node, &xml, self.dialect)],
            );
        }
    }

    fn subclasses(&mut self, facet: &Facet) {
        let Some(entity) = facet.named_entity() else {
            return;
        };
        let under_cursor = self
            .cursor
            .option()
            .filter(|(role, _)| *role == Role::Class)
            .map(|(_, option)| option);
        let Some(option) = under_cursor.or(entity.name.options.first()) else {
            return;
        };
        let versions = versions(self.scope.specification);
        let classes = versions
            .iter()
            .filter_map(|version| version.schema().class(&option.text));
        let mut names: Vec<_> = classes
            .flat_map(|class| class.concrete_subclasses())
            .map(|class| &class.upper)
            .collect();
        names.retain(|name| entity.name.allows(&Scalar::Text(name.as_str().into())));
        let edit = edits::add_options(
            self.cursor.tree,
            &entity.name,
            names,
            Base::String,
            self.dialect,
        );
        self.add(
            format!("Add the subclasses of {}", words::name(&option.text)),
            edit,
        );
    }

    fn whole_set(&mut self, facet: &Facet) {
        let specification = self.scope.specification;
        let is_asked_for = facet.is_requirement && facet.cardinality != Cardinality::Prohibited;
        let Some(name) = facet
            .as_property()
            .filter(|_| is_asked_for)
            .and_then(|each| each.set.single())
        else {
            return;
        };
        let definitions: Vec<_> = versions(specification)
            .iter()
            .filter_map(|&version| self.scope.set(&name.text, version))
            .collect();
        let named = || {
            specification
                .facets()
                .filter_map(Facet::as_property)
                .filter(|each| each.set.matches_text(&name.text))
        };
        let templates = definitions
            .first()
            .into_iter()
            .flat_map(|set| sets::supported(set));
        let missing: Vec<_> = templates
            .filter(|template| !named().any(|each| each.name.matches_text(&template.name)))
            .filter_map(|template| {
                let twins: Vec<_> = definitions
                    .iter()
                    .map(|set| set.property(&template.name))
                    .collect::<Option<_>>()?;
                let agree = twins
                    .iter()
                    .all(|twin| twin.data_types == template.data_types);
                Some(Xml::property(
                    &name.text,
                    &template.name,
                    sets::data_type(template)
                        .filter(|_| agree)
                        .map(str::to_ascii_uppercase),
                ))
            })
            .collect();
        let edit = (!missing.is_empty()).then(|| {
            edits::insert_after(self.cursor.tree.node(facet.node), &missing, self.dialect)
        });
        self.add(
            format!("Require all properties of {}", words::name(&name.text)),
            edit,
        );
    }

    fn facet_cardinalities(&mut self, facet: &Facet) {
        let node = self.cursor.tree.node(facet.node);
        let format = Shape::of(node)
            .and_then(|shape| shape.attribute("cardinality"))
            .map(|attribute| attribute.format);
        let Some(Format::OneOf(allowed)) = format else {
            return;
        };
        for cardinality in Cardinality::ALL
            .into_iter()
            .filter(|&each| each != facet.cardinality && allowed.contains(&each.name()))
        {
            // "Optional" sounds like a milder ban, but would make the banned value the only one allowed.
            let is_banned_value =
                facet.cardinality == Cardinality::Prohibited && facet.value().is_some();
            if is_banned_value && cardinality == Cardinality::Optional {
                continue;
            }
            let mut changes = vec![edits::set_attribute(
                node,
                "cardinality",
                cardinality.name(),
            )];
            // Only what IDS allows is offered. A prohibited property has no `dataType`, which a value would need.
            match (facet.as_property(), cardinality) {
                (Some(property), Cardinality::Prohibited) if property.value.is_some() => continue,
                (Some(_), Cardinality::Prohibited) => {
                    changes.extend(edits::remove_attribute(node, "dataType"))
                }
                (Some(property), _) if property.data_type.is_none() => {
                    match self.scope.standard_type(property) {
                        Some(standard) => {
                            changes.push(edits::set_attribute(node, "dataType", &standard.upper))
                        }
                        None if cardinality == Cardinality::Optional => continue,
                        None => {}
                    }
                }
                (None, Cardinality::Optional) if facet.value().is_none() => continue,
                _ => {}
            }
            self.add(
                format!("Make this requirement {}", cardinality.name()),
                changes,
            );
        }
    }

    fn specification_cardinalities(&mut self) {
        let specification = self.scope.specification;
        let Some(applicability) = specification.node().child("applicability") else {
            return;
        };
        let is_possible =
            |each| each != Cardinality::Prohibited || specification.requirements.is_empty();
        for cardinality in Cardinality::ALL
            .into_iter()
            .filter(|&each| each != specification.cardinality && is_possible(each))
        {
            self.add(
                format!("Make the specification {}", cardinality.name()),
                edits::set_occurs(applicability, cardinality),
            );
        }
    }

    /// The copy gets a name of its own and no identifier, which must not repeat.
    fn duplicate(&mut self) {
        let (specification, node) = (self.scope.specification, self.scope.specification.node());
        let name = edits::set_attribute(node, "name", &format!("{} (copy)", specification.name));
        let changes: Vec<_> = edits::remove_attribute(node, "identifier")
            .into_iter()
            .chain([name])
            .collect();
        let indentation =
            edits::indentation_at(self.cursor.analysis.document().text(), self.cursor.origin);
        let copy = format!(
            "{}{indentation}{}",
            self.dialect.newline,
            ids_syntax::apply_edits(node.source(), &changes)
        );
        self.add(
            "Duplicate the specification",
            [Edit::insert(node.span().end, copy)],
        );
    }
}
