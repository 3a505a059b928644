//! What the project's dictionaries say about the text under the cursor, in Markdown.

use ids_dictionary::Gloss;
use ids_syntax::Span;

use crate::cursor::Cursor;
use crate::role::Role;
use crate::sentences::dictionaries as sentences;

/// The span of the code, pattern, system or property, and the facts on it.
pub(crate) fn at(cursor: &Cursor) -> Option<(Span, String)> {
    let dictionaries = cursor.analysis.dictionaries();
    let facet = cursor.facet()?;
    match cursor.option() {
        Some((Role::System, name)) => Some((
            name.span,
            sentences::system(dictionaries.system(&name.text)?),
        )),
        Some((Role::Property, name)) => {
            let definitions =
                dictionaries.definitions_in(cursor.specification()?, facet.as_property()?);
            Some((name.span, sentences::definitions(&definitions)))
        }
        _ => {
            let mut glosses = dictionaries.glosses(facet).into_iter();
            let (literal, gloss) = glosses.find(|(literal, _)| literal.span.touches(cursor.at))?;
            let facts = match &gloss {
                Gloss::Code(entry) => sentences::code(entry),
                Gloss::Matches(entries) => sentences::matches(entries),
            };
            Some((literal.span, facts))
        }
    }
}
