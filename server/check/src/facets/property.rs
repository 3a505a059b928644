use std::sync::OnceLock;

use ids_model::{Datum, Entity, Field, Property, PropertyValue, Symbol};
use ids_schema::ClassId;
use ids_spec::words::{list, name};
use ids_spec::{Cardinality, Value, Xml, describe, edits, similar};
use smallvec::SmallVec;

use crate::judge::{Judge, Match};
use crate::{Case, NearMiss, Phrase, near};

pub(super) struct PropertyJudge<'a> {
    case: Case<'a>,
    facet: &'a ids_spec::Property,
    is_prohibited: bool,
    /// By symbol.
    is_set: Vec<bool>,
    is_name: Vec<bool>,
    /// By symbol: whether it is the property's name or another spelling of it. `None` if the model has neither.
    is_like_name: OnceLock<Option<Vec<bool>>>,
}

/// An element's properties that the names match, each with its set.
struct Found {
    properties: SmallVec<[(Symbol, Property); 2]>,
    /// The matching sets, with or without such a property.
    sets: SmallVec<[Symbol; 4]>,
}

impl<'a> PropertyJudge<'a> {
    pub fn new(case: Case<'a>, facet: &'a ids_spec::Property, cardinality: Cardinality) -> PropertyJudge<'a> {
        let matching = |value: &Value| case.model.symbols().iter().map(|symbol| value.matches_text(symbol)).collect();
        PropertyJudge {
            case,
            facet,
            is_prohibited: cardinality == Cardinality::Prohibited,
            is_set: matching(&facet.set),
            is_name: matching(&facet.name),
            is_like_name: OnceLock::new(),
        }
    }

    #[inline]
    fn find(&self, element: Entity) -> Found {
        let (model, mut found) = (self.case.model, Found { properties: SmallVec::new(), sets: SmallVec::new() });
        for set in model.sets_of(element).filter(|set| self.is_set[set.name.0 as usize]) {
            found.sets.push(set.name);
            let named = model.members(set).iter().filter(|property| self.is_name[property.name.0 as usize]);
            named.for_each(|&property| found.properties.push((set.name, property)));
        }
        if found.sets.len() > 1 || found.properties.len() > 1 {
            found.sets.sort_unstable();
            found.sets.dedup();
            // Of two with one name, the later counts.
            found.properties.reverse();
            found.properties.sort_by_key(|(set, property)| (*set, property.name));
            found.properties.dedup_by_key(|(set, property)| (*set, property.name));
        }
        found
    }

    /// The set and name of the property most like the wanted one: best in the right set, then with the right name.
    fn lookalike(&self, element: Entity) -> Option<(Symbol, Symbol)> {
        let model = self.case.model;
        let is_like_name = self.is_like_name.get_or_init(|| {
            let is_like = |symbol: &String| {
                self.facet
                    .name
                    .options
                    .iter()
                    .any(|each| each.text == *symbol || similar::is_other_spelling(&each.text, symbol))
            };
            Some(model.symbols().iter().map(is_like).collect::<Vec<_>>()).filter(|marks| marks.contains(&true))
        });
        let is_like_name = is_like_name.as_ref()?;
        let all =
            model.sets_of(element).flat_map(|set| model.members(set).iter().map(|property| (set.name, property.name)));
        all.filter(|(_, name)| is_like_name[name.0 as usize])
            .min_by_key(|(set, name)| (!self.is_set[set.0 as usize], !self.is_name[name.0 as usize]))
    }

    fn has_type(&self, datum: &Datum) -> bool {
        self.facet
            .data_type
            .as_ref()
            .is_none_or(|wanted| datum.data_type.is_some_and(|found| found.upper == wanted.text))
    }

    /// Only the values that pass `counts` take part, as the two columns of a table differ in type.
    fn has_value(&self, found: &PropertyValue, counts: impl Fn(&Datum) -> bool) -> bool {
        match (found, &self.facet.value) {
            _ if !found.data().any(&counts) => false,
            (_, None) => true,
            (PropertyValue::Bounded(ends), Some(wanted)) => {
                let [lower, upper, set_point] = ends.each_ref().map(|end| end.as_ref().map(|datum| &datum.value));
                wanted.matches_interval(lower, upper, set_point)
            }
            (_, Some(wanted)) => wanted.matches_list(
                &found
                    .data()
                    .filter(|datum| counts(datum))
                    .map(|datum| datum.value.clone())
                    .collect::<SmallVec<[_; 1]>>(),
            ),
        }
    }

    /// An empty property counts as missing.
    fn compare_one(&self, property: Property) -> Match {
        match self.case.model.property_value(property) {
            PropertyValue::Unsupported => Match::Other,
            found if found.data().next().is_none() => Match::Hollow,
            found if self.has_value(&found, |datum| self.has_type(datum)) => Match::Yes,
            _ => Match::Other,
        }
    }

    /// The property that decides the verdict, or else a set that lacks one.
    fn witness(&self, element: Entity) -> Result<(Symbol, Property), Option<Symbol>> {
        let Found { properties, sets } = self.find(element);
        let first = |wanted: Match, set: Option<Symbol>| {
            properties.iter().copied().find(|&(its_set, property)| {
                set.is_none_or(|set| set == its_set) && self.compare_one(property) == wanted
            })
        };
        match (first(Match::Other, None), sets.iter().find(|&&set| first(Match::Yes, Some(set)).is_none())) {
            (Some(culprit), _) => Ok(culprit),
            (None, Some(&set)) => first(Match::Hollow, Some(set)).ok_or(Some(set)),
            (None, None) => first(Match::Yes, None).ok_or(None),
        }
    }

    fn forbidden(&self, element: Entity) -> Option<(Symbol, Property)> {
        let is_whole = self.facet.data_type.is_none() && self.facet.value.is_none();
        self.find(element).properties.into_iter().find(|&(_, each)| is_whole || self.compare_one(each) == Match::Yes)
    }

    /// The right property in one of several sets that the name matches.
    fn in_one_set(&self, element: Entity) -> Option<NearMiss> {
        let Found { properties, sets } = self.find(element);
        let (set, _) =
            properties.into_iter().find(|&(_, each)| sets.len() > 1 && self.compare_one(each) == Match::Yes)?;
        let (set, node) = (self.case.model.symbol(set), self.case.specification.tree.node(self.facet.set.node));
        let near =
            NearMiss::new(Phrase::Have(format!("it in {}, but IDS asks it of every set that matches", name(set))));
        Some(
            near.remedy(
                format!("Ask only in {}", name(set)),
                [edits::replace(node, &Xml::simple(set), self.case.dialect)],
            ),
        )
    }

    fn describe(&self, set: Symbol, property: Property) -> String {
        let model = self.case.model;
        let own_name = name(model.symbol(property.name));
        let label = if self.facet.set.single().is_some() {
            own_name
        } else {
            format!("{}.{own_name}", name(model.symbol(set)))
        };
        let found = model.property_value(property);
        let show = |datum| near::show(datum, self.facet.value.as_ref());
        let values = match &found {
            PropertyValue::Unsupported => {
                return format!("{label} as a complex or reference property, which IDS cannot check");
            }
            _ if found.data().next().is_none() => return format!("an empty {label}"),
            PropertyValue::Values(values) => list(values.iter().map(show), "and"),
            PropertyValue::Bounded(ends) => {
                let parts = ["from", "up to", "with the set point"].into_iter().zip(ends.iter());
                parts
                    .filter_map(|(word, end)| Some(format!("{word} {}", show(end.as_ref()?))))
                    .collect::<Vec<_>>()
                    .join(" ")
            }
        };
        match found.data().next().filter(|_| !found.data().any(|datum| self.has_type(datum))) {
            Some(datum) => {
                format!("{label} {values} as {}", datum.data_type.map_or("no type", |data_type| &data_type.upper))
            }
            None => format!("{label} {values}"),
        }
    }

    fn elsewhere(&self, element: Entity) -> Option<NearMiss> {
        let (model, tree) = (self.case.model, &self.case.specification.tree);
        let (set, property) = self.lookalike(element)?;
        let wrong = [(set, &self.is_set, &self.facet.set), (property, &self.is_name, &self.facet.name)];
        let wrong: Vec<_> = wrong.into_iter().filter(|(symbol, is_right, _)| !is_right[symbol.0 as usize]).collect();
        let edits = wrong
            .iter()
            .map(|(symbol, _, value)| Some(edits::set_literal(tree, value.single()?, model.symbol(*symbol))));
        let (set, property) = (name(model.symbol(set)), name(model.symbol(property)));
        let near = NearMiss::new(Phrase::Have(format!("{property} in {set}")));
        (!wrong.is_empty()).then(|| {
            near.remedy(format!("Ask for {property} in {set}"), edits.collect::<Option<Vec<_>>>().unwrap_or_default())
        })
    }

    fn other_type(&self, found: &PropertyValue) -> Option<NearMiss> {
        let wanted = self.facet.data_type.as_ref().filter(|_| !found.data().any(|datum| self.has_type(datum)))?;
        let other = &found.data().next()?.data_type.filter(|_| self.has_value(found, |_| true))?.upper;
        let near = NearMiss::new(Phrase::Have(format!("it as {other}, not {}", name(&wanted.text))));
        Some(near.remedy(
            format!("Change dataType to {other}"),
            [edits::set_literal(&self.case.specification.tree, wanted, other)],
        ))
    }
}

impl<'a> Judge for PropertyJudge<'a> {
    type Key = (SmallVec<[(Symbol, Symbol, ClassId, Field<'a>); 1]>, SmallVec<[Symbol; 4]>, Option<(Symbol, Symbol)>);

    fn key(&self, element: Entity) -> Self::Key {
        let (model, Found { properties, sets }) = (self.case.model, self.find(element));
        let says = |&(set, property): &(Symbol, Property)| {
            (set, property.name, model.class_id(property.entity), model.arguments(property.entity))
        };
        (properties.iter().map(says).collect(), sets, properties.is_empty().then(|| self.lookalike(element)).flatten())
    }

    /// Every matching set needs a matching property, and every matching property the right value.
    fn compare(&self, element: Entity) -> Match {
        self.witness(element).map_or(Match::Absent, |(_, property)| self.compare_one(property))
    }

    fn is_forbidden(&self, element: Entity) -> bool {
        self.forbidden(element).is_some()
    }

    fn found(&self, element: Entity) -> Phrase {
        let some = self.find(element).properties.first().copied();
        let forbidden = self.is_prohibited.then(|| self.forbidden(element)).flatten();
        Phrase::Have(match (forbidden.map_or_else(|| self.witness(element), Ok), some) {
            (Ok((set, property)), _) => self.describe(set, property),
            (Err(Some(lacking)), Some((set, property))) => {
                format!(
                    "{}, but no such property in {}, which also matches",
                    self.describe(set, property),
                    name(self.case.model.symbol(lacking))
                )
            }
            (Err(_), _) => format!(
                "no {}",
                describe::property_name(self.facet).trim_start_matches("a ").trim_start_matches("any ")
            ),
        })
    }

    fn near_miss(&self, element: Entity) -> Option<NearMiss> {
        let Ok((_, property)) = self.witness(element) else {
            let has_none = self.find(element).properties.is_empty();
            return if has_none { self.elsewhere(element) } else { self.in_one_set(element) };
        };
        let found = self.case.model.property_value(property);
        let is_single = found.data().count() == 1 && matches!(found, PropertyValue::Values(_));
        let near_value = |datum| near::value(self.case, self.facet.value.as_ref()?, datum);
        self.other_type(&found).or_else(|| {
            found.data().filter(|datum| is_single || datum.value.as_number().is_none()).find_map(near_value)
        })
    }
}
