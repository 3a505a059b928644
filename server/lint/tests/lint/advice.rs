//! Tests that no message or fix turns a ban into a demand, or widens it without saying so.

use ids_lint::Levels;

use crate::support::*;

/// The first diagnostic's message and the titles of its fixes.
fn advice(text: &str) -> (String, Vec<String>) {
    let first = analyse(text).diagnostics(&Levels::default()).remove(0);
    let titles = first.finding.fixes.iter().map(|fix| fix.title.clone());
    (first.message().into(), titles.collect())
}

fn prohibited(facet: &str) -> String {
    with_cardinality("prohibited", facet)
}

fn banning(applicability: &str, requirements: &str) -> String {
    let plain = specification("IFC4X3_ADD2", applicability, requirements);
    file(&plain.replace(
        "<applicability",
        "<applicability minOccurs='0' maxOccurs='0'",
    ))
}

#[test]
fn the_fixes_of_a_ban() {
    const BAN: &str = "Ban the value in a prohibited specification";
    const WHOLE: &str = "Prohibit the whole property, whatever its value";
    const REMOVE: &str = "Remove the requirements, and prohibit every selected element";
    let walls = entity("IFCWALL");
    let label = |value| property("Acme.Note", "IFCLABEL", value);
    let not_oak = material("@string pattern=(?!Oak).*");
    for (text, titles) in [
        (of_walls(&prohibited(&label("n/a"))), &[BAN, WHOLE][..]),
        (
            of_walls(&prohibited(&property("Acme.Note", "", "n/a"))),
            &[BAN, WHOLE],
        ),
        (
            of_walls(&prohibited(&label(""))),
            &["Prohibit the whole property", "Make it optional"],
        ),
        // Every set that matches would need the value to be selected, but one is enough to be
        // prohibited.
        (
            of_walls(&prohibited(&property(
                "@string pattern=Acme.+.Note",
                "IFCLABEL",
                "n/a",
            ))),
            &[WHOLE],
        ),
        (of_walls(&not_oak), &[BAN]),
        (of_walls(&prohibited(&not_oak)), &[]),
        (
            of_walls(&material("@string pattern=(?!Oak).* pattern=Oak.+")),
            &[],
        ),
        (of_walls(&material("@string pattern=(?!Oak).*|Oak.+")), &[]),
        (
            banning(&walls, &material("Oak")),
            &[
                "Prohibit only the elements that meet the requirements",
                REMOVE,
            ],
        ),
        (
            banning(&walls, &prohibited(&material("Oak"))),
            &["Make the specification optional", REMOVE],
        ),
        (banning(&(entity("IFCPERSON") + &material("")), ""), &[]),
        (
            banning("<entity>{name:IFCSITE}{predefinedType:URBAN}</entity>", ""),
            &[],
        ),
        (
            of_walls(&prohibited(&attribute("OwnerHistory", "Acme"))),
            &[],
        ),
        (
            of_walls(&prohibited(&attribute("Name", " "))),
            &["Require a value", "Prohibit it, whatever its value"],
        ),
        (of_walls(&prohibited(&entity("IFCROOF"))), &[]),
        (
            of_class("IFC4X3_ADD2", "IFCWALL", "")
                .replace("</entity>", "</entity><material cardinality='prohibited'/>"),
            &[],
        ),
        (
            of_walls("").replace("</entity>", "</entity><material maxOccurs='0'/>"),
            &["Keep the facet as a comment"],
        ),
        (
            of_walls("").replace("<applicability", "<applicability maxOccurs='0'"),
            &["Make the specification prohibited"],
        ),
        (
            of_walls("").replace("<applicability", "<applicability maxOccurs='1'"),
            &[
                "Make the specification required",
                "Make the specification optional",
            ],
        ),
        (
            of_walls(&material("@string enumeration=Oak pattern=C.+")),
            &[],
        ),
    ] {
        assert_eq!(advice(&text).1, titles, "{text}");
    }
}

#[test]
fn a_prohibited_specification_is_advised_only_for_a_ban() {
    let selecting = |facet: &str| file(&specification("IFC4", facet, ""));
    for (text, is_advised) in [
        (of_walls(&material("@string pattern=(?!Oak).*")), true),
        (
            of_walls(&prohibited(&attribute("PredefinedType", "SHEAR"))),
            true,
        ),
        (of_walls(&attribute("PredefinedType", "SHEAR")), false),
        (of_walls(&material("@string pattern=(?=Oak).*")), false),
        (selecting(&material("@string pattern=(?!Oak).*")), false),
    ] {
        assert_eq!(
            advice(&text).0.contains("prohibited specification"),
            is_advised,
            "{text}"
        );
    }
}

#[test]
fn the_opposite_is_never_suggested() {
    for (name, is_suggested) in [
        ("IsExtrenal", true),
        ("IsInternal", false),
        ("Incombustible", false),
        ("Combustable", true),
    ] {
        let (message, titles) = advice(&of_walls(&property(
            &format!("Pset_WallCommon.{name}"),
            "",
            "",
        )));
        assert_eq!(
            (message.contains("did you mean"), !titles.is_empty()),
            (is_suggested, is_suggested),
            "{message}"
        );
    }
}
