//! Each decision in docs/semantics.md.

use crate::facet_pages::bounded;
use crate::*;

#[test]
fn bounded_lists_and_tables() {
    let real = |value| property("dataType='IFCREAL'", value);
    let list = wall_with("IFCPROPERTYLISTVALUE('Prop',$,(IFCREAL(1.),IFCREAL(9.)),$)");
    let choices = wall_with("IFCPROPERTYENUMERATEDVALUE('Prop',$,(IFCREAL(1.),IFCREAL(9.)),$)");
    let table = wall_with(
        "IFCPROPERTYTABLEVALUE('Prop',$,(IFCLABEL('a'),IFCLABEL('b')),\
         (IFCREAL(1.),IFCREAL(9.)),$,$,$,$)",
    );
    for model in [&list, &choices, &table] {
        verdicts([
            (real("<value=9>"), model, PASS),
            (real("<value=5>"), model, FAIL),
            (real("<value~enumeration:1~enumeration:2>"), model, PASS),
            (real("<value~maxInclusive:9>"), model, PASS),
            (real("<value~maxInclusive:5>"), model, FAIL),
        ]);
    }
    verdicts([
        (real("<value=9>"), bounded("2", "", ""), PASS),
        (real("<value=3>"), bounded("1", "5", "4"), FAIL),
        (real("<value=4>"), bounded("1", "5", "4"), PASS),
        (real("<value=5>"), bounded("1", "5", "4"), PASS),
        (real("<value~minInclusive:1>"), bounded("2", "", ""), PASS),
        (real("<value~minInclusive:1>"), bounded("", "4", "3"), FAIL),
        (
            real("<value~minInclusive:1~maxInclusive:5>"),
            bounded("2", "4", "9"),
            PASS,
        ),
        (
            property("", ""),
            wall_with("IFCCOMPLEXPROPERTY('Prop',$,'use',())"),
            FAIL,
        ),
        (
            property("", ""),
            wall_with("IFCPROPERTYREFERENCEVALUE('Prop',$,$,#1)"),
            FAIL,
        ),
        (
            property("cardinality='prohibited'", ""),
            wall_with("IFCCOMPLEXPROPERTY('Prop',$,'use',())"),
            FAIL,
        ),
    ]);
}

#[test]
fn numbers_patterns_and_texts() {
    let rows = [
        ("<value=1>", "IFCREAL(1.000002)", PASS),
        ("<value=1>", "IFCREAL(1.0000021)", FAIL),
        ("<value=-1e6>", "IFCREAL(-1000001.000001)", PASS),
        (
            "<value=9007199254740992>",
            "IFCINTEGER(9007199254740993)",
            FAIL,
        ),
        ("<value=10000000>", "IFCINTEGER(10000001)", FAIL),
        ("<value~maxInclusive:1>", "IFCREAL(1.0000001)", FAIL),
        ("<value=1.0>", "IFCLABEL('1')", FAIL),
        ("<value~minInclusive:1>", "IFCLABEL('2')", FAIL),
        (
            "<value~totalDigits:3~fractionDigits:1>",
            "IFCREAL(12.5)",
            PASS,
        ),
        ("<value~fractionDigits:1>", "IFCREAL(1.25)", FAIL),
        (
            "<value~minExclusive:2020-01-31>",
            "IFCDATE('2020-02-01')",
            PASS,
        ),
        ("<value~maxExclusive:PT36H>", "IFCDURATION('P2D')", FAIL),
        ("<value=1>", "IFCBOOLEAN(.T.)", PASS),
        ("<value=TRUE>", "IFCBOOLEAN(.T.)", PASS),
        ("", "IFCLOGICAL(.U.)", FAIL),
        ("<value~pattern:EI>", "IFCLABEL('EI60')", FAIL),
        ("<value~pattern:^EI$>", "IFCLABEL('EI')", FAIL),
        ("<value~pattern:^EI$>", "IFCLABEL('^EI$')", PASS),
        (r"<value~pattern:\w+>", "IFCLABEL('a_b')", FAIL),
        (r"<value~pattern:\i\c*>", "IFCLABEL('a_b-1')", PASS),
        (
            r"<value~pattern:\p{IsCyrillic}+>",
            r"IFCLABEL('\X2\04140430\X0\')",
            PASS,
        ),
        ("<value~pattern:[a-z-[aeiou]]+>", "IFCLABEL('bad')", FAIL),
        ("<value~pattern:A~pattern:B>", "IFCLABEL('B')", PASS),
        ("<value~pattern:.*>", "IFCREAL(1.)", FAIL),
        ("<value~length:2>", r"IFCLABEL('\X4\0001f600\X0\é')", PASS),
        (r"<value=it's a\b>", r"IFCLABEL('it''s a\\b')", PASS),
    ];
    verdicts(rows.map(|(value, found, verdict)| (property("", value), single(found), verdict)));
    verdicts([(
        property("uri='https://example.org/other'", ""),
        single("IFCLABEL('a')"),
        PASS,
    )]);
}

#[test]
fn measures_are_converted_to_si() {
    let converted = |kind: &str, name: &str, factor: &str, base: &str| {
        format!(
            "IFCCONVERSIONBASEDUNIT($,.{kind}.,'{name}',#91);\
             #91=IFCMEASUREWITHUNIT(IFCREAL({factor}),#92);\
             #92=IFCSIUNIT(*,.{kind}.,{base})"
        )
    };
    let fahrenheit = |factor: &str, offset: &str| {
        converted("THERMODYNAMICTEMPERATUREUNIT", "F", factor, "$,.KELVIN.")
            .replace("UNIT($", "UNITWITHOFFSET($")
            .replace("#91);", &format!("#91,{offset});"))
    };
    let derived = "IFCDERIVEDUNIT((#91,#92),.MASSDENSITYUNIT.,$);\
                   #91=IFCDERIVEDUNITELEMENT(#93,1);\
                   #92=IFCDERIVEDUNITELEMENT(#94,-3);\
                   #93=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);\
                   #94=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.)";
    let si = |arguments: &str| format!("IFCSIUNIT(*,{arguments})");
    let rows = [
        (
            si(".LENGTHUNIT.,.MILLI.,.METRE."),
            "IFCLENGTHMEASURE(700.)",
            "0.7",
        ),
        (
            si(".LENGTHUNIT.,.MILLI.,.METRE."),
            "IFCPOSITIVELENGTHMEASURE(4.35)",
            "0.00435",
        ),
        (
            si(".LENGTHUNIT.,.MILLI.,.METRE."),
            "IFCAREAMEASURE(2.)",
            "2",
        ),
        (si(".LENGTHUNIT.,.MILLI.,.METRE."), "IFCREAL(700.)", "700"),
        (
            si(".AREAUNIT.,.MILLI.,.SQUARE_METRE."),
            "IFCAREAMEASURE(2500000.)",
            "2.5",
        ),
        (
            si(".VOLUMEUNIT.,.DECI.,.CUBIC_METRE."),
            "IFCVOLUMEMEASURE(300.)",
            "0.3",
        ),
        (si(".MASSUNIT.,$,.GRAM."), "IFCMASSMEASURE(1500.)", "1.5"),
        (si(".MASSUNIT.,.KILO.,.GRAM."), "IFCMASSMEASURE(1.5)", "1.5"),
        (
            si(".THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS."),
            "IFCTHERMODYNAMICTEMPERATUREMEASURE(-273.14)",
            "0.01",
        ),
        (
            converted("LENGTHUNIT", "FOOT", "304.8", ".MILLI.,.METRE."),
            "IFCLENGTHMEASURE(3.)",
            "0.9144",
        ),
        (
            converted("PLANEANGLEUNIT", "DEGREE", "0.0175", "$,.RADIAN."),
            "IFCPLANEANGLEMEASURE(90.)",
            "1.575",
        ),
        (
            fahrenheit("0.5555555555555556", "-459.67"),
            "IFCTHERMODYNAMICTEMPERATUREMEASURE(68.)",
            "293.15",
        ),
        (
            fahrenheit("1.8", "-459.67"),
            "IFCTHERMODYNAMICTEMPERATUREMEASURE(68.)",
            "293.15",
        ),
        (derived.into(), "IFCMASSDENSITYMEASURE(2.4)", "2400"),
        (
            "IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'loop',#91);\
             #91=IFCMEASUREWITHUNIT(IFCREAL(2.),#90)"
                .into(),
            "IFCLENGTHMEASURE(3.)",
            "3",
        ),
    ];
    // Both ends are the one value, so the conversion must add no error at all.
    verdicts(rows.map(|(project_unit, found, si)| {
        (
            property("", &format!("<value~minInclusive:{si}~maxInclusive:{si}>")),
            single(found) + &unit(&project_unit),
            PASS,
        )
    }));

    let centimetres = format!(
        "#95={};{}",
        si(".LENGTHUNIT.,.CENTI.,.METRE."),
        millimetres()
    );
    let width = "<attribute><name=OverallWidth><value=0.9></attribute>";
    verdicts([
        (
            property("", "<value=0.7>"),
            wall_with("IFCPROPERTYSINGLEVALUE('Prop',$,IFCLENGTHMEASURE(70.),#95)") + &centimetres,
            PASS,
        ),
        (
            property("dataType='IFCLENGTHMEASURE'", "<value=0.7>"),
            wall_with("IFCQUANTITYLENGTH('Prop',$,#95,70.)") + &centimetres,
            PASS,
        ),
        (
            property("", "<value~maxInclusive:0.7>"),
            single("IFCLENGTHMEASURE(700.0000000000001)") + &millimetres(),
            FAIL,
        ),
        (
            width.into(),
            "#1=IFCDOOR(@,$,$,$,$,2100.,900.);".to_owned() + &millimetres(),
            PASS,
        ),
    ]);
}

#[test]
fn an_attribute_is_in_its_records_own_unit() {
    let units = format!("#7=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);{}", millimetres());
    let map = |unit: &str| {
        format!(
            "#1=IFCMAPCONVERSION($,#2,500000.,0.,0.);\
             #2=IFCPROJECTEDCRS('m',$,$,$,$,$,{unit});\
             {units}"
        )
    };
    let eastings = |metres: &str| format!("<attribute><name=Eastings><value={metres}></attribute>");
    verdicts([
        (eastings("500000"), map("#7"), PASS),
        (eastings("500"), map("$"), PASS),
    ]);
    let lengths = specification("", "<attribute><name=LengthValue><value=2></attribute>", "");
    let model =
        format!("#1=IFCQUANTITYLENGTH('a',$,#7,2.);#2=IFCQUANTITYLENGTH('a',$,$,2.);{units}");
    assert_eq!(check(&lengths, &model).applicable, 1);
}

#[test]
fn specifications() {
    let one_wall = "#1=IFCWALL(@);";
    let no_wall = "#1=IFCSLAB(@);";
    let named = "<attribute><name=Name></attribute>";
    let rows = [
        ("", "", [PASS, FAIL]),
        ("minOccurs='1' maxOccurs='unbounded'", named, [FAIL, FAIL]),
        ("minOccurs='0' maxOccurs='unbounded'", named, [FAIL, PASS]),
        ("minOccurs='0' maxOccurs='0'", "", [FAIL, PASS]),
    ];
    for (occurs, requirements, expected) in rows {
        let text = specification(occurs, WALLS, requirements);
        assert_eq!(
            [one_wall, no_wall].map(|model| check(&text, model).passes),
            expected,
            "{occurs}"
        );
        assert_eq!(
            [one_wall, no_wall].map(|model| check(
                &text.replace("IFC2X3 IFC4", "IFC4X3_ADD2"),
                model
            )
            .passes),
            expected
        );
    }
    let model = single("IFCLABEL('a')")
        + "#5=IFCSLAB('id',$,'Named');#6=IFCRELDEFINESBYPROPERTIES(@,(#5),#3);";
    assert_eq!(
        check(&specification("", &property("", ""), ""), &model).remaining,
        [2]
    );
    assert_eq!(
        check(&specification("", &(property("", "") + named), ""), &model).remaining,
        [2, 1]
    );
    assert_eq!(
        check(
            &specification("", WALLS, &format!("{named}<material/>")),
            one_wall
        )
        .failed,
        1
    );
}

#[test]
fn entities() {
    let kind = |word: &str| format!("<entity><name=IFCWALL><predefinedType={word}></entity>");
    let typed = |own: &str, of_type: &str| {
        format!(
            "#1=IFCWALL(@,'own',$,$,$,{own});\
             #2=IFCRELDEFINESBYTYPE(@,(#1),#3);\
             #3=IFCWALLTYPE(@,$,$,$,$,'label',{of_type});"
        )
    };
    let terminal = |of_type: &str| {
        format!(
            "2X3#1=IFCFLOWTERMINAL(@);\
             #2=IFCRELDEFINESBYTYPE(@,(#1),#3);\
             #3={of_type}(@,$,$,$,$,$,.GRILLE.);"
        )
    };
    let air = "<entity><name=IFCAIRTERMINAL><predefinedType=GRILLE></entity>";
    verdicts([
        (WALLS.into(), "#1=IFCWALLSTANDARDCASE(@);".into(), FAIL),
        (kind("SHEAR"), typed(".SOLIDWALL.", ".SHEAR."), PASS),
        (kind("SOLIDWALL"), typed(".SOLIDWALL.", ".SHEAR."), FAIL),
        (
            kind("SOLIDWALL"),
            typed(".SOLIDWALL.", ".NOTDEFINED."),
            PASS,
        ),
        (kind("SOLIDWALL"), typed(".SOLIDWALL.", "$"), PASS),
        (kind("USERDEFINED"), typed("$", ".USERDEFINED."), PASS),
        (kind("label"), typed("$", ".USERDEFINED."), PASS),
        (kind("own"), typed(".USERDEFINED.", "$"), PASS),
        (kind("own"), typed("$", "$"), FAIL),
        (air.into(), terminal("IFCAIRTERMINALTYPE"), PASS),
        (air.into(), terminal("IFCLAMPTYPE"), FAIL),
    ]);
    assert_eq!(
        check(
            &specification("", air, ""),
            &(terminal("IFCAIRTERMINALTYPE") + "#4=IFCFLOWTERMINAL(@);")
        )
        .applicable,
        1
    );
}

#[test]
fn attributes() {
    let named = |name: &str| format!("<attribute><name={name}></attribute>");
    verdicts([
        (
            named("Name"),
            "#1=IFCWALL(@);#2=IFCRELDEFINESBYTYPE(@,(#1),#3);#3=IFCWALLTYPE('id',$,'Name');",
            FAIL,
        ),
        (
            named("IsTypedBy"),
            "#1=IFCWALL(@);#2=IFCRELDEFINESBYTYPE(@,(#1),#3);#3=IFCWALLTYPE(@);",
            FAIL,
        ),
        (named("Dim"), "#1=IFCCARTESIANPOINT((0.,0.));", FAIL),
        (named("Coordinates"), "#1=IFCCARTESIANPOINT((0.,0.));", PASS),
        (
            named("ObjectPlacement"),
            "#1=IFCWALL(@,$,#2);#2=IFCLOCALPLACEMENT($,$);",
            PASS,
        ),
        (
            "<attribute><name~enumeration:Name~enumeration:Description><value=b></attribute>"
                .into(),
            "#1=IFCWALL('id',$,'a','b');",
            PASS,
        ),
    ]);
    let deep = specification(
        "",
        "<attribute><name=Depth><value~minInclusive:3></attribute>",
        "",
    );
    assert_eq!(
        check(
            &deep,
            "#1=IFCEXTRUDEDAREASOLID($,$,$,3.);#2=IFCEXTRUDEDAREASOLID($,$,$,2.);"
        )
        .applicable,
        1
    );
}

#[test]
fn properties_merge() {
    let of_type = "#5=IFCRELDEFINESBYTYPE(@,(#1),#6);\
                   #6=IFCWALLTYPE(@,$,(#7));\
                   #7=IFCPROPERTYSET('id',$,'Set',$,(#8,#9));\
                   #8=IFCPROPERTYSINGLEVALUE('Prop',$,IFCLABEL('type'),$);\
                   #9=IFCPROPERTYSINGLEVALUE('More',$,IFCLABEL('type'),$);";
    let second = "#5=IFCRELDEFINESBYPROPERTIES(@,(#1),IFCPROPERTYSETDEFINITIONSET((#7)));\
                  #7=IFCPROPERTYSET('id',$,'Set',$,(#9));\
                  #9=IFCPROPERTYSINGLEVALUE('More',$,IFCLABEL('type'),$);";
    let own = single("IFCLABEL('own')");
    let more = property("", "<value=type>").replace("Prop>", "More>");
    let value = "#4=IFCPROPERTYSINGLEVALUE('Prop',$,IFCLABEL('a'),$);";
    let any_set = "<property><propertySet~pattern:.*><baseName=Prop></property>";
    verdicts([
        (property("", "<value=own>"), own.clone() + of_type, PASS),
        (property("", "<value=type>"), own.clone() + of_type, FAIL),
        (more.clone(), own.clone() + of_type, PASS),
        (more, own.clone() + second, PASS),
        (property("", "<value=own>"), own.clone() + second, PASS),
        (any_set.into(), own.clone() + second, PASS),
        (
            any_set.into(),
            own + &second.replace("'Set'", "'Other'"),
            FAIL,
        ),
        (
            property("", ""),
            format!("#1=IFCMATERIAL('m');#2=IFCMATERIALPROPERTIES('Set',$,(#4),#1);{value}"),
            PASS,
        ),
        (
            property("", ""),
            format!(
                "2X3#1=IFCMATERIAL('m');#2=IFCEXTENDEDMATERIALPROPERTIES(#1,(#4),$,'Set');{value}"
            ),
            PASS,
        ),
        (
            property("", ""),
            format!(
                "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);\
                 #2=IFCPROFILEPROPERTIES('Set',$,(#4),#1);\
                 {value}"
            ),
            PASS,
        ),
        (
            property("", ""),
            single("IFCLABEL('a')").replace("IFCWALL", "IFCPROJECT"),
            PASS,
        ),
    ]);
}

#[test]
fn materials() {
    let oak = "<material><value=Oak></material>";
    let layers = "IFCMATERIALLAYERSETUSAGE(#4);\
                  #4=IFCMATERIALLAYERSET((#5,#6),$);\
                  #5=IFCMATERIALLAYER($,1.);\
                  #6=IFCMATERIALLAYER(#7,1.);\
                  #7=IFCMATERIAL('Oak')";
    let profiles = "IFCMATERIALPROFILESETUSAGE(#4);\
                    #4=IFCMATERIALPROFILESET($,$,(#5));\
                    #5=IFCMATERIALPROFILE($,$,$,$,$,'Oak')";
    let related_to_oak = |relation: &str, class: &str| {
        format!(
            "#1=IFCWALL(@);\
             #2={relation};\
             #3={class}(@);\
             #4=IFCRELASSOCIATESMATERIAL(@,(#3),#5);\
             #5=IFCMATERIAL('Oak');"
        )
    };
    let typed = related_to_oak("IFCRELDEFINESBYTYPE(@,(#1),#3)", "IFCWALLTYPE");
    verdicts([
        (oak, made_of(layers), PASS),
        (oak, made_of(profiles), PASS),
        (
            oak,
            made_of("IFCMATERIALCONSTITUENTSET($,$,(#4));#4=IFCMATERIALCONSTITUENT('Oak',$,$)"),
            PASS,
        ),
        (oak, made_of("IFCMATERIALLIST((#3))"), FAIL),
        (
            oak,
            typed.clone() + "#6=IFCRELASSOCIATESMATERIAL(@,(#1),#7);#7=IFCMATERIAL('Ash');",
            FAIL,
        ),
        (oak, typed, PASS),
        (
            oak,
            related_to_oak("IFCRELAGGREGATES(@,#1,(#3))", "IFCMEMBER"),
            FAIL,
        ),
        (
            oak,
            related_to_oak("IFCRELAGGREGATES(@,#3,(#1))", "IFCELEMENTASSEMBLY"),
            FAIL,
        ),
    ]);
}

#[test]
fn classifications() {
    let model = "#1=IFCWALL(@);\
                 #2=IFCRELDEFINESBYTYPE(@,(#1),#3);\
                 #3=IFCWALLTYPE(@);\
                 #4=IFCCLASSIFICATION($,$,$,'A');\
                 #5=IFCCLASSIFICATION($,$,$,'B');\
                 #6=IFCCLASSIFICATIONREFERENCE($,'1',$,#4);\
                 #7=IFCCLASSIFICATIONREFERENCE($,'1.1',$,#6);\
                 #8=IFCRELASSOCIATESCLASSIFICATION(@,(#1),#7);\
                 #9=IFCCLASSIFICATIONREFERENCE($,'2',$,#4);\
                 #10=IFCRELASSOCIATESCLASSIFICATION(@,(#3),#9);\
                 #11=IFCCLASSIFICATIONREFERENCE($,'3',$,#5);\
                 #12=IFCRELASSOCIATESCLASSIFICATION(@,(#3),#11);";
    let rows = [
        ("1.1", "A", PASS),
        ("1", "A", PASS),
        ("2", "A", FAIL),
        ("3", "B", PASS),
        ("3", "A", FAIL),
    ];
    verdicts(rows.map(|(code, system, verdict)| {
        (
            format!("<classification><value={code}><system={system}></classification>"),
            model,
            verdict,
        )
    }));
    let optional = "<classification cardinality='optional'><value=1><system=C></classification>";
    verdicts([(optional, model, FAIL), (optional, "#1=IFCWALL(@);", PASS)]);
    verdicts([(
        "<classification><system=A></classification>",
        model.replace("'1',$,#4", "'1',$,#7"),
        PASS,
    )]);
}

pub fn part_of(relation: &str, whole: &str) -> String {
    let relation = if relation.is_empty() {
        String::new()
    } else {
        format!("relation='{relation}'")
    };
    format!("<partOf {relation}><entity><name={whole}></entity></partOf>")
}

pub const CONTAINED: &str = "IFCRELCONTAINEDINSPATIALSTRUCTURE";
pub const IN_SPACE: &str = "#1=IFCWALL(@);\
                            #2=IFCSPACE(@);\
                            #3=IFCBUILDINGSTOREY(@);\
                            #4=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#1),#2);\
                            #5=IFCRELAGGREGATES(@,#3,(#2));";
pub const IN_ASSEMBLY: &str = "#1=IFCWALL(@);\
                               #2=IFCELEMENTASSEMBLY(@);\
                               #3=IFCBUILDINGSTOREY(@);\
                               #4=IFCRELAGGREGATES(@,#2,(#1));\
                               #5=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#2),#3);";

#[test]
fn wholes() {
    let groups = "#1=IFCWALL(@);\
                  #2=IFCGROUP(@);\
                  #3=IFCDISTRIBUTIONSYSTEM(@,'Rain',$,.USERDEFINED.);\
                  #4=IFCRELASSIGNSTOGROUP(@,(#1,#3),$,#2);\
                  #5=IFCRELASSIGNSTOGROUP(@,(#2),$,#3);";
    let door = "#1=IFCDOOR(@);\
                #2=IFCOPENINGELEMENT(@);\
                #3=IFCWALL(@);\
                #4=IFCRELFILLSELEMENT(@,#2,#1);\
                #5=IFCRELVOIDSELEMENT(@,#3,#2);";
    let system = |kind: &str| {
        part_of(
            "IFCRELASSIGNSTOGROUP",
            &format!("IFCDISTRIBUTIONSYSTEM><predefinedType={kind}"),
        )
    };
    verdicts([
        (part_of(CONTAINED, "IFCSPACE"), IN_SPACE, PASS),
        (part_of(CONTAINED, "IFCBUILDINGSTOREY"), IN_SPACE, FAIL),
        (part_of(CONTAINED, "IFCBUILDINGSTOREY"), IN_ASSEMBLY, FAIL),
        (part_of("", "IFCBUILDINGSTOREY"), IN_SPACE, PASS),
        (part_of("", "IFCBUILDINGSTOREY"), IN_ASSEMBLY, PASS),
        (system("Rain"), groups, PASS),
        (system("USERDEFINED"), groups, PASS),
        (part_of("", "IFCBUILDING"), groups, FAIL),
        (
            part_of("IFCRELVOIDSELEMENT IFCRELFILLSELEMENT", "IFCWALL"),
            door,
            PASS,
        ),
        (part_of("IFCRELNESTS", "IFCWALL"), door, FAIL),
        (
            part_of("", "IFCWALL").replace("<partOf", "<partOf cardinality='prohibited'"),
            door,
            FAIL,
        ),
    ]);
}

#[test]
fn a_long_chain_of_wholes_is_followed_to_its_end() {
    let chain: String = (1..3000)
        .map(|id| {
            format!(
                "#{id}=IFCWALL(@);#{}=IFCRELNESTS(@,#{},(#{id}));",
                id + 10_000,
                id + 1
            )
        })
        .collect();
    for (top, failed) in [("IFCSLAB", 0), ("IFCROOF", 2999)] {
        assert_eq!(
            check(
                &specification("", WALLS, &part_of("IFCRELNESTS", "IFCSLAB")),
                &format!("{chain}#3000={top}(@);")
            )
            .failed,
            failed
        );
    }
}
