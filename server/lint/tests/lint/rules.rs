//! Tests each rule on more cases than its example, and on those where it must stay silent.

use ids_lint::Levels;

use crate::support::*;

fn kind(class: &str, kind: &str) -> String {
    format!("<entity>{{name:{class}}}{{predefinedType:{kind}}}</entity>")
}

fn selecting(versions: &str, applicability: &str) -> String {
    file(&specification(versions, applicability, ""))
}

fn part_of(relation: &str, whole: &str) -> String {
    format!("<partOf relation=\"{relation}\">{}</partOf>", entity(whole))
}

#[test]
fn classes() {
    assert_codes([
        (selecting("IFC2X3", &entity("IFCAIRTERMINAL")), ""),
        (
            selecting("IFC2X3 IFC4", &entity("IFCCHIMNEY")),
            "unknown-class",
        ),
        (
            selecting(
                "IFC2X3 IFC4X3_ADD2",
                &entity("@string enumeration=IFCDOORSTYLE enumeration=IFCDOORTYPE"),
            ),
            "",
        ),
        (
            selecting(
                "IFC4",
                &entity("@string enumeration=IFCSLAB enumeration=IFCSLAP"),
            ),
            "unknown-class",
        ),
        (
            selecting(
                "IFC4",
                &entity("@string enumeration=IFCSLAB enumeration=IfcRoof"),
            ),
            "class-case?",
        ),
        (
            selecting(
                "IFC4",
                &entity("@string enumeration=IFCELEMENT enumeration=IFCROOF"),
            ),
            "",
        ),
        (selecting("IFC4", &entity("@string pattern=IFC.*TYPE")), ""),
        (
            selecting("IFC4", &entity("IFCROOF, IFCSLAB")),
            "list-in-simple-value",
        ),
        (
            selecting("IFC4", &entity("IFCWALL*")),
            "pattern-in-simple-value",
        ),
        (selecting("IFC4", &entity(" IFCROOF")), "unknown-class"),
        (selecting("IFC4", &kind("IFCSLAB", "Podium")), ""),
        (selecting("IFC4", &kind("IFCSLAB", "USERDEFINED")), ""),
        (selecting("IFC2X3", &kind("IFCWALL", "SHEAR")), ""),
        (
            selecting("IFC4X3_ADD2", &kind("IFCALIGNMENTCANTSEGMENT", "SPIRAL")),
            "unknown-predefined-type",
        ),
        (
            selecting("IFC4", &(entity("IFCPERSON") + &material(""))),
            "impossible-applicability",
        ),
    ]);
}

#[test]
fn attributes() {
    assert_codes([
        (
            of_walls(&attribute("OverallWidth", "")),
            "unknown-attribute",
        ),
        (
            of_walls(&attribute("@string pattern=Overall.*", "")),
            "pattern-matches-nothing",
        ),
        (of_walls(&attribute("OwnerHistory", "")), ""),
        (of_walls(&attribute("PredefinedType", "")), ""),
        (
            of_class("IFC4", "IFCCARTESIANPOINT", &attribute("Dim", "")),
            "unknown-attribute",
        ),
        (
            of_class(
                "IFC4",
                "IFCCARTESIANPOINT",
                &attribute("Coordinates", "east"),
            ),
            "value-not-comparable",
        ),
        (
            of_class(
                "IFC4",
                "IFCCARTESIANPOINT",
                &attribute("Coordinates", "1.5"),
            ),
            "value-not-comparable?",
        ),
        (
            of_class("IFC4", "IFCPERSON", &attribute("MiddleNames", "Ann")),
            "value-not-comparable?",
        ),
        (
            of_class("IFC4", "IFCDOOR", &attribute("OperationType", "SPINNING")),
            "unknown-enumeration-value?",
        ),
        (
            of_class("IFC4", "IFCTASK", &attribute("Priority", "1.0")),
            "invalid-value",
        ),
        (selecting("IFC4", &attribute("LongName", "")), ""),
        (
            selecting("IFC4", &attribute("longname", "")),
            "attribute-case?",
        ),
    ]);
}

#[test]
fn wholes() {
    assert_codes([
        (
            of_walls(&part_of("IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCSPACE")),
            "",
        ),
        (
            of_walls(&part_of("IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCSLAB")),
            "invalid-part-of",
        ),
        (of_walls(&part_of("IFCRELASSIGNSTOGROUP", "IFCZONE")), ""),
        (
            of_walls(&with_cardinality(
                "optional",
                &part_of("IFCRELNESTS", "IFCSLAB"),
            )),
            "invalid-xml-value",
        ),
        (
            of_class(
                "IFC4",
                "IFCDOOR",
                &part_of("IFCRELVOIDSELEMENT IFCRELFILLSELEMENT", "IFCWALL"),
            ),
            "",
        ),
        (
            of_class(
                "IFC4",
                "IFCSPACE",
                &part_of("IFCRELCONTAINEDINSPATIALSTRUCTURE", "IFCSITE"),
            ),
            "invalid-part-of?",
        ),
        (
            of_class("IFC4", "IFCPERSON", &part_of("IFCRELNESTS", "IFCSLAB")),
            "impossible-requirement",
        ),
    ]);
}

#[test]
fn properties() {
    let on = |versions, class, name, data_type| {
        of_class(versions, class, &property(name, data_type, ""))
    };
    assert_codes([
        (
            on(
                "IFC4",
                "IFCWALLTYPE",
                "Pset_WallCommon.FireRating",
                "IFCLABEL",
            ),
            "",
        ),
        (
            on(
                "IFC4",
                "IFCWALLSTANDARDCASE",
                "Qto_WallBaseQuantities.Width",
                "IFCLENGTHMEASURE",
            ),
            "",
        ),
        (
            on(
                "IFC4",
                "IFCMATERIAL",
                "Pset_MaterialCommon.MassDensity",
                "IFCMASSDENSITYMEASURE",
            ),
            "",
        ),
        (
            on(
                "IFC2X3",
                "IFCAIRTERMINAL",
                "Pset_AirTerminalTypeCommon.Shape",
                "IFCLABEL",
            ),
            "",
        ),
        (
            on("IFC4", "IFCWALL", "ePset_WallCommon.Anything", "IFCLABEL"),
            "",
        ),
        (
            on(
                "IFC4",
                "IFCWALL",
                "@string pattern=Pset_.*Common.FireRating",
                "IFCLABEL",
            ),
            "",
        ),
        (
            on(
                "IFC4",
                "IFCWALL",
                "@string pattern=Pset_Acme.*.FireRating",
                "IFCLABEL",
            ),
            "reserved-prefix",
        ),
        (
            on(
                "IFC4",
                "IFCWALL",
                "@string enumeration=Pset_WallCommon enumeration=Acme.Finish",
                "",
            ),
            "",
        ),
        (
            on("IFC4", "IFCWALL", "Qto_Acme.Width", ""),
            "reserved-prefix",
        ),
        (
            on("IFC2X3", "IFCWALL", "Qto_WallBaseQuantities.Width", ""),
            "reserved-prefix?",
        ),
        (
            on("IFC2X3 IFC4", "IFCWALL", "Pset_WallCommon.Status", ""),
            "unknown-property",
        ),
        (
            on("IFC2X3", "IFCWALL", "Acme.Built", "IFCDATE"),
            "unknown-datatype",
        ),
        (
            on(
                "IFC4",
                "@string enumeration=IFCWALL enumeration=IFCROOF",
                "Pset_WallCommon.Status",
                "",
            ),
            "set-not-applicable?",
        ),
        (
            on("IFC4", "IFCPERSON", "Acme.Role", ""),
            "impossible-requirement",
        ),
    ]);
}

#[test]
fn values() {
    let typed = |data_type, value| of_walls(&property("Acme.Amount", data_type, value));
    assert_codes([
        (typed("IFCLABEL", "TRUE"), ""),
        (typed("IFCLABEL", "1,5"), ""),
        (typed("IFCLABEL", "2400 mm"), ""),
        (typed("IFCBOOLEAN", "1"), ""),
        (typed("IFCREAL", "1,5"), "invalid-value"),
        (typed("IFCREAL", " 1.5e3 "), ""),
        (typed("IFCREAL", "30, 60"), "list-in-simple-value"),
        (typed("IFCINTEGER", "42.0"), "invalid-value"),
        (typed("IFCDATE", "31.03.2025"), "invalid-value"),
        (typed("IFCDATE", "@date minInclusive=2025-01-01"), ""),
        (
            typed("IFCREAL", "@decimal minInclusive=1 maxInclusive=1"),
            "",
        ),
        (
            typed("IFCREAL", "@double minExclusive=1 maxInclusive=1"),
            "empty-range?",
        ),
        (
            typed("IFCREAL", "@double maxInclusive=ten"),
            "invalid-value",
        ),
        (
            typed("IFCLABEL", "@string maxInclusive=10"),
            "restriction-facet",
        ),
        (typed("IFCLABEL", "@string minLength=-1"), "invalid-value"),
        (
            typed("IFCLABEL", "@string whiteSpace=trim pattern=.+"),
            "unsupported-restriction? invalid-xml-value",
        ),
        (
            typed("IFCLABEL", "@string whiteSpace=collapse enumeration=A"),
            "unsupported-restriction?",
        ),
        (
            typed("IFCREAL", "@decimal fractionDigits=2"),
            "unsupported-restriction?",
        ),
        (
            typed("IFCINTEGER", "@integer totalDigits=2 minInclusive=1"),
            "unsupported-restriction?",
        ),
        (
            typed("IFCLABEL", "@string totalDigits=2"),
            "restriction-facet",
        ),
        (typed("IFCLABEL", "@string maxLength=2"), ""),
        (
            typed("IFCLABEL", "@string pattern=[A-Z0-9-_]+"),
            "pattern-dash?",
        ),
        (typed("IFCLABEL", "@string pattern=[A-Z0-9_-]+"), ""),
        (
            typed("IFCDURATION", "@duration maxInclusive=P2W"),
            "invalid-value",
        ),
        (typed("IFCDURATION", "@duration maxInclusive=P14D"), ""),
        (typed("IFCLABEL", "T\u{FFFD}r"), "unreadable-text?"),
        (typed("IFCLABEL", "@string"), "empty-value"),
        (typed("IFCPLANEANGLEMEASURE", "90"), "implausible-measure?"),
        (typed("IFCPLANEANGLEMEASURE", "1.5708"), ""),
        (
            typed("IFCTHERMODYNAMICTEMPERATUREMEASURE", "21"),
            "implausible-measure?",
        ),
        (typed("IFCLENGTHMEASURE", "900"), ""),
        (
            of_class("IFC4", "IFCBUILDINGSTOREY", &attribute("Elevation", "900")),
            "",
        ),
        (of_walls(&material("Concrete, precast")), ""),
        (of_walls(&material("Concreto")), ""),
        (of_walls(&material("Steel")), ""),
        (of_walls(&material(r"@string pattern=[\w_]+")), ""),
        (
            of_walls(&material("@string pattern=(?!Oak).*")),
            "invalid-pattern",
        ),
    ]);
}

#[test]
fn structure() {
    let annotated = |note: &str| {
        of_walls(&material("@string pattern=.+")).replace(
            "<xs:pattern",
            &format!("<xs:annotation>{note}</xs:annotation><xs:pattern"),
        )
    };
    let with_info = |more: &str| of_walls("").replace("</info>", &format!("{more}</info>"));
    assert_codes([
        (
            annotated(
                "<xs:documentation xml:lang='en'>Any <b>name</b></xs:documentation><xs:appinfo/>",
            ),
            "",
        ),
        (
            annotated("<xs:documentation xml:lang='English language'/>"),
            "invalid-xml-value",
        ),
        (
            annotated("").replace("<xs:pattern", "<xs:pattern id='1'"),
            "invalid-xml-value",
        ),
        (of_walls("<material xmlns:a=''/>"), "invalid-xml-value"),
        (annotated("Any name"), "unexpected-text"),
        (annotated("<documentation/>"), "wrong-namespace"),
        (
            with_info("<author>a@example.org</author><date>2025-03-31</date>"),
            "",
        ),
        (
            with_info("<author>Acme</author><date>2025-02-30</date>"),
            "invalid-xml-value invalid-xml-value",
        ),
        (
            with_info("<date>2025-03-31</date><version>1</version>"),
            "element-order",
        ),
        (
            of_walls("<material xml:lang='en'/>"),
            "unknown-xml-attribute",
        ),
        (
            of_walls(
                "<material xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:nil='true'/>",
            ),
            "unknown-xml-attribute",
        ),
        (of_walls(&(material("") + &attribute("Name", ""))), ""),
        (
            selecting("IFC4", &(material("") + &attribute("Name", ""))),
            "element-order",
        ),
        (
            selecting("IFC4", &with_cardinality("prohibited", &material(""))),
            "unknown-xml-attribute",
        ),
        (selecting("IFC5", &material("")), "invalid-xml-value"),
        (file(""), "missing-element"),
    ]);
}

#[test]
fn contradictions_in_one_specification() {
    let rating = |value| property("Pset_WallCommon.FireRating", "IFCLABEL", value);
    let width = |value| property("Qto_WallBaseQuantities.Width", "IFCLENGTHMEASURE", value);
    let status = |value| property("Pset_WallCommon.Status", "IFCLABEL", value);
    let pairs = [
        (rating("EI30"), rating("EI60"), "contradiction?"),
        (rating("EI30"), rating("@string pattern=EI.*"), ""),
        (
            with_cardinality("optional", &rating("EI30")),
            with_cardinality("optional", &rating("EI60")),
            "",
        ),
        (width("0.3"), width("0.30"), ""),
        (
            width("@double maxInclusive=0.2"),
            width("@double minInclusive=0.3"),
            "contradiction?",
        ),
        (
            width("@double maxInclusive=0.3"),
            width("@double minInclusive=0.3"),
            "",
        ),
        (status("NEW"), status("TEMPORARY"), ""),
        (material("Oak"), material("Ash"), ""),
        (
            material("Oak"),
            with_cardinality("prohibited", &material("")),
            "contradiction?",
        ),
        (
            material(""),
            with_cardinality("prohibited", &material("Oak")),
            "",
        ),
        (kind("IFCWALL", "USERDEFINED"), kind("IFCWALL", "Party"), ""),
    ];
    assert_codes(pairs.map(|(first, second, code)| (of_walls(&(first + &second)), code)));
}

#[test]
fn contradictions_between_specifications() {
    let tagged = |versions, applicability: &str, tag| {
        specification(versions, applicability, &attribute("Tag", tag))
    };
    let (walls, external) = (
        entity("IFCWALL"),
        property("Pset_WallCommon.IsExternal", "IFCBOOLEAN", "true"),
    );
    let both = entity("@string enumeration=IFCROOF enumeration=IFCWALL");
    let prohibited = specification("IFC4", &walls, "").replace(
        "<applicability",
        "<applicability minOccurs='0' maxOccurs='0'",
    );
    let pairs = [
        (
            tagged("IFC4", &walls, "A"),
            tagged("IFC4", &walls, "B"),
            "contradiction?",
        ),
        (tagged("IFC4", &walls, "A"), tagged("IFC4", &walls, "A"), ""),
        (
            tagged("IFC4", &walls, "A"),
            tagged("IFC2X3", &walls, "B"),
            "",
        ),
        (
            tagged("IFC4", &walls, "A"),
            tagged("IFC4", &entity("IFCROOF"), "B"),
            "",
        ),
        (
            tagged("IFC4", &walls, "A"),
            tagged("IFC4", &both, "B"),
            "contradiction?",
        ),
        (
            tagged("IFC4", &walls, "A"),
            tagged("IFC4", &(walls.clone() + &external), "B"),
            "contradiction?",
        ),
        (
            tagged("IFC4", &kind("IFCWALL", "SHEAR"), "A"),
            tagged("IFC4", &kind("IFCWALL", "PARAPET"), "B"),
            "",
        ),
        (
            tagged("IFC4", &(walls.clone() + &material("")), "A"),
            tagged("IFC4", &(walls.clone() + &external), "B"),
            "",
        ),
        (
            prohibited.clone(),
            tagged("IFC4", &kind("IFCWALL", "SHEAR"), "A"),
            "contradiction?",
        ),
        (prohibited, tagged("IFC4", &both, "A"), ""),
    ];
    assert_codes(pairs.iter().flat_map(|(first, second, code)| {
        [
            (file(&format!("{first}{second}")), *code),
            (file(&format!("{second}{first}")), *code),
        ]
    }));
}

#[test]
fn messages_and_their_places() {
    for (text, place, message) in [
        (
            selecting("IFC4 IFC4X3_ADD2", &entity("IFCDOORSTYLE")),
            "IFCDOORSTYLE",
            "IFCDOORSTYLE is not in IFC4X3_ADD2; the nearest there is IFCDOORTYPE",
        ),
        (
            of_walls(&property("Pset_WallCommon.AccousticRating", "", "")),
            "AccousticRating",
            "Pset_WallCommon has no property AccousticRating in IFC4X3_ADD2; \
             did you mean AcousticRating?",
        ),
        (
            of_walls(&attribute("ConnectedTo", "")),
            "ConnectedTo",
            "ConnectedTo is an inverse attribute, which IDS cannot check",
        ),
        (
            of_walls(&material(r"@string pattern=壁\b")),
            r"\b",
            "XSD patterns do not have this escape",
        ),
    ] {
        let diagnostics = analyse(&text).diagnostics(&Levels::default());
        assert_eq!(
            diagnostics
                .iter()
                .map(|diagnostic| (&text[diagnostic.span().range()], diagnostic.message()))
                .collect::<Vec<_>>(),
            [(place, message)]
        );
    }
}

#[test]
fn a_broken_specification_leaves_the_others_audited() {
    let [broken, well_formed] = ["<prop", "<material cardinality='optional'/>"]
        .map(|requirements| specification("IFC4", &entity("IFCROOF"), requirements));
    let text = file(&(broken + &well_formed));
    assert_eq!(
        (&*codes(&text), checkable(&text)),
        ("xml-syntax optional-without-value", vec![false, true])
    );
}

#[test]
fn only_what_has_no_meaning_goes_unchecked_whatever_the_version() {
    for (class, requirement, is_checked) in [
        ("IfcWall", property("Acme.Load", "IfcBoolean", "TRUE"), true),
        ("IFCCHIMNEY", property("Acme.Built", "IFCDATE", ""), true),
        ("IFCRABBIT", String::new(), false),
        ("@string pattern=RABBIT.*", String::new(), false),
        ("IFCCHIMNEY", attribute("Colur", ""), false),
        ("IFCTASK", attribute("Priority", "high"), false),
        (
            "IFCPAVEMENT",
            property("Qto_PavementBaseQuantities.Width", "", "wide"),
            false,
        ),
        ("IFCWALL", property("Acme.Load", "IFCWEIGHT", ""), false),
        ("IFCWALL", material("@string pattern=["), false),
    ] {
        for versions in ["IFC2X3", "IFC4", "IFC4X3_ADD2", "IFC2X3 IFC4", ""] {
            assert_eq!(
                checkable(&of_class(versions, class, &requirement)),
                [is_checked],
                "{versions} {class} {requirement}"
            );
        }
    }
}

/// A gap or an oddity in the facts must never become a false alarm.
#[test]
fn every_standard_property_is_silent_on_its_own_class() {
    for version in ids_schema::Version::ALL {
        let specifications = version.property_sets().iter().filter_map(|set| {
            let meant_for = set
                .classes
                .iter()
                .filter_map(|name| version.schema().class(name));
            let class = meant_for
                .flat_map(|class| class.family())
                .find(|class| !class.is_abstract)?;
            let facets = set
                .properties
                .iter()
                .filter(|template| template.form.is_supported())
                .map(|template| {
                    let mut type_names = template.data_types.iter();
                    let known = type_names.find_map(|name| version.schema().data_type(name));
                    let data_type = known.map_or("IFCLABEL", |known| &known.upper);
                    let value = template.values.first().map_or("", String::as_str);
                    let name = format!("{}.{}", set.name, template.name);
                    property(&name, data_type, &ids_syntax::escape_text(value))
                });
            Some(specification(
                version.name(),
                &entity(&class.upper),
                &facets.collect::<String>(),
            ))
        });
        let analysis = analyse(&file(&specifications.collect::<String>()));
        assert!(analysis.specifications().len() > 300);
        let diagnostics = analysis.diagnostics(&Levels::default());
        let alarms = diagnostics
            .iter()
            .filter(|diagnostic| diagnostic.code() != "missing-standard-case")
            .map(|diagnostic| diagnostic.message());
        assert_eq!(alarms.collect::<Vec<_>>(), [""; 0], "{version}");
    }
}

#[test]
fn an_attribute_that_some_listed_classes_lack_is_a_warning() {
    let classes = entity("@string enumeration=IFCROOF enumeration=IFCDOOR");
    let of_both = |facet: String| file(&specification("IFC4X3_ADD2", &classes, &facet));
    assert_codes([
        (of_both(attribute("OverallWidth", "")), "unknown-attribute?"),
        (
            of_both(with_cardinality(
                "optional",
                &attribute("OverallWidth", "1"),
            )),
            "",
        ),
        (of_both(attribute("Name", "")), ""),
    ]);
}

#[test]
fn a_list_of_classes_gets_one_hint_for_all_its_standard_cases() {
    let text = selecting(
        "IFC4",
        &entity("@string enumeration=IFCSLAB enumeration=IFCBEAM"),
    );
    let found = analyse(&text).diagnostics(&Levels::default());
    assert!(
        found.len() == 1
            && found[0]
                .message()
                .contains("IFCSLABSTANDARDCASE and IFCBEAMSTANDARDCASE")
    );
}

#[test]
fn a_character_that_the_eye_cannot_tell_is_named_once() {
    let common = |name: &str, data_type, value| {
        of_walls(&property(
            &format!("Pset_WallCommon.{name}"),
            data_type,
            value,
        ))
    };
    for (text, code, named) in [
        (
            selecting("IFC4", &entity("IF\u{421}ROOF")),
            "unknown-class",
            "third letter is Cyrillic (U+0421)",
        ),
        (
            selecting("IFC4", &entity("IfcR\u{43E}\u{43E}f")),
            "unknown-class",
            "Cyrillic (U+043E)",
        ),
        (
            selecting("IFC4", &entity("ＩＦＣＲＯＯＦ")),
            "unknown-class",
            "U+FF29",
        ),
        (
            selecting("IFC4", &entity("IFCROOF\u{A0}")),
            "unknown-class",
            "U+00A0",
        ),
        (
            selecting("IFC4", &kind("IFCROOF", "FLAT_R\u{41E}OF")),
            "misspelt-predefined-type",
            "U+041E",
        ),
        (
            of_walls(&attribute("N\u{430}m\u{435}", "")),
            "unknown-attribute",
            "Cyrillic (U+0430)",
        ),
        (
            of_walls(&property("\u{420}set_WallCommon.Status", "", "")),
            "misspelt-set",
            "Cyrillic (U+0420)",
        ),
        (
            of_walls(&property("Pset_Wall\u{200B}Common.Status", "", "")),
            "reserved-prefix",
            "U+200B",
        ),
        (
            common("Fire\u{200B}Rating", "", ""),
            "unknown-property",
            "zero-width space (U+200B)",
        ),
        (
            common("Fire\u{2011}Rating", "", ""),
            "unknown-property",
            "U+2011",
        ),
        (
            common("FireRating\u{A0}", "", ""),
            "padded-text",
            "no-break space (U+00A0)",
        ),
        (
            common("FireRating", "IFCL\u{410}BEL", ""),
            "unknown-datatype",
            "Cyrillic (U+0410)",
        ),
        (
            common("Status", "IFCLABEL", "N\u{415}W"),
            "unknown-enumeration-value",
            "Cyrillic (U+0415)",
        ),
        (
            common("FireRating", "IFCLABEL", "\u{415}I60"),
            "look-alike-character",
            "first letter is Cyrillic (U+0415)",
        ),
        (
            of_walls(&property("Acme.Fire\u{A0}Rating", "", "")),
            "look-alike-character",
            "U+00A0",
        ),
    ] {
        let found = analyse(&text).diagnostics(&Levels::default());
        assert!(
            found.len() == 1 && found[0].code() == code && found[0].message().contains(named),
            "{text}\n{found:?}"
        );
    }
    let sound = [
        "Бетон B30",
        "Тип_A",
        "ВЕТЕР",
        "IFCфайл",
        "Außenwand",
        "αw",
        "ΔT",
        "Level 1 – Ground",
        "ＲＣ造",
        "می\u{200C}شود",
    ];
    assert_codes(sound.map(|name| (of_walls(&material(name)), "")));
    assert_codes([(
        of_walls(&material("@string enumeration=\u{415}I60 enumeration=EI60")),
        "",
    )]);
}
