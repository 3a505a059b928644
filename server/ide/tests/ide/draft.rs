//! The IDS that is drafted from a model.

use std::path::Path;

use expect_test::expect;
use ids_ide::{draft, draft_specification, format};
use ids_model::Model;
use ids_spec::describe;
use ids_syntax::apply_edits;

use crate::support::*;

/// Drafts from a model, and asserts all that a draft promises.
fn sound_draft(model: &Model) -> String {
    let text = draft(model, "A <draft>", Some("a & b.ifc"));
    let analysis = analyse(&text);
    assert_eq!(faults(&text), Vec::<String>::new());
    assert_eq!(
        format(analysis.document(), analysis.dialect()).as_ref(),
        Some(&text)
    );
    for (_, audited) in analysis.specifications() {
        let outcome = check(&analysis, &audited.specification, model);
        assert!(outcome.passes, "{}", audited.specification.name);
        assert!(
            outcome.notes.is_empty() || model.family("IfcObjectDefinition").next().is_none(),
            "{:?}",
            outcome.notes
        );
    }
    text
}

#[test]
fn has_what_all_elements_of_a_class_have_and_the_audit_accepts() {
    let analysis = analyse(&sound_draft(&HOUSE));
    let mut lines = String::new();
    for (_, audited) in analysis.specifications() {
        let specification = &audited.specification;
        lines += &format!(
            "{}: {}\n",
            specification.name,
            describe::label(&specification.applicability[0])
        );
        for facet in &specification.requirements {
            lines += &format!("  {}\n", describe::demand(specification, facet));
        }
    }
    expect![[r#"
        Building storeys: IFCBUILDINGSTOREY
          must be aggregated into a project
          must have Name
        Doors: IFCDOOR or IFCDOORSTANDARDCASE
          must be a door of type DOOR
          must be contained in a building storey
          must have Name
          must have OverallHeight
          must have OverallWidth
        Projects: IFCPROJECT
          must have Name
        Walls: IFCWALL, IFCWALLELEMENTEDCASE or IFCWALLSTANDARDCASE
          must be contained in a building storey
          must be classified in Uniclass
          must have Name
          must have Acme."Cost ${1} & <more>", equal to low
          must have Acme.Height as IFCLENGTHMEASURE
          must have Pset_WallCommon.IsExternal as IFCBOOLEAN
          must have Pset_WallCommon.LoadBearing
          must have a material
    "#]]
    .assert_eq(&lines);
}

#[test]
fn is_sound_in_every_version_and_for_a_model_with_no_objects() {
    let house = include_str!("house.ifc");
    for version in ["IFC2X3", "IFC4X3_ADD2"] {
        assert!(
            sound_draft(&load(
                house.replace("'IFC4'", &format!("'{version}'")).as_bytes()
            ))
            .contains("IFCWALLSTANDARDCASE")
        );
    }
    let bare: Vec<_> = house
        .lines()
        .filter(|line| !line.starts_with('#') || line.starts_with("#2="))
        .collect();
    assert!(sound_draft(&load(bare.join("\n").as_bytes())).contains("IFCPROJECT"));
}

#[test]
fn is_sound_for_the_example() {
    let example = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/office.ifc");
    sound_draft(&load(&std::fs::read(example).unwrap()));
}

fn with_draft(text: &str, model: &Model, class: &str) -> Result<String, String> {
    let class = model.version().schema().class(class).unwrap();
    let edits = draft_specification(&analyse(text), model, class)?;
    Ok(apply_edits(text, &edits))
}

#[test]
fn one_more_specification_is_written_in_the_style_of_the_file() {
    let prefixed = "<i:ids xmlns:i=\"http://standards.buildingsmart.org/IDS\">\r\n\
        \t<i:info>\r\n\t\t<i:title>T</i:title>\r\n\t</i:info>\r\n\
        \t<i:specifications/>\r\n</i:ids>\r\n";
    let without_list = prefixed.replace("\t<i:specifications/>\r\n", "");
    for text in [prefixed, &without_list, "", "<?ids-model href=\"a.ifc\"?>"] {
        let once = with_draft(text, &HOUSE, "IfcWall").unwrap();
        let twice = with_draft(&once, &HOUSE, "IfcWall").unwrap();
        assert_eq!(faults(&twice), Vec::<String>::new(), "{twice}");
        let analysis = analyse(&twice);
        let formatted = format(analysis.document(), analysis.dialect());
        assert_eq!(formatted.as_ref(), Some(&twice));
        let all = analysis.specifications();
        let names: Vec<_> = all.map(|(_, one)| &one.specification.name).collect();
        assert_eq!(names, ["Walls", "Walls 2"]);
    }
    for damaged in ["<ids><specifications><specification", "<html/>", "text"] {
        let refusal = with_draft(damaged, &HOUSE, "IfcWall").unwrap_err();
        assert_eq!(refusal, "mend the errors in the file's XML first");
    }
}

#[test]
fn a_specification_can_be_drafted_for_each_class_of_elements() {
    for version in ["IFC2X3", "IFC4", "IFC4X3_ADD2"] {
        let model_of = |records: &str| {
            let head = format!("ISO-10303-21;HEADER;FILE_SCHEMA(('{version}'));ENDSEC;");
            load(format!("{head}DATA;{records}ENDSEC;END-ISO-10303-21;").as_bytes())
        };
        let schema = model_of("#1=IFCPERSON($,$,$,$,$,$,$,$);")
            .version()
            .schema();
        let family = schema.class("IfcElement").unwrap().family().iter();
        let classes: Vec<_> = family.filter(|class| !class.is_abstract).collect();
        let mut records = String::new();
        for (id, class) in (1..).zip(&classes) {
            let rest = ",$".repeat(class.attributes().len() - 1);
            records += &format!("#{id}={}('{id:022}'{rest});", class.upper);
        }
        let model = model_of(&records);
        for class in classes {
            let text = with_draft("", &model, class.name).unwrap();
            assert_eq!(faults(&text), Vec::<String>::new(), "{text}");
        }
    }
}
