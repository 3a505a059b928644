//! Finds what is wrong only between specifications. It runs on every key, so it compares fingerprints first.

use ids_spec::{Cardinality, Specification, words};
use rustc_hash::FxHashMap;

use crate::logic::{contradict, fingerprint, implies, subject};
use crate::rules::logic::{contradiction, repeated_identifier};
use crate::{Analysis, Finding, Scope};

/// How many different demands on one subject, for one kind of element, the others are held against.
const COMPARED: usize = 8;

#[derive(Debug, Default)]
pub(crate) struct Digest {
    identifier: Option<u64>,
    /// Two specifications with the same `selection` select the same elements.
    selection: u64,
    /// A specification that selects all that another does has one of its `keys` among the other's `probes`.
    keys: Vec<u64>,
    probes: Vec<u64>,
    demands: Vec<Demand>,
}

#[derive(Debug)]
struct Demand {
    /// The requirement, or `None` for the demand that such elements exist, or do not.
    index: Option<usize>,
    subject: u64,
    content: u64,
}

impl Digest {
    pub fn of(specification: &Specification) -> Digest {
        let (entities, others): (Vec<_>, Vec<_>) = specification
            .applicability
            .iter()
            .partition(|each| each.as_entity().is_some());
        let classes = entities
            .iter()
            .filter_map(|each| each.as_entity())
            .flat_map(|entity| &entity.name.options);
        let mut classes: Vec<_> = classes
            .map(|class| fingerprint(class.text.to_ascii_uppercase()))
            .collect();
        let others: Vec<_> = others
            .iter()
            .map(|facet| fingerprint(&facet.kind))
            .collect();
        // A class pattern may cover any class.
        const ANY_CLASS: u64 = 0;
        classes.extend(classes.is_empty().then_some(ANY_CLASS));
        let requirements = specification
            .requirements
            .iter()
            .enumerate()
            .map(|(index, facet)| Demand {
                index: Some(index),
                subject: subject(facet),
                content: fingerprint((&facet.kind, facet.cardinality)),
            });
        let existence = Demand {
            index: None,
            subject: 0,
            content: fingerprint(specification.cardinality),
        };
        let identifier = specification
            .identifier
            .as_ref()
            .filter(|identifier| !identifier.text.trim().is_empty());
        Digest {
            identifier: identifier.map(fingerprint),
            selection: fingerprint(
                specification
                    .applicability
                    .iter()
                    .map(|facet| &facet.kind)
                    .collect::<Vec<_>>(),
            ),
            probes: others
                .iter()
                .copied()
                .chain([classes[0], ANY_CLASS])
                .collect(),
            keys: others.last().map_or(classes, |&last| vec![last]),
            demands: requirements
                .chain((specification.cardinality != Cardinality::Optional).then_some(existence))
                .collect(),
        }
    }
}

/// Findings whose spans count from the start of the document.
pub(crate) fn findings(analysis: &Analysis) -> Vec<Finding> {
    let all: Vec<_> = analysis
        .specifications()
        .map(|(start, each)| (start, &each.specification, &each.digest))
        .collect();
    let mut findings = Vec::new();

    let mut identifiers = FxHashMap::default();
    for &(start, specification, digest) in &all {
        let Some((key, identifier)) = digest.identifier.zip(specification.identifier.as_ref())
        else {
            continue;
        };
        let span = identifier.span.shifted(start);
        let (first, text) = *identifiers.entry(key).or_insert((span, &identifier.text));
        if first != span && *text == identifier.text {
            findings.push(repeated_identifier::finding(span, text, first));
        }
    }

    // A subject of which all specifications demand the same can have no conflict.
    let mut is_disputed = FxHashMap::default();
    for demand in all.iter().flat_map(|(.., digest)| &digest.demands) {
        let (first, differs) = is_disputed
            .entry(demand.subject)
            .or_insert((demand.content, false));
        *differs |= *first != demand.content;
    }
    let demands = all
        .iter()
        .enumerate()
        .flat_map(|(index, (.., digest))| digest.demands.iter().map(move |each| (index, each)));
    let disputed: Vec<_> = demands
        .filter(|(_, demand)| is_disputed[&demand.subject].1)
        .collect();
    let mut wider = FxHashMap::<_, Vec<(usize, &Demand)>>::default();
    for &(index, demand) in &disputed {
        for &key in &all[index].2.keys {
            let known = wider.entry((key, demand.subject)).or_default();
            let is_same = |&(other, its): &(usize, &Demand)| {
                its.content == demand.content && all[other].2.selection == all[index].2.selection
            };
            if known.len() < COMPARED && !known.iter().any(is_same) {
                known.push((index, demand));
            }
        }
    }
    for &(index, demand) in &disputed {
        let (start, narrow, digest) = all[index];
        let candidates = digest
            .probes
            .iter()
            .filter_map(|&probe| wider.get(&(probe, demand.subject)))
            .flatten();
        // Of two that select the same, the later one gets the finding.
        let is_rival = |other: usize| other < index || all[other].2.selection != digest.selection;
        let mut rivals =
            candidates.filter(|(other, its)| its.content != demand.content && is_rival(*other));
        findings.extend(rivals.find_map(|&(other, its)| {
            let ((other_start, wide, _), scope) = (all[other], Scope::new(narrow, analysis.sets()));
            let (here, there) = match demand.index.zip(its.index) {
                Some((here, there)) => {
                    let (here, there) = (&narrow.requirements[here], &wide.requirements[there]);
                    contradict(here, there, &scope).then_some((here.head, there.head))?
                }
                None if wide.cardinality == Cardinality::Prohibited
                    || all[other].2.selection == digest.selection =>
                {
                    (narrow.head(), wide.head())
                }
                None => return None,
            };
            let covers = wide.applicability.iter().all(|facet| {
                narrow
                    .applicability
                    .iter()
                    .any(|own| implies(own, facet, &scope))
            });
            let share_version = narrow
                .versions
                .iter()
                .any(|version| wide.versions.contains(version));
            let rival = format!(
                "the specification {}, which selects these elements too",
                words::quoted(&wide.name)
            );
            (covers && share_version).then(|| {
                contradiction::finding(here.shifted(start), &rival, there.shifted(other_start))
            })
        }));
    }
    findings
}
