//! The specification for one class, as strict as the audit and the model allow.

use ids_check::Case;
use ids_lint::{Analysis, Levels};
use ids_model::Model;
use ids_schema::{Base, Class, Version};
use ids_spec::{Dialect, Xml, words};

use super::requirements::{self, Forms};
use crate::sentences::placeholders;

/// What the audit and the model say to a specification.
struct Trial {
    has_diagnostics: bool,
    /// The indexes of the requirements that have a diagnostic or fail.
    faulty_requirements: Vec<usize>,
}

/// Exporters break rules that an IDS must keep, so each requirement is weakened until the audit has
/// nothing to say. `None` if even that does not help. The audit knows the property sets and
/// dictionaries of `home`.
pub(super) fn of_class(
    model: &Model,
    class: &'static Class,
    name: &str,
    home: &Analysis,
) -> Option<Xml> {
    let classes = listed_classes(model, class);
    let entity = entity_facet(&classes);
    let mut elements = Vec::new();
    for listed in &classes {
        elements.extend_from_slice(model.instances(listed.id));
    }

    let mut candidates = requirements::met_by_all(model, &elements, class, &entity);
    loop {
        let specification = with_strictest_forms(name, class.version, &entity, &candidates);
        let trial = try_out(&specification, model, home);
        if trial.faulty_requirements.is_empty() {
            return (!trial.has_diagnostics).then_some(specification);
        }
        for index in trial.faulty_requirements {
            candidates[index].pop();
        }
        candidates.retain(|forms| !forms.is_empty());
    }
}

/// The class, its standard cases, and those of its subclasses that the model has.
fn listed_classes(model: &Model, class: &'static Class) -> Vec<&'static Class> {
    let mut listed = Vec::new();
    for member in class.family() {
        let is_standard_case = member.general_case() == class && class.version != Version::Ifc4x3;
        let is_in_model = !model.instances(member.id).is_empty();
        if member == class || is_standard_case || is_in_model {
            listed.push(member);
        }
    }
    listed
}

fn entity_facet(classes: &[&Class]) -> Xml {
    let names = match classes {
        [only] => Xml::simple(&only.upper),
        _ => Xml::enumeration(Base::String, classes.iter().map(|class| &class.upper)),
    };
    Xml::new("entity").child(Xml::new("name").child(names))
}

/// "Walls"
pub(super) fn name_for(class: &'static Class) -> String {
    let mut name = words::plural(&words::class_noun(class));
    name[..1].make_ascii_uppercase();
    name
}

fn with_strictest_forms(name: &str, version: Version, entity: &Xml, candidates: &[Forms]) -> Xml {
    let applicability = Xml::new("applicability")
        .with("minOccurs", "1")
        .with("maxOccurs", "unbounded")
        .child(entity.clone());
    let specification = Xml::new("specification")
        .with("name", name)
        .with("ifcVersion", version.name())
        .child(applicability);
    if candidates.is_empty() {
        return specification;
    }
    let strictest = candidates.iter().filter_map(|forms| forms.last().cloned());
    specification.child(Xml::new("requirements").children(strictest))
}

/// Audits a specification in a document of its own, and checks the model against it.
fn try_out(specification: &Xml, model: &Model, home: &Analysis) -> Trial {
    let document = Xml::document(
        placeholders::DRAFT_TITLE.into(),
        vec![specification.clone()],
    );
    let text = document.write(&Dialect::default(), "");
    let analysis =
        Analysis::with_dictionaries(text, home.sets().clone(), home.dictionaries().clone());
    let diagnostics = analysis.diagnostics(&Levels::default());

    let mut faulty_requirements = Vec::new();
    for (start, audited) in analysis.specifications() {
        let specification = &audited.specification;
        let outcome = ids_check::check(Case {
            specification,
            dialect: analysis.dialect(),
            model,
        });
        let results = specification.requirements.iter().zip(&outcome.requirements);
        for (index, (facet, failures)) in results.enumerate() {
            let span = facet.span.shifted(start);
            let has_diagnostic = diagnostics
                .iter()
                .any(|diagnostic| span.covers(diagnostic.span()));
            if has_diagnostic || failures.count > 0 {
                faulty_requirements.push(index);
            }
        }
    }
    Trial {
        has_diagnostics: !diagnostics.is_empty(),
        faulty_requirements,
    }
}
