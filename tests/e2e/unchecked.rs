//! The elements of a model that no specification selects.

use ids_report::Format;
use serde_json::json;

use crate::support::building::*;
use crate::support::reports::written;
use crate::support::{Folder, ids, ifc, specification};

#[test]
fn counts_physical_elements_and_spaces_by_class() {
    let records = "\
        #1=IFCWALL('1',$,'a',$,$,$,$,$,$);
        #2=IFCWALL('2',$,$,$,$,$,$,$,$);
        #3=IFCWALL('3',$,'b',$,$,$,$,$,$);
        #4=IFCBEAM('4',$,$,$,$,$,$,$,$);
        #5=IFCBEAM('5',$,$,$,$,$,$,$,$);
        #6=IFCSPACE('6',$,$,$,$,$,$,$,$,$,$);
        #7=IFCOPENINGELEMENT('7',$,$,$,$,$,$,$,$);
        #8=IFCVIRTUALELEMENT('8',$,$,$,$,$,$,$);
        #9=IFCBUILDINGSTOREY('9',$,$,$,$,$,$,$,$,$);
        #10=IFCWALLTYPE('10',$,$,$,$,$,$,$,$,.STANDARD.);";
    let named = |name: &str| {
        let walls = "<entity><name=IFCWALL></entity>";
        let with_name = format!("<attribute><name=Name><value={name}></attribute>");
        specification(&format!("{walls}{with_name}"), NEEDS_DESCRIPTION)
    };
    // A specification that cannot be checked selects nothing.
    let invalid = specification("<entity><name=IFCBEAM></entity>", "<attribute/>");
    let folder = Folder::new();
    folder
        .write("a.ifc", ifc("IFC4", records))
        .write("a.ids", ids(&(named("b") + &named("a") + &invalid)));
    let report = folder.run("check a.ifc --format json").json();
    let classes = [("IFCBEAM", 2), ("IFCSPACE", 1), ("IFCWALL", 1)];
    let classes = classes.map(|(class, count)| json!({"class": class, "count": count}));
    assert_eq!(
        report["files"][0]["models"][0]["unchecked"],
        json!({"count": 4, "total": 6, "classes": classes})
    );
}

#[test]
fn every_format_says_it_and_no_exit_code_changes() {
    let said = "2 of 3 elements are checked by nothing: 2 IFCBUILDINGELEMENTPROXY";
    let folder = project("1:nd 2:proxy 3:proxy");
    for format in Format::NAMES.into_iter().filter(|&format| format != "json") {
        let (run, report) = written(&folder, "a.ifc --deny-warnings --summary a.md", format);
        assert_eq!(run.code, 0, "{format}");
        let is_list_of_faults = ["csv", "bcf"].contains(&format);
        let told = if is_list_of_faults { run.err } else { report };
        assert!(told.contains(said), "{format}: {told}");
        assert!(folder.read("a.md").contains(said));
    }
    written(&folder, "a.ifc", "bcf");
    let archive = zip::ZipArchive::new(std::fs::File::open(folder.path("report")).unwrap());
    assert!(archive.unwrap().comment().ends_with(said.as_bytes()));
    folder.write("a.ifc", building(1, "1: 2:proxy 3:proxy"));
    let (_, table) = written(&folder, "a.ifc", "csv");
    assert_eq!((table.lines().count(), table.matches(said).count()), (3, 1));
}

#[test]
fn what_any_ids_of_the_run_selects_is_checked() {
    let folder = project("1:nd 2:proxy");
    folder.write("b.ids", ids(NO_PROXIES));
    let count = |arguments: &str| {
        let report = folder
            .run(&format!("check {arguments} --format json"))
            .json();
        report["files"][0]["models"][0]["unchecked"]["count"].clone()
    };
    assert_eq!([count("a.ids a.ifc"), count("a.ids b.ids a.ifc")], [1, 0]);
    let text = folder.run("check a.ifc").out;
    assert_eq!(text.matches("a.ifc: all 2 elements are checked").count(), 1);
}
