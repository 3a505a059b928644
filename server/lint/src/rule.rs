//! A rule has a code, a default level and a page in the rule reference.

use crate::sentences::reference;
use crate::severity::Severity;

pub struct Rule {
    pub code: &'static str,
    pub level: Severity,
    /// Markdown whose first line is the summary. It may end with an example in an `xml` block,
    /// in which `[-…-]` marks the fault and `{+…+}` its remedy.
    pub(crate) page: &'static str,
}

const EXAMPLE_START: &str = "```xml";
const EXAMPLE_END: &str = "```";

/// The signs around a part of an example.
struct Marks {
    open: &'static str,
    close: &'static str,
}

const FAULT: Marks = Marks {
    open: "[-",
    close: "-]",
};
const REMEDY: Marks = Marks {
    open: "{+",
    close: "+}",
};

impl Rule {
    pub fn summary(&self) -> &'static str {
        self.page.lines().next().unwrap_or_default()
    }

    /// The example with its fault, and mended.
    pub fn examples(&self) -> Option<[String; 2]> {
        let (_, block) = self.page.split_once(EXAMPLE_START)?;
        let (example, _) = block.split_once(EXAMPLE_END)?;
        let wrong = FAULT.keep_parts(&REMEDY.drop_parts(example));
        let right = REMEDY.keep_parts(&FAULT.drop_parts(example));
        Some([without_blank_lines(&wrong), without_blank_lines(&right)])
    }

    /// What the rule finds, why that is wrong, and an example, in Markdown.
    pub fn explanation(&self) -> String {
        let prose = self.page.split(EXAMPLE_START).next().unwrap_or_default();
        let mut text = String::new();
        // Going by lines gives the same line ends however the page was checked out.
        for line in prose.trim_end().lines() {
            text += line;
            text.push('\n');
        }
        if let Some([wrong, right]) = self.examples() {
            text += &reference::wrong_and_right(&wrong, &right);
        }
        text
    }
}

impl PartialEq for Rule {
    fn eq(&self, other: &Rule) -> bool {
        std::ptr::eq(self, other)
    }
}

impl std::fmt::Debug for Rule {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.code)
    }
}

impl Marks {
    /// Takes out these marks and all that stands between them.
    fn drop_parts(&self, example: &str) -> String {
        let mut kept = String::new();
        for piece in example.split(self.open) {
            kept += piece
                .split_once(self.close)
                .map_or(piece, |(_, after)| after);
        }
        kept
    }

    /// Takes out only the marks.
    fn keep_parts(&self, example: &str) -> String {
        example.replace(self.open, "").replace(self.close, "")
    }
}

fn without_blank_lines(text: &str) -> String {
    let lines: Vec<_> = text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .collect();
    lines.join("\n")
}
