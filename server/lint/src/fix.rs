//! A fix is a list of edits, with a title and a measure of how safe it is.

use ids_syntax::Edit;

#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    pub title: String,
    pub safety: Safety,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Safety {
    /// The fix changes no verdict that the file could give before.
    Safe,
    /// The fix is what the author most likely meant, and may change a verdict.
    Unsafe,
    /// Only the author can choose the fix.
    Choice,
}

impl Safety {
    pub(crate) fn safe_if(keeps_verdicts: bool) -> Safety {
        if keeps_verdicts {
            Safety::Safe
        } else {
            Safety::Unsafe
        }
    }

    /// A fix that is likely what the author meant is unsafe. Any other is left to the author.
    pub(crate) fn likely_if(is_likely: bool) -> Safety {
        if is_likely {
            Safety::Unsafe
        } else {
            Safety::Choice
        }
    }
}

impl Fix {
    /// Whether the edits take more comments out of `text` than they put back.
    pub(crate) fn loses_comment(&self, text: &str) -> bool {
        // A comment that is kept inside another has its dashes spaced, so only one dash counts.
        let comment_count = |text: &str| text.matches("<!-").count();
        let mut removed = 0;
        let mut added = 0;
        for edit in &self.edits {
            removed += comment_count(&text[edit.span.range()]);
            added += comment_count(&edit.text);
        }
        removed > added
    }
}
