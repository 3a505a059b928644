//! What each format says of the example, and that users' text stays text in all of them.

use expect_test::expect;
use serde_json::json;

use crate::cli::{linked, railing};
use crate::support::{BINARY, Folder, ids, specification};

#[test]
fn text() {
    let folder = Folder::with_example();
    expect![[r#"
        error[requirement-failed]: 2 of 4 walls fail: each must have Pset_WallCommon.FireRating, one of EI60, EI90
          --> office.ids:33:10
           |
        33 |         <property dataType="IFCLABEL" instructions="Take the rating from the fire strategy.">
           |          ^^^^^^^^
           |
           = 1 has FireRating "EI 60"
           = 1 has no Pset_WallCommon.FireRating
           = near miss: 1 has "EI 60", which differs from EI60 only in case or spaces
           = near miss: 1 has "Fire Rating" in "Identity Data"
           = first: #25 IFCWALL "South wall" (2a_W6$WPwBTN2LcuGD0xkW)
           = quick fixes in the editor: Allow "EI 60" too | Ask for "Fire Rating" in "Identity Data"

        Against office.ifc (IFC4), 5 of 6 specifications pass in office.ids:
          fail     External walls have a fire rating (applicable: 4, failed: 2)
          pass     Walls are classified and stand on a storey (applicable: 5, failed: 0)
          pass     Doors are wide enough (applicable: 2, failed: 0)
          pass     The ground slab is concrete (applicable: 1, failed: 0)
          pass     Rooms are numbered and large enough (applicable: 2, failed: 0)
          pass     Nothing is left as a proxy (applicable: 0, failed: 0)

        Checked 1 IDS file: 1 error.
    "#]]
    .assert_eq(&folder.run("check").out);
    let coloured = folder
        .finish(std::process::Command::new("env").args(["CLICOLOR_FORCE=1", BINARY, "check"]).env_remove("NO_COLOR"));
    assert!(coloured.out.contains("\u{1B}["));
    assert_eq!(folder.run("fmt --check office.ids").code, 0);
}

#[test]
fn json() {
    let folder = Folder::with_example();
    let run = folder.run("check --format json");
    assert_eq!(run.out, folder.run("check --format json").out);
    let mut report = run.json();
    report["files"][0]["models"][0]["specifications"].as_array_mut().unwrap().truncate(1);
    expect![[r#"
        {
          "files": [
            {
              "diagnostics": [],
              "models": [
                {
                  "defects": [],
                  "path": "office.ifc",
                  "schema": "IFC4",
                  "specifications": [
                    {
                      "applicable": 4,
                      "failed": 2,
                      "line": 9,
                      "name": "External walls have a fire rating",
                      "requirements": [
                        {
                          "causes": [
                            {
                              "count": 1,
                              "nearMiss": "has \"EI 60\", which differs from EI60 only in case or spaces",
                              "reason": "has FireRating \"EI 60\""
                            },
                            {
                              "count": 1,
                              "nearMiss": "has \"Fire Rating\" in \"Identity Data\"",
                              "reason": "has no Pset_WallCommon.FireRating"
                            }
                          ],
                          "facet": "property",
                          "failed": 2,
                          "failures": [
                            {
                              "class": "IFCWALL",
                              "globalId": "2a_W6$WPwBTN2LcuGD0xkW",
                              "id": 25,
                              "name": "South wall",
                              "reason": "has FireRating \"EI 60\"; it has \"EI 60\", which differs from EI60 only in case or spaces"
                            },
                            {
                              "class": "IFCWALL",
                              "globalId": "3$UwrJEDz3Mx$L8w1oJOx6",
                              "id": 26,
                              "name": "West wall",
                              "reason": "has no Pset_WallCommon.FireRating; it has \"Fire Rating\" in \"Identity Data\""
                            }
                          ],
                          "line": 33
                        }
                      ],
                      "status": "fail",
                      "warnings": []
                    }
                  ],
                  "status": "fail"
                }
              ],
              "path": "office.ids"
            }
          ],
          "version": 1
        }"#]].assert_eq(&format!("{report:#}"));
}

#[test]
fn json_gives_the_reason_where_no_requirement_fails() {
    let railings = |occurs: &str, class: &str| {
        specification(&format!("<entity><name={class}></entity>"), "").replace("minOccurs=\"0\"", occurs)
    };
    let all = [
        railings("minOccurs=\"0\" maxOccurs=\"0\"", "IFCRAILING"),
        railings("", "IFCROOF"),
        railings("", "IFCRABBIT"),
        railings("minOccurs=\"0\"", "IFCROOF"),
    ];
    let folder = Folder::new();
    let report = folder
        .write("a.ids", ids(&all.concat()).replace("Test\" ifc", "é😀\" ifc"))
        .write("a.ifc", railing("$"))
        .run("check a.ids --model a.ifc --format json")
        .json();
    let found = &report["files"][0]["models"][0]["specifications"];
    assert_eq!([0, 1, 2, 3].map(|index| found[index]["status"].clone()), ["fail", "fail", "invalid", "pass"]);
    assert_eq!((&found[0]["failed"], &found[0]["failures"][0]["id"]), (&json!(1), &json!(1)));
    assert!(
        found[1]["reason"].to_string().contains("the model has no IFCROOF")
            && found[2]["reason"].to_string().contains("IFCRABBIT")
    );
    assert_eq!(found[3]["warnings"][0]["code"], "nothing-selected");
}

#[test]
fn github_and_csv() {
    let folder = Folder::with_example();
    expect![[r#"
        ::error file=office.ids,line=33,endLine=33,col=10,endColumn=18,title=requirement-failed::office.ifc: 2 of 4 walls fail: each must have Pset_WallCommon.FireRating, one of EI60, EI90%0A1 has FireRating "EI 60"%0A1 has no Pset_WallCommon.FireRating%0Anear miss: 1 has "EI 60", which differs from EI60 only in case or spaces%0Anear miss: 1 has "Fire Rating" in "Identity Data"%0Afirst: #25 IFCWALL "South wall" (2a_W6$WPwBTN2LcuGD0xkW)
    "#]].assert_eq(&folder.run("check --format github").out);
    let csv = folder.run("check --format csv").out;
    expect![[r#"
        "IDS","Model","Specification","Requirement","Line","Id","Class","GlobalId","Name","Reason"
        "office.ids","office.ifc","External walls have a fire rating","Pset_WallCommon.FireRating",33,25,"IFCWALL","2a_W6$WPwBTN2LcuGD0xkW","South wall","has FireRating ""EI 60""; it has ""EI 60"", which differs from EI60 only in case or spaces"
        "office.ids","office.ifc","External walls have a fire rating","Pset_WallCommon.FireRating",33,26,"IFCWALL","3$UwrJEDz3Mx$L8w1oJOx6","West wall","has no Pset_WallCommon.FireRating; it has ""Fire Rating"" in ""Identity Data"""
    "#]].assert_eq(&csv.strip_prefix('\u{FEFF}').unwrap().replace("\r\n", "\n"));
}

#[test]
fn hostile_text_stays_text() {
    let folder = Folder::new();
    let name = r"'=cmd|</script><b>&\X\1B[2J\X\0A::error::x\X\00'";
    let demand = linked("a.ifc")
        .replace("</name></attribute>", "</name><value><simpleValue>x</simpleValue></value></attribute>");
    folder
        .write("a,b.ids", demand.replace("name=\"Test\"", "name=\"@&lt;b&gt;&#10;::warning::y\""))
        .write("a.ifc", railing(name));
    let report = |format: &str| folder.run(&format!("check --format {format}")).out;

    for format in ["text", "github"] {
        let starts_command = |line: &&str| line.trim_start().starts_with("::");
        assert!(!report(format).contains(['\u{1B}', '\0']), "{format}");
        assert_eq!(report(format).lines().filter(starts_command).count(), usize::from(format == "github"));
    }
    assert!(report("github").starts_with("::error file=a%2Cb.ids,"));
    assert!(report("csv").contains(",\"'=cmd") && report("csv").contains(",\"'@<b>"));
    assert!(
        !report("html").contains("<b>&")
            && !report("html").contains("@<b>")
            && report("html").matches("</script>").count() == 2
    );
    assert_eq!(ids_syntax::Document::parse(report("junit")).errors().next(), None);
    assert_eq!(
        folder.run("check --format sarif").json()["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["artifactLocation"]
            ["uri"],
        "a%2Cb.ids"
    );

    assert_eq!(folder.run("check --format bcf --output a.bcf").code, 1);
    let mut archive = zip::ZipArchive::new(std::fs::File::open(folder.path("a.bcf")).unwrap()).unwrap();
    let entries: Vec<_> =
        (0..archive.len()).map(|index| std::io::read_to_string(archive.by_index(index).unwrap()).unwrap()).collect();
    assert!(entries.iter().all(|entry| ids_syntax::Document::parse(entry.clone()).errors().next().is_none()));
    assert!(entries.len() == 3 && entries[2].contains("IfcGuid=\"0123456789ABCDEFGHIJKL\""));
}
