//! One more specification at the end of an IDS, drafted for a class that nothing checks.

use ids_lint::Analysis;
use ids_model::Model;
use ids_schema::Class;
use ids_spec::{Xml, edits};
use ids_syntax::{Edit, Kind, Node};

use super::specification;
use crate::sentences::{actions, placeholders};

/// The edits that add a specification which passes on `model` and has no diagnostics.
pub fn draft_specification(
    analysis: &Analysis,
    model: &Model,
    class: &'static Class,
) -> Result<Vec<Edit>, String> {
    let (document, dialect) = (analysis.document(), analysis.dialect());
    let root = document.frame().root();
    let is_blank = document.frame().top_level().all(may_precede_root);
    let is_sound =
        document.errors().next().is_none() && root.is_some_and(|root| root.name() == "ids");
    if !is_blank && !is_sound {
        return Err(actions::MEND_BEFORE_DRAFTING.into());
    }
    let drafted = specification::of_class(model, class, &free_name(analysis, class), analysis);
    let drafted = drafted.ok_or_else(|| actions::cannot_draft(&class.upper))?;

    let Some(root) = root else {
        let whole = Xml::document(placeholders::DRAFT_TITLE.into(), vec![drafted]);
        let (text, newline) = (document.text(), dialect.newline);
        let ends_line = text.is_empty() || text.ends_with(['\n', '\r']);
        let gap = if ends_line { "" } else { newline };
        let written = format!("{gap}{}{newline}", whole.write(dialect, ""));
        return Ok(vec![Edit::insert(text.len(), written)]);
    };
    let edit = match root.child("specifications") {
        Some(list) => edits::insert_child(list, &drafted, dialect),
        None => edits::insert_child(root, &Xml::new("specifications").child(drafted), dialect),
    };
    let declaration = dialect.declaration_for(&edit.text, document);
    Ok(declaration.into_iter().chain([edit]).collect())
}

fn may_precede_root(node: Node) -> bool {
    node.is_blank() || matches!(node.kind(), Kind::Instruction | Kind::Comment)
}

/// Waivers and comparisons know a specification by its name, so the name must not repeat.
fn free_name(analysis: &Analysis, class: &'static Class) -> String {
    let is_taken = |name: &str| {
        let mut all = analysis.specifications();
        all.any(|(_, audited)| audited.specification.name.trim().eq_ignore_ascii_case(name))
    };
    let plain = specification::name_for(class);
    let mut name = plain.clone();
    let mut number = 1;
    while is_taken(&name) {
        number += 1;
        name = format!("{plain} {number}");
    }
    name
}
