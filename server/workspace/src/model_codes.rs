//! Warns of the codes that a document's models use and its dictionaries lack.

use std::collections::BTreeMap;

use ids_dictionary::Dictionaries;
use ids_lint::rules::dictionaries::unknown_classification_code;
use ids_lint::{Diagnostic, Finding};
use ids_model::Model;
use ids_report::Element;

use crate::document::{Document, Linked};

impl Document {
    /// Its audit, and the warnings on its models' codes.
    pub(crate) fn own_diagnostics(&self) -> Vec<Diagnostic> {
        let mut diagnostics = self.analysis.diagnostics(&self.levels);
        for linked in &self.linked {
            for (system, message) in self.code_warnings(linked) {
                diagnostics.extend(self.at_first_mention(system, message));
            }
        }
        diagnostics
    }

    /// They are found on first use, and outlast the model.
    pub(crate) fn code_warnings<'a>(&self, linked: &'a Linked) -> &'a [(String, String)] {
        let dictionaries = self.analysis.dictionaries();
        if let Some(model) = linked.model.as_ref().filter(|_| !dictionaries.is_empty()) {
            let find = || warnings(model, linked.link.file_name(), dictionaries);
            return linked.code_warnings.get_or_init(find);
        }
        linked.code_warnings.get().map_or(&[], Vec::as_slice)
    }

    /// An IDS that never names the system is not concerned with its codes.
    fn at_first_mention(&self, system: &str, message: &str) -> Option<Diagnostic> {
        let system = self.analysis.dictionaries().system(system)?;
        let (start, mention) = self
            .analysis
            .specifications()
            .find_map(|(start, audited)| {
                let facets = audited.specification.facets();
                let names = facets.filter_map(|facet| facet.as_classification()?.system.as_ref());
                let mut options = names.flat_map(|name| &name.options);
                Some((
                    start,
                    options.find(|option| system.is_called(&option.text))?,
                ))
            })?;
        let finding = Finding::new(&unknown_classification_code::RULE, mention.span, message);
        self.analysis.admit(finding.into(), start, &self.levels)
    }
}

/// The name of each system whose codes the model gets wrong, with the message.
fn warnings(model: &Model, name: &str, dictionaries: &Dictionaries) -> Vec<(String, String)> {
    let used = model.used_classifications();
    let mut warnings = Vec::new();
    for system in dictionaries.systems() {
        let mut owners = BTreeMap::new();
        for (classified, owner) in used.iter().filter(|(one, _)| system.is_called(&one.system)) {
            // The codes above its own may be headings that the exporter has made up.
            if let Some(code) = classified.codes.first() {
                owners.entry(&**code).or_insert(*owner);
            }
        }
        let codes = owners
            .into_iter()
            .map(|(code, owner)| (code, Element::of(model, owner).to_string()));
        let message = unknown_classification_code::in_model(name, system, codes);
        warnings.extend(message.map(|message| (system.name().to_owned(), message)));
    }
    warnings
}
