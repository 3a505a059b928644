//! Editor features as plain data.
//!
//! Offsets are bytes from the start of the document, on character boundaries.

mod assumed;
mod completion;
mod cursor;
mod dictionary_facts;
mod diff;
mod draft;
mod facts;
mod fixes;
mod folding;
mod formatting;
mod hover;
mod inlay_hints;
mod lens;
mod linked;
mod links;
mod matching;
mod outline;
mod pages;
mod refactorings;
mod references;
mod role;
mod scene;
mod selection;
mod sentences;
mod sets;
mod tags;
mod waived;

pub use completion::{
    Completion, CompletionKind, Completions, Editor, EditorKind, complete, complete_for,
};
pub use draft::{DictionaryDraft, draft, draft_from_dictionaries, draft_specification};
pub use fixes::{QuickFix, has_safe_fix, ignore_fix, quick_fixes, whole_file_edits};
pub use folding::{Fold, folds};
pub use formatting::{format, format_edits, format_edits_indented};
pub use hover::{Hover, hover, hover_with_results};
pub use inlay_hints::{InlayHint, inlay_hints};
pub use lens::lens;
pub use linked::{Checked, Linked};
pub use links::{LinkTarget, links};
pub use outline::{Symbol, outline, search_symbols};
pub use pages::{FactGroup, element_facts, element_page, results_page};
pub use refactorings::{Refactoring, refactorings};
pub use references::Name;
pub use scene::{Colour, Colours, Product, ProductKind, products, storeys};
pub use selection::selection_spans;
pub use tags::{closing_tag, tag_pair};
pub use waived::{WaivedGroup, justification, waived_groups};
