//! Tests how specifications, drafts and model links are read, and which names are suggested.

use ids_schema::Version;
use ids_spec::Cardinality::*;
use ids_spec::{describe, model_link_edit, model_links, similar};
use ids_syntax::{Document, apply_edits};

use crate::support::read;

#[test]
fn occurs_give_the_cardinality() {
    for (on_specification, on_applicability, cardinality) in [
        ("", "", Required),
        ("", "minOccurs='1' maxOccurs='unbounded'", Required),
        ("", "minOccurs='0' maxOccurs='unbounded'", Optional),
        ("", "minOccurs='0' maxOccurs='0'", Prohibited),
        ("minOccurs='0'", "", Optional),
        ("use='prohibited'", "", Prohibited),
        ("minOccurs='0'", "minOccurs='1'", Required),
    ] {
        let text = format!(
            "<specification {on_specification}><applicability {on_applicability}/></specification>"
        );
        assert_eq!(read(&text).cardinality, cardinality, "{text}");
    }
}

#[test]
fn a_draft_reads_as_its_modern_form() {
    let text = |version, class, attributes, name| {
        format!(
            "<i:specification ifcVersion='IFC4 {version}'><i:applicability><i:entity>
               <i:name><i:simpleValue>{class}</i:simpleValue></i:name></i:entity></i:applicability>
             <i:requirements><i:property {attributes}>\
               <i:propertySet><i:simpleValue>Acme</i:simpleValue></i:propertySet>
               <i:{name}><i:simpleValue>Span</i:simpleValue></i:{name}>
               <i:value><xs:restriction><xs:maxInclusive value='6'/></xs:restriction></i:value>
             </i:property></i:requirements></i:specification>"
        )
    };
    for text in [
        text(
            "IFC4X3_ADD2",
            "IFCBEAM",
            "cardinality='optional' dataType='IFCLENGTHMEASURE'",
            "baseName",
        ),
        text(
            "IFC4X3",
            "IfcBeam",
            "minOccurs='0' measure='Length'",
            "name",
        ),
    ] {
        let specification = read(&text);
        assert_eq!(specification.versions, [Version::Ifc4, Version::Ifc4x3]);
        assert_eq!(specification.classes(Version::Ifc4).unwrap().len(), 1);
        assert_eq!(
            describe::specification(&specification),
            "Every beam must have Acme.Span, at most 6 m, if that is given at all."
        );
    }
}

#[test]
fn a_written_link_reads_back() {
    let document =
        Document::parse("<?ids-models x?><ids><?ids-model href='late.ifc'?></ids>".into());
    let href = "R&D/\"a\" ?> b.ifc";
    let document = Document::parse(apply_edits(
        document.text(),
        [&model_link_edit(&document, href)],
    ));
    let links: Vec<_> = model_links(&document)
        .into_iter()
        .map(|link| (link.href.unwrap(), link.is_in_place))
        .collect();
    assert_eq!(links, [(href.into(), true), ("late.ifc".into(), false)]);
}

#[test]
fn suggestions_are_near() {
    let names = ["LoadBearing", "AcousticRating", "Length", "EI60"];
    for (written, meant) in [
        ("load bearing", Some("LoadBearing")),
        ("AccousticRatnig", Some("AcousticRating")),
        ("Lenght", Some("Length")),
        ("Height", None),
        ("EI30", None),
        ("", None),
    ] {
        assert_eq!(similar::suggestion(written, names), meant, "{written}");
    }
}
