//! The answers to a 3D view: what a model holds, its colours, and the facts of one element.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use ids_check::{Case, Failures, Phrase};
use ids_ide::{Colour, ProductKind};
use ids_lint::Audited;
use ids_model::{Entity, Model};
use ids_report::Failed;
use ids_spec::describe;
use ids_workspace::{Document, Linked};

use super::focus::focus;
use crate::lsp::context::Context;
use crate::lsp::convert::Positions;
use crate::lsp::ext_scene::{self as ext, ColoursState, ReasonKind};
use crate::sentences::lsp as sentences;

struct Loaded<'a> {
    document: &'a Document,
    positions: Positions<'a>,
    linked: &'a Linked,
    model: &'a Model,
}

impl Loaded<'_> {
    fn find<'a>(context: &'a Context, wanted: &ext::LinkedModel) -> Option<Loaded<'a>> {
        let (document, positions) = context.open(&wanted.uri)?;
        let linked = document.linked_as(&wanted.model)?;
        Some(Loaded {
            document,
            positions,
            linked,
            model: linked.model.as_deref()?,
        })
    }

    /// It comes from the file, so that reading the same file again causes no new meshing.
    fn revision(&self) -> u32 {
        let mut hasher = DefaultHasher::new();
        self.linked.stamp.hash(&mut hasher);
        hasher.finish() as u32
    }
}

pub(in crate::lsp) fn contents(context: &Context, params: ext::LinkedModel) -> Option<ext::Scene> {
    let loaded = Loaded::find(context, &params)?;
    let model = loaded.model;
    let id = |entity| model.id(entity);
    let storey = |storey| ext::Storey {
        id: id(storey),
        name: match model.name(storey) {
            Some(name) if !name.trim().is_empty() => name.into(),
            _ => format!("#{}", id(storey)),
        },
    };
    let product = |product: ids_ide::Product| ext::Product {
        id: id(product.entity),
        class: model.class(product.entity).upper.clone(),
        kind: match product.kind {
            ProductKind::Element => ext::ProductKind::Element,
            ProductKind::Space => ext::ProductKind::Space,
            ProductKind::Opening => ext::ProductKind::Opening,
            ProductKind::Other => ext::ProductKind::Other,
        },
        has_shape: product.has_shape,
        storey: product.storey.map(id),
        whole: product.whole.map(id),
    };
    Some(ext::Scene {
        file: loaded.linked.file()?.to_string_lossy().into(),
        revision: loaded.revision(),
        storeys: ids_ide::storeys(model).into_iter().map(storey).collect(),
        elements: ids_ide::products(model).into_iter().map(product).collect(),
    })
}

pub(in crate::lsp) fn colours(
    context: &Context,
    params: ext::ColoursParams,
) -> Option<ext::Colours> {
    let loaded = Loaded::find(context, &params.of)?;
    let analysis = &loaded.document.analysis;
    let offset = focus(
        analysis.document().text(),
        loaded.positions.offset(params.position),
    );
    let Some((start, audited)) = analysis.specification_at(offset) else {
        let all: Vec<_> = analysis.specifications().map(|(_, one)| one).collect();
        let invalid = all.iter().filter(|one| one.obstacle.is_some()).count();
        return Some(ext::Colours {
            title: sentences::ALL_SPECIFICATIONS.into(),
            detail: (invalid > 0).then(|| sentences::some_cannot_be_checked(invalid)),
            ..paint(&loaded, &all, None)
        });
    };

    let specification = &audited.specification;
    let mut requirements = specification.requirements.iter();
    let index = requirements.position(|facet| facet.span.touches(offset - start));
    let mut colours = ext::Colours {
        title: specification.name.clone(),
        detail: index
            .map(|index| describe::rule(specification, &specification.requirements[index])),
        ..paint(&loaded, &[audited], index)
    };
    if let Some(obstacle) = &audited.obstacle {
        colours.state = ColoursState::Invalid;
        colours.detail = Some(obstacle.message.clone());
    }
    Some(colours)
}

/// There are no colours until every verdict is there, since some of them would mislead.
fn paint(loaded: &Loaded, all: &[&Arc<Audited>], requirement: Option<usize>) -> ext::Colours {
    let Loaded { linked, model, .. } = *loaded;
    let is_checked = all.iter().all(|audited| linked.verdict(audited).is_some());
    let mut colours = ids_ide::Colours::default();
    for audited in all.iter().filter(|_| is_checked) {
        if let Some(checked) = linked.checked(audited) {
            let case = Case {
                specification: &audited.specification,
                dialect: loaded.document.analysis.dialect(),
                model,
            };
            colours.add(case, checked.outcome, requirement);
        }
    }
    ext::Colours {
        revision: loaded.revision(),
        is_stale: linked.fault.is_some(),
        state: if is_checked {
            ColoursState::Ready
        } else {
            ColoursState::Checking
        },
        title: String::new(),
        detail: None,
        failing: colours.ids(model, Colour::Failing),
        passing: colours.ids(model, Colour::Passing),
        near_misses: colours.ids(model, Colour::NearMiss),
        waived: colours.ids(model, Colour::Waived),
    }
}

pub(in crate::lsp) fn element(
    context: &Context,
    params: ext::ElementParams,
) -> Option<ext::Element> {
    let loaded = Loaded::find(context, &params.of)?;
    let model = loaded.model;
    let element = model.entity(params.id)?;
    let group = |ids_ide::FactGroup { title, rows }| ext::Group { title, rows };
    let groups = ids_ide::element_facts(loaded.linked.loaded()?, element);
    Some(ext::Element {
        id: params.id,
        class: model.class(element).upper.clone(),
        name: model.name(element).map(String::from),
        global_id: model.global_id(element).map(String::from),
        reasons: reasons(&loaded, element),
        groups: groups.into_iter().map(group).collect(),
    })
}

fn reasons(loaded: &Loaded, element: Entity) -> Vec<ext::Reason> {
    let mut reasons = Vec::new();
    for (start, audited) in loaded.document.analysis.specifications() {
        let Some(verdict) = loaded.linked.verdict(audited) else {
            continue;
        };
        let specification = &audited.specification;
        let reason = |kind, about: Option<String>, span: ids_syntax::Span, all: &Failures| {
            let mut causes = all.causes.iter();
            let cause = causes.find(|cause| cause.elements.contains(&element))?;
            Some(ext::Reason {
                kind,
                specification: specification.name.clone(),
                requirement: about,
                text: match cause.found {
                    Phrase::Plain(_) => cause.reason(),
                    _ => sentences::it(&cause.reason()),
                },
                justification: None,
                range: loaded.positions.range(span.shifted(start)),
            })
        };
        let of_failure = |kind, failed: &Failed| {
            let rule = (failed.facet).map(|facet| describe::rule(specification, facet));
            reason(kind, rule, failed.head, failed.failures)
        };
        for failed in verdict.failed(specification) {
            reasons.extend(of_failure(ReasonKind::Failure, &failed));
        }
        for (failed, waived) in verdict.waived(specification) {
            reasons.extend(
                of_failure(ReasonKind::Waived, &failed).map(|reason| ext::Reason {
                    justification: Some(ids_ide::justification(waived.waiver(element))),
                    ..reason
                }),
            );
        }
        for note in verdict.outcome.iter().flat_map(|outcome| &outcome.notes) {
            let headline = note.message.lines().next().map(String::from);
            reasons.extend(reason(
                ReasonKind::Warning,
                headline,
                note.span,
                &note.elements,
            ));
        }
    }
    reasons
}
