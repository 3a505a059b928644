//! Tests the limit on the sum of a file's patterns.

use ids_lint::{Analysis, Levels};
use ids_spec::pattern::{MAX_TOTAL_SIZE, Pattern};
use ids_syntax::Span;

use crate::support::*;

fn with_pattern(source: &str) -> String {
    let facet = attribute("Name", "@string pattern=SOURCE");
    expand(&specification("IFC4", &entity("IFCWALL"), &facet)).replace("SOURCE", source)
}

fn analyse_all(specifications: &str) -> Analysis {
    analyse(&file("ALL").replace("ALL", specifications))
}

/// Each is a little under the limit for one pattern.
fn large(number: usize) -> String {
    format!("(.{{1,350}}){{1,350}}{number:04}")
}

fn unchecked_count(analysis: &Analysis) -> usize {
    let all = analysis.specifications();
    all.filter(|(_, it)| it.obstacle.is_some()).count()
}

#[test]
fn the_refusal_comes_and_goes_with_the_edit_that_passes_the_limit() {
    let small = with_pattern("EI[0-9]+");
    let without = expand(&specification(
        "IFC4",
        &entity("IFCDOOR"),
        &attribute("Name", ""),
    ));
    let fitting = MAX_TOTAL_SIZE / Pattern::new(&large(0)).size();
    let all: String = (0..fitting).map(|it| with_pattern(&large(it))).collect();
    let mut analysis = analyse_all(&(all + &small + &without));

    let first = analysis.document().parts()[0].start;
    let length = with_pattern(&large(0)).len();
    let others: String = (1000..1040).map(|it| with_pattern(&large(it))).collect();
    for (removed, inserted, refused) in [
        (0, with_pattern(&large(1)), 0),
        (1, with_pattern(&large(fitting)), fitting + 2),
        (0, others, fitting + 42),
        (40, String::new(), fitting + 2),
        (1, String::new(), 0),
    ] {
        let span = Span::new(first, first + removed * length);
        analysis.update(|document| document.edit(span, &inserted));
        assert_eq!(unchecked_count(&analysis), refused);
        assert_eq!(analysis.exceeds_limit(), refused > 0);
        let (anew, levels) = (analyse(analysis.document().text()), Levels::default());
        assert_eq!(analysis.diagnostics(&levels), anew.diagnostics(&levels));
    }
}

#[test]
fn thousands_of_ordinary_patterns_are_within_the_limit() {
    for (source, fitting) in [
        ("EI[0-9]{2,3}", 50_000),
        (r"\d{2}\.\d{2}-[A-Z]{1,4}", 10_000),
        (".{1,255}", 10_000),
        (r"\p{L}{1,50}", 10_000),
        (r"\w+", 5_000),
        (r"[\p{L}\d ]{1,255}-\w{2,8}", 5_000),
    ] {
        let size = Pattern::new(source).size();
        assert!(size * fitting < MAX_TOTAL_SIZE, "{source}: {size}");
    }
}
