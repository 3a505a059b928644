//! Forms of IFC that few exporters write, and owners of properties that are no elements.

use crate::*;

const LIBRARY: &str = "#20=IFCPROJECTLIBRARY(@,$,$,$,$,#21);\
                       #21=IFCUNITASSIGNMENT((#22));\
                       #22=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);\
                       #23=IFCRELDECLARES(@,#80,(#20));";

#[test]
fn units_come_from_the_context_that_declares_the_object() {
    let is = |metres: &str| property("", &format!("<value={metres}>"));
    let kind = |id| {
        format!(
            "#{id}=IFCWALLTYPE(@,$,(#3));\
             #3=IFCPROPERTYSET('id',$,'Set',$,(#4));\
             #4=IFCPROPERTYSINGLEVALUE('Prop',$,IFCLENGTHMEASURE(300.),$);"
        )
    };
    let declared = |id| format!("{}#24=IFCRELDECLARES(@,#20,(#{id}));{LIBRARY}", kind(id));
    let typed_wall = format!(
        "#1=IFCWALL(@);#2=IFCRELDEFINESBYTYPE(@,(#1),#5);{}",
        declared(5)
    );
    let second_project = single("IFCLENGTHMEASURE(300.)")
        + &millimetres()
        + &LIBRARY.replace("PROJECTLIBRARY", "PROJECT")
        + "#30=IFCSITE(@);\
           #31=IFCRELAGGREGATES(@,#20,(#30));\
           #32=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,(#1),#30);";
    verdicts([
        (is("3"), declared(1), PASS),
        (is("3"), declared(1) + &millimetres(), PASS),
        (is("3"), typed_wall + &millimetres(), PASS),
        (is("3"), second_project, PASS),
        (is("0.3"), kind(1) + LIBRARY + &millimetres(), PASS),
        (
            is("0.3"),
            declared(1).replace(".LENGTHUNIT.,.CENTI.,.METRE.", ".TIMEUNIT.,$,.SECOND.")
                + &millimetres(),
            PASS,
        ),
    ]);
}

#[test]
fn equal_records_in_two_contexts_are_judged_apart() {
    let types = "#1=IFCWALLTYPE(@,$,(#3));\
                 #3=IFCPROPERTYSET('id',$,'Set',$,(#4));\
                 #4=IFCPROPERTYSINGLEVALUE('Prop',$,IFCLENGTHMEASURE(300.),$);";
    let model = format!(
        "{types}{}#24=IFCRELDECLARES(@,#20,(#1));{LIBRARY}{}",
        types.replace('#', "#10"),
        millimetres()
    );
    let outcome = check(
        &specification("", &class_of_first(&model), &property("", "<value=3>")),
        &model,
    );
    assert_eq!((outcome.applicable, outcome.failed), (2, 1));
}

#[test]
fn fahrenheit_with_no_offset_is_still_fahrenheit() {
    let model = |name: &str| {
        let scale = format!(
            "IFCCONVERSIONBASEDUNIT($,.THERMODYNAMICTEMPERATUREUNIT.,'{name}',#91);\
             #91=IFCMEASUREWITHUNIT(IFCREAL(0.555555555555556),#92);\
             #92=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.)"
        );
        format!(
            "2X3{}{}",
            single("IFCTHERMODYNAMICTEMPERATUREMEASURE(68.)"),
            unit(&scale)
        )
    };
    verdicts([
        (
            property("", "<value=293.15>"),
            model("DEGREE FAHRENHEIT"),
            PASS,
        ),
        (property("", "<value=37.77778>"), model("RANKINE"), PASS),
    ]);
}

#[test]
fn an_overriding_property_replaces_that_of_the_shared_set() {
    let overridden = format!(
        "2X3{}#5=IFCPROPERTYSINGLEVALUE('Prop',$,IFCLABEL('new'),$);",
        single("IFCLABEL('old')")
    )
    .replace(
        "IFCRELDEFINESBYPROPERTIES(@,(#1),#3)",
        "IFCRELOVERRIDESPROPERTIES(@,(#1),#3,(#5))",
    );
    verdicts([
        (property("", "<value=new>"), &overridden, PASS),
        (property("", "<value=old>"), &overridden, FAIL),
    ]);
}

#[test]
fn a_notation_is_a_classification() {
    let model = "2X3#1=IFCWALL(@);\
                 #2=IFCRELASSOCIATESCLASSIFICATION(@,(#1),#3);\
                 #3=IFCCLASSIFICATIONNOTATION((#4));\
                 #4=IFCCLASSIFICATIONNOTATIONFACET('21.1');\
                 #5=IFCCLASSIFICATIONITEM(#4,#6,'Outer walls');\
                 #6=IFCCLASSIFICATION('a','b',$,'SfB');\
                 #7=IFCCLASSIFICATIONITEMRELATIONSHIP(#8,(#5));\
                 #8=IFCCLASSIFICATIONITEM(#9,#6,'Walls');\
                 #9=IFCCLASSIFICATIONNOTATIONFACET('21');";
    let coded = |code: &str| format!("<classification><value={code}><system=SfB></classification>");
    verdicts([
        (coded("21.1"), model, PASS),
        (coded("21"), model, PASS),
        (coded("22"), model, FAIL),
    ]);
}

#[test]
fn a_complex_instance_is_checked_like_any_other() {
    let model =
        "#1=IFCWALL('id',$,'a',$);#2=(IFCELEMENT('tag')IFCROOT('id',$,$,$)IFCWALL(.SHEAR.));";
    let shear_walls = "<entity><name=IFCWALL><predefinedType=SHEAR></entity>\
                       <attribute><name=Tag><value=tag></attribute>";
    let outcome = check(
        &specification("", shear_walls, "<attribute><name=Name></attribute>"),
        model,
    );
    assert_eq!((outcome.applicable, outcome.failed), (1, 1));
}

#[test]
fn an_ifc2x3_element_is_named_by_its_occurrence_and_its_type() {
    let rows = [
        (
            "IFCSPACEHEATER",
            "IFCENERGYCONVERSIONDEVICE",
            "IFCSPACEHEATERTYPE",
            PASS,
        ),
        (
            "IFCSPACEHEATER",
            "IFCFLOWTERMINAL",
            "IFCSPACEHEATERTYPE",
            PASS,
        ),
        (
            "IFCSPACEHEATER",
            "IFCENERGYCONVERSIONDEVICE",
            "IFCBOILERTYPE",
            FAIL,
        ),
        (
            "IFCSPACEHEATER",
            "IFCFLOWSEGMENT",
            "IFCSPACEHEATERTYPE",
            FAIL,
        ),
        (
            "IFCVIBRATIONISOLATOR",
            "IFCEQUIPMENTELEMENT",
            "IFCVIBRATIONISOLATORTYPE",
            PASS,
        ),
        (
            "IFCVIBRATIONISOLATOR",
            "IFCDISCRETEACCESSORY",
            "IFCVIBRATIONISOLATORTYPE",
            PASS,
        ),
        (
            "IFCAIRTERMINAL",
            "IFCFLOWTERMINAL",
            "IFCAIRTERMINALTYPE",
            PASS,
        ),
        ("IFCAIRTERMINAL", "IFCFLOWTERMINAL", "IFCLAMPTYPE", FAIL),
        (
            "IFCFLOWTERMINAL",
            "IFCFLOWTERMINAL",
            "IFCAIRTERMINALTYPE",
            PASS,
        ),
    ];
    for (name, occurrence, kind, matches) in rows {
        let model =
            format!("2X3#1={occurrence}(@);#2=IFCRELDEFINESBYTYPE(@,(#1),#3);#3={kind}(@);");
        let entity = format!("<entity><name={name}></entity>");
        let selected = check(&specification("", &entity, ""), &model).applicable;
        let passes = check(&specification("", &class_of_first(&model), &entity), &model).passes;
        assert_eq!(
            (selected, passes),
            (usize::from(matches), matches),
            "{name}: {model}"
        );
    }
}

#[test]
fn an_ifc2x3_element_has_the_predefined_type_of_its_type() {
    let model = "2X3#1=IFCFLOWTERMINAL(@);\
                 #2=IFCRELDEFINESBYTYPE(@,(#1),#3);\
                 #3=IFCAIRTERMINALTYPE(@,$,$,$,$,$,.DIFFUSER.);";
    for (kind, expected) in [("DIFFUSER", 1), ("GRILLE", 0)] {
        let entity = format!("<entity><name=IFCAIRTERMINAL><predefinedType={kind}></entity>");
        assert_eq!(
            check(&specification("", &entity, ""), model).applicable,
            expected
        );
    }
}

#[test]
fn materials_and_the_project_have_properties() {
    let value = "#4=IFCPROPERTYSINGLEVALUE('Prop',$,IFCLABEL('a'),$);";
    let owners = [
        format!("#1=IFCMATERIAL('m',$,$);#3=IFCMATERIALPROPERTIES('Set',$,(#4),#1);{value}"),
        format!("2X3#1=IFCMATERIAL('m');#3=IFCEXTENDEDMATERIALPROPERTIES(#1,(#4),$,'Set');{value}"),
        single("IFCLABEL('a')").replace("IFCWALL", "IFCPROJECT"),
        format!(
            "2X3{}",
            single("IFCLABEL('a')").replace("IFCWALL", "IFCPROJECT")
        ),
    ];
    for model in owners {
        verdicts([
            (
                property("dataType='IFCLABEL'", "<value=a>"),
                model.clone(),
                PASS,
            ),
            (
                property("dataType='IFCLABEL'", "<value=b>"),
                model.clone(),
                FAIL,
            ),
            (property("", ""), model.replace("'Prop'", "'Other'"), FAIL),
        ]);
    }
}
