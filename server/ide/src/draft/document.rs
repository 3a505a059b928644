//! The whole draft, with a specification for each class that the model has.

use std::sync::Arc;

use ids_lint::Analysis;
use ids_model::Model;
use ids_schema::{Class, Version};
use ids_spec::{Dialect, Xml};
use ids_syntax::escape_attribute;

use super::specification;
use crate::sentences::placeholders;

/// A whole IDS that passes on `model` and has no diagnostics. With `href`, it links the model.
pub fn draft(model: &Model, title: &str, href: Option<&str>) -> String {
    let home = Analysis::new(String::new(), Arc::default());
    let mut specifications = Vec::new();
    for class in classes_to_specify(model) {
        let name = specification::name_for(class);
        specifications.extend(specification::of_class(model, class, &name, &home));
    }
    if specifications.is_empty() {
        specifications.push(placeholder(model.version()));
    }
    let title = match title.trim() {
        "" => placeholders::DRAFT_TITLE,
        title => title,
    };
    let link = match href {
        Some(href) => format!("<?ids-model href=\"{}\"?>\n", escape_attribute(href)),
        None => String::new(),
    };
    let root = Xml::document(title.into(), specifications).write(&Dialect::default(), "");
    format!("{}\n{link}{root}\n", Xml::DECLARATION)
}

/// The classes of the model's objects, by name. A standard case counts as its general class.
fn classes_to_specify(model: &Model) -> Vec<&'static Class> {
    let version = model.version();
    // Types are checked through their occurrences, unless the model is a library of types.
    let root = if model.family("IfcElement").next().is_some() {
        "IfcObject"
    } else {
        "IfcObjectDefinition"
    };
    let candidates = version.schema().families(&[root, "IfcContext"]);
    let mut classes = Vec::new();
    for class in candidates.classes(version) {
        if !model.instances(class.id).is_empty() {
            classes.push(class.general_case());
        }
    }
    classes.sort_by_key(|class| class.name);
    classes.dedup();
    classes
}

/// An IDS needs one specification, also for a model with no objects.
fn placeholder(version: Version) -> Xml {
    let project = Xml::new("entity").child(Xml::parameter("name", "IFCPROJECT"));
    let applicability = Xml::new("applicability")
        .with("minOccurs", "0")
        .with("maxOccurs", "unbounded")
        .child(project);
    let global_id = Xml::new("attribute").child(Xml::parameter("name", "GlobalId"));
    Xml::new("specification")
        .with("name", placeholders::PROJECTS)
        .with("ifcVersion", version.name())
        .child(applicability)
        .child(Xml::new("requirements").child(global_id))
}
