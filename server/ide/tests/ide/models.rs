//! What a linked model adds.

use expect_test::{Expect, expect};
use ids_ide::{Checked, Linked, element_page, hover, inlay_hints, lens, results_page};

use crate::support::*;

fn first(most: usize, fixture: &str, expected: Expect) {
    expected.assert_eq(&offered(fixture, &[house()], most));
}

#[test]
fn completion_ranks_what_the_model_has() {
    first(
        3,
        &spec(&entity("$0"), ""),
        expect![[r#"
        IFCWALL  IfcWall, 2 in the model
        IFCPROJECT  IfcProject, 1 in the model
        IFCDOOR  IfcDoor, 1 in the model
    "#]],
    );
    first(
        2,
        &spec(
            &format!(
                "<entity>{}<predefinedType><simpleValue>$0",
                simple("name", "IFCWALL")
            ),
            "",
        ),
        expect![[r#"
        Party wall  1 in the model
        MOVABLE
    "#]],
    );
    first(
        3,
        &wall_spec(&property("", "$0", "", None)),
        expect![[r#"
        Pset_WallCommon  2 in the model
        Acme  2 in the model
        Pset_ReinforcementBarPitchOfWall
    "#]],
    );
    first(
        9,
        &wall_spec(&property("", "Acme", "$0", None)),
        expect![[r#"
        Height  IFCLENGTHMEASURE in Acme, 2 in the model
        Cost ${1} & <more>  IFCTEXT in Acme, 2 in the model
        Padded   IFCTEXT in Acme, 2 in the model
    "#]],
    );
    first(
        2,
        &wall_spec(&property(r#" dataType="$0""#, "Acme", "Height", None)),
        expect![[r#"
        IFCLENGTHMEASURE  m, 2 in the model
        IFCLABEL
    "#]],
    );
    first(
        9,
        &wall_spec(&property(
            r#" dataType="IFCLENGTHMEASURE""#,
            "Acme",
            "Height",
            Some("$0"),
        )),
        expect![[r#"
        2.4  2400 mm, 2 in the model
    "#]],
    );
    first(
        3,
        &wall_spec("<material><value><simpleValue>$0"),
        expect![[r#"
        Red brick  2 in the model
        brick  a recommended category, 2 in the model
        concrete  a recommended category
    "#]],
    );
    first(
        9,
        &wall_spec("<classification><system><simpleValue>$0"),
        expect![[r#"
        Uniclass  2 in the model
    "#]],
    );
    first(
        9,
        &wall_spec(&format!(
            "<classification>{}{}</classification>",
            simple("value", "$0"),
            simple("system", "")
        )),
        expect![[r#"
            EF_25_10  2 in the model
        "#]],
    );
}

#[test]
fn a_models_names_are_escaped_for_xml_and_for_snippets() {
    let fixture = wall_spec("Cost$0");
    let text = accept_label(&fixture, "Cost ${1} & <more>", &[house()], true).replace(STOP, "");
    assert!(
        text.contains("<simpleValue>Cost ${1} &amp; &lt;more&gt;</simpleValue>"),
        "{text}"
    );
}

#[test]
fn counts_of_many_elements_are_estimates() {
    let walls: String = (100..9100)
        .map(|id| {
            format!(
                "#{id}=IFCWALL('{id:022}',$,'{}',$,$,$,$,$,$);\n",
                ["A", "B", "B"][id % 3]
            )
        })
        .collect();
    let model = load(
        include_str!("house.ifc")
            .replace("#10=", &(walls + "#10="))
            .as_bytes(),
    );
    let fixture = wall_spec(&format!(
        "<attribute>{}{}</attribute>",
        simple("name", "Name"),
        simple("value", "$0")
    ));
    expect![[r#"
        B  about 6,000 in the model
        A  about 3,000 in the model
    "#]]
    .assert_eq(&offered(
        &fixture,
        &[Linked {
            name: "many.ifc",
            model: &model,
        }],
        2,
    ));
}

#[test]
fn hover_shows_the_models_values() {
    let mut shown = String::new();
    for fixture in [
        wall_spec(&property(
            r#" dataType="IFCLENGTHMEASURE""#,
            "Acme",
            "Height",
            Some("3$0"),
        )),
        wall_spec(&property(
            r#" dataType="IFCLABEL""#,
            "Pset_WallCommon",
            "FireRating",
            Some("EI$030"),
        )),
        spec(&entity("IFCWALL").replacen("entity", "ent$0ity", 1), ""),
    ] {
        let (analysis, offset) = at_cursor(&fixture);
        shown += &(hover(&analysis, offset, &[house()]).unwrap().markdown + "\n=====\n");
    }
    expect![[r#"
        Every wall must have Acme.Height, equal to 3 m.

        ---

        **house.ifc**: 2 walls
        - 2 have Height 2.4 m (2400 mm)
        =====
        Every wall must have Pset_WallCommon.FireRating, equal to EI30.

        ---

        **house.ifc**: 2 walls
        - 1 has FireRating "EI 30"
        - 1 has FireRating "EI60"
        =====
        Selects every wall.

        ---

        **house.ifc**: 2 walls
        - 2 are IFCWALL

        ---

        The element's exact IFC class, never a subclass, and optionally its predefined type.
        =====
    "#]]
    .assert_eq(&shown);
}

#[test]
fn results() {
    let external = property(
        r#" dataType="IFCBOOLEAN""#,
        "Pset_WallCommon",
        "IsExternal",
        Some("true"),
    );
    let rating = property(
        r#" dataType="IFCLABEL" cardinality="required""#,
        "Pset_WallCommon",
        "FireRating",
        Some("EI60"),
    );
    let analysis = analyse(&spec(&(entity("IFCWALL") + &external), &rating));
    let (origin, audited) = analysis.specifications().next().unwrap();
    let specification = &audited.specification;
    let outcome = check(&analysis, specification, &HOUSE);
    let checked = Checked {
        linked: house(),
        outcome: &outcome,
    };
    let copy = Checked {
        linked: Linked {
            name: "copy.ifc",
            ..house()
        },
        ..checked
    };

    assert_eq!(lens(&outcome), "2 apply, 1 passes, 1 fails");
    let named = inlay_hints(&analysis, specification, origin, &[checked, copy]);
    assert_eq!(
        named[2].label,
        "house.ifc: 1 of 2 pass, copy.ifc: 1 of 2 pass"
    );
    let hints = inlay_hints(&analysis, specification, origin, &[checked]);
    assert_eq!(
        hints.iter().map(|hint| &hint.label).collect::<Vec<_>>(),
        ["2 selected", "2 left", "1 of 2 pass"]
    );
    let failing = checked.failing_at(specification, specification.requirements[0].head.start, 10);
    assert_eq!(failing, [HOUSE.entity(11).unwrap()]);
    expect![[r##"
        # S

        Every wall that is external must have Pset_WallCommon.FireRating, equal to EI60.

        ## house.ifc: 2 apply, 1 passes, 1 fails

        ### Pset_WallCommon.FireRating: 1 of 2 pass

        **1 has FireRating "EI 30"**

        | Element | GlobalId | Line |
        | --- | --- | --- |
        | \#11 IFCWALL "South \<b\>\*1\*\</b\> \| \[x\](y)" | 0000000000000000000011 | 14 |
    "##]]
    .assert_eq(&results_page(audited, &[checked]));
}

#[test]
fn the_page_of_an_element() {
    expect![[r##"
        # \#11 IFCWALL "South \<b\>\*1\*\</b\> \| \[x\](y)"

        In house.ifc (IFC4), line 14.

        ## Attributes

        | Attribute | Value |
        | --- | --- |
        | GlobalId | 0000000000000000000011 |
        | Name | South \<b\>\*1\*\</b\> \| \[x\](y) |
        | ObjectType | Party wall |
        | PredefinedType | USERDEFINED |

        ## Type

        - \#37 IFCWALLTYPE "Brick wall"
        - Predefined type: USERDEFINED, Party wall

        ## Properties

        | Set | Property | Value | Data type | From |
        | --- | --- | --- | --- | --- |
        | Acme | Cost \${1} \& \<more\> | low | IFCTEXT | type |
        | Acme | Height | 2.4 m (2400 mm) | IFCLENGTHMEASURE | type |
        | Acme | Padded  | x | IFCTEXT | type |
        | Pset_WallCommon | FireRating | EI 30 | IFCLABEL | element |
        | Pset_WallCommon | Invented | a | IFCLABEL | element |
        | Pset_WallCommon | IsExternal | true | IFCBOOLEAN | element |
        | Pset_WallCommon | LoadBearing | yes | IFCLABEL | element |

        ## Materials

        - Red brick
        - brick

        ## Classifications

        - Uniclass: EF_25_10

        ## Part of

        - \#11 is contained in #4 IFCBUILDINGSTOREY "Ground"
        - \#4 is aggregated into #1 IFCPROJECT "House"
    "##]]
    .assert_eq(&element_page(house(), HOUSE.entity(11).unwrap()));
}
