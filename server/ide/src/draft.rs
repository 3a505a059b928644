//! A first IDS from a reference model: for each class, what all of its elements have.

use std::sync::Arc;

use ids_check::Case;
use ids_lint::{Analysis, Levels};
use ids_model::{Entity, Link, Model, Property, Symbol};
use ids_schema::{Base, Class, Relation, Scalar, Version};
use ids_spec::{Dialect, Xml, lexical, words};
use ids_syntax::{Span, escape_attribute};
use rustc_hash::FxHashMap;

/// Ways to write one requirement, the strictest last.
type Forms = Vec<Xml>;

/// A whole IDS that passes on `model` and has no diagnostics. With `href`, it links the model.
pub fn draft(model: &Model, title: &str, href: Option<&str>) -> String {
    let version = model.version();
    // Types are checked through their occurrences, unless the model is a library of types.
    let root = if model.family("IfcElement").next().is_some() {
        "IfcObject"
    } else {
        "IfcObjectDefinition"
    };
    let present = version
        .schema()
        .families(&[root, "IfcContext"])
        .classes(version);
    let mut classes: Vec<_> = present
        .filter(|class| !model.instances(class.id).is_empty())
        .map(Class::general_case)
        .collect();
    classes.sort_by_key(|class| class.name);
    classes.dedup();
    let mut specifications: Vec<_> = classes
        .into_iter()
        .filter_map(|class| specification(model, class))
        .collect();
    if specifications.is_empty() {
        specifications.push(placeholder(version));
    }
    let link = href.map_or(String::new(), |href| {
        format!("<?ids-model href=\"{}\"?>\n", escape_attribute(href))
    });
    format!(
        "{}\n{link}{}\n",
        Xml::DECLARATION,
        write(title, specifications)
    )
}

fn write(title: &str, specifications: Vec<Xml>) -> String {
    let title = Some(title.trim())
        .filter(|title| !title.is_empty())
        .unwrap_or("Draft");
    Xml::document(title.into(), specifications).write(&Dialect::default(), "")
}

/// An IDS needs one specification, also for a model with no objects.
fn placeholder(version: Version) -> Xml {
    let project = Xml::new("entity").child(Xml::parameter("name", "IFCPROJECT"));
    Xml::new("specification")
        .with("name", "Projects")
        .with("ifcVersion", version.name())
        .child(
            Xml::new("applicability")
                .with("minOccurs", "0")
                .with("maxOccurs", "unbounded")
                .child(project),
        )
        .child(
            Xml::new("requirements")
                .child(Xml::new("attribute").child(Xml::parameter("name", "GlobalId"))),
        )
}

/// Exporters break rules that an IDS must keep, so each requirement is weakened until the audit has nothing to say.
fn specification(model: &Model, class: &'static Class) -> Option<Xml> {
    let is_case =
        |each: &'static Class| each.general_case() == class && class.version != Version::Ifc4x3;
    let is_listed = |each: &&'static Class| {
        *each == class || is_case(each) || !model.instances(each.id).is_empty()
    };
    let classes: Vec<_> = class.family().iter().filter(is_listed).collect();
    let elements: Vec<_> = classes
        .iter()
        .flat_map(|class| model.instances(class.id))
        .copied()
        .collect();
    let names = match classes[..] {
        [only] => Xml::simple(&only.upper),
        _ => Xml::enumeration(Base::String, classes.iter().map(|class| &class.upper)),
    };
    let entity = Xml::new("entity").child(Xml::new("name").child(names));
    let mut name = words::plural(&words::class_noun(class));
    name[..1].make_ascii_uppercase();

    let shared = Shared {
        model,
        elements: &elements,
    };
    let plain = [
        shared.predefined_type(&entity),
        shared.wholes(),
        shared.classifications(),
        shared.attributes(class),
    ];
    let mut candidates: Vec<Forms> = plain
        .into_iter()
        .flatten()
        .map(|facet| vec![facet])
        .collect();
    candidates.extend(shared.properties());
    candidates.extend(shared.material().map(|facet| vec![facet]));
    loop {
        let requirements: Vec<_> = candidates
            .iter()
            .filter_map(|forms| forms.last().cloned())
            .collect();
        let applicability = Xml::new("applicability")
            .with("minOccurs", "1")
            .with("maxOccurs", "unbounded");
        let xml = Xml::new("specification")
            .with("name", &name)
            .with("ifcVersion", class.version.name())
            .child(applicability.child(entity.clone()))
            .children(
                (!requirements.is_empty()).then(|| Xml::new("requirements").children(requirements)),
            );
        let (is_clean, faulty) = audit(&xml, model);
        if faulty.is_empty() {
            return is_clean.then_some(xml);
        }
        faulty
            .into_iter()
            .for_each(|index| drop(candidates[index].pop()));
        candidates.retain(|forms| !forms.is_empty());
    }
}

/// Whether a specification has no diagnostic, and which of its requirements have one or fail.
fn audit(specification: &Xml, model: &Model) -> (bool, Vec<usize>) {
    let analysis = Analysis::new(write("", vec![specification.clone()]), Arc::default());
    let faults: Vec<Span> = analysis
        .diagnostics(&Levels::default())
        .iter()
        .map(|each| each.span())
        .collect();
    let mut faulty = Vec::new();
    for (start, audited) in analysis.specifications() {
        let specification = &audited.specification;
        let outcome = ids_check::check(Case {
            specification,
            dialect: analysis.dialect(),
            model,
        });
        for (index, (facet, failures)) in specification
            .requirements
            .iter()
            .zip(&outcome.requirements)
            .enumerate()
        {
            let has_fault = faults
                .iter()
                .any(|&fault| facet.span.shifted(start).covers(fault));
            faulty.extend((has_fault || failures.count > 0).then_some(index));
        }
    }
    (faults.is_empty(), faulty)
}

struct Shared<'a> {
    model: &'a Model,
    elements: &'a [Entity],
}

/// What the elements seen so far agree on in one property.
struct Agreement<'a> {
    data_type: Option<&'static str>,
    value: Option<Scalar<'a>>,
}

impl<'a> Shared<'a> {
    /// The items that `of` gives for every element.
    fn common<T: PartialEq>(&self, of: impl Fn(Entity) -> Vec<T>) -> Vec<T> {
        let mut common = self
            .elements
            .first()
            .map_or_else(Vec::new, |&first| of(first));
        for &element in self.elements {
            if common.is_empty() {
                break;
            }
            let own = of(element);
            common.retain(|item| own.contains(item));
        }
        common
    }

    fn predefined_type(&self, entity: &Xml) -> Vec<Xml> {
        let of = |element| {
            self.model
                .predefined_type(element)
                .map(|found| found.word)
                .into_iter()
                .collect()
        };
        let words = self
            .common(of)
            .into_iter()
            .filter(|word| !matches!(*word, "NOTDEFINED" | "USERDEFINED"));
        words
            .map(|word| entity.clone().child(Xml::parameter("predefinedType", word)))
            .collect()
    }

    fn wholes(&self) -> Vec<Xml> {
        let of = |element| {
            let wholes = self
                .model
                .links(element)
                .iter()
                .filter_map(|&(link, whole)| match link {
                    Link::Whole(
                        relation @ (Relation::Contained | Relation::Aggregates | Relation::Nests),
                    ) => Some((relation, self.model.class(whole))),
                    _ => None,
                });
            wholes.collect()
        };
        let facet = |(relation, class): (Relation, &Class)| {
            let whole = Xml::new("entity").child(Xml::parameter("name", &class.upper));
            Xml::new("partOf")
                .with("relation", relation.name())
                .child(whole)
        };
        self.common(of).into_iter().map(facet).collect()
    }

    fn classifications(&self) -> Vec<Xml> {
        let of = |element| {
            self.model
                .classifications(element)
                .into_iter()
                .map(|each| each.system)
                .collect()
        };
        let systems = self
            .common(of)
            .into_iter()
            .filter(|system| !system.is_empty());
        systems
            .map(|system| Xml::new("classification").child(Xml::parameter("system", system)))
            .collect()
    }

    /// The attributes that IFC itself demands need no requirement.
    fn attributes(&self, class: &'static Class) -> Vec<Xml> {
        let is_set = |attribute: &&ids_schema::Attribute| {
            let value = |element| self.model.attribute_value(element, attribute);
            attribute.optional
                && self
                    .elements
                    .iter()
                    .all(|&element| value(element).is_some())
        };
        let attributes = class.attributes().into_iter().filter(is_set);
        attributes
            .map(|attribute| Xml::new("attribute").child(Xml::parameter("name", attribute.name)))
            .collect()
    }

    fn material(&self) -> Option<Xml> {
        let has_material = |&element: &Entity| self.model.materials(element).next().is_some();
        self.elements
            .iter()
            .all(has_material)
            .then(|| Xml::new("material"))
    }

    fn properties(&self) -> Vec<Forms> {
        let mut common = FxHashMap::<(Symbol, Symbol), Agreement>::default();
        for (index, &element) in self.elements.iter().enumerate() {
            let mut kept = FxHashMap::default();
            for (set, property) in self.model.properties(element) {
                let before = common.remove(&(set, property.name));
                if let Some(mut own) = (index == 0 || before.is_some())
                    .then(|| self.read(property))
                    .flatten()
                {
                    if let Some(before) = before {
                        own.data_type = own.data_type.filter(|_| own.data_type == before.data_type);
                        own.value = before
                            .value
                            .filter(|value| own.value.as_ref() == Some(value));
                    }
                    kept.insert((set, property.name), own);
                }
            }
            common = kept;
        }
        let named =
            |((set, name), agreed)| (self.model.symbol(set), self.model.symbol(name), agreed);
        let mut common: Vec<_> = common.into_iter().map(named).collect();
        common.sort_by_key(|&(set, name, _)| (set, name));
        let forms = |(set, name, agreed): (&str, &str, Agreement)| {
            let typed = agreed
                .data_type
                .map(|data_type| Xml::property(set, name, Some(data_type)));
            // One element's value, or a measure, is a fact of this building and no rule.
            let value = agreed
                .value
                .filter(|value| self.elements.len() > 1 && value.as_number().is_none());
            let valued = typed
                .clone()
                .zip(value)
                .map(|(facet, value)| facet.child(Xml::parameter("value", lexical::write(&value))));
            [Some(Xml::property(set, name, None::<&str>)), typed, valued]
                .into_iter()
                .flatten()
                .collect()
        };
        common.into_iter().map(forms).collect()
    }

    /// `None` if the property has no value.
    fn read(&self, property: Property) -> Option<Agreement<'a>> {
        let value = self.model.property_value(property);
        let first = value.data().next()?;
        let data_type = first.data_type.map(|data_type| &*data_type.upper);
        Some(Agreement {
            data_type,
            value: (value.data().count() == 1).then(|| first.value.clone()),
        })
    }
}
