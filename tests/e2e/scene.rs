//! What the server tells a 3D view.

use serde_json::{Value, json};

use crate::support::{Client, Folder, ids, ifc, specification};

const RECORDS: &str = "
#1=IFCBUILDINGSTOREY('0000000000000000000001',$,'Upper',$,$,$,$,$,$,3000.);
#2=IFCBUILDINGSTOREY('0000000000000000000002',$,$,$,$,$,$,$,$,-2.5E3);
#3=IFCELEMENTASSEMBLY('0000000000000000000003',$,'Truss',$,$,$,$,$,$,$);
#4=IFCSPACE('0000000000000000000004',$,'Hall',$,$,$,$,$,$,$,$);
#5=IFCOPENINGELEMENT('0000000000000000000005',$,$,$,$,$,$,$,$);
#9=IFCPRODUCTDEFINITIONSHAPE($,$,());
#10=IFCBEAM('0000000000000000000010',$,'A',$,'Main',$,#9,'T',$);
#11=IFCBEAM('0000000000000000000011',$,$,$,'Main',$,$,'T',$);
#12=IFCBEAM('0000000000000000000012',$,'C',$,'Main',$,$,$,$);
#13=IFCBEAM('0000000000000000000013',$,'D',$,'main',$,$,$,$);
#14=IFCBEAM('0000000000000000000014',$,'E',$,'Other',$,$,$,$);
#20=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000000020',$,$,$,(#3),#1);
#21=IFCRELAGGREGATES('0000000000000000000021',$,$,$,#3,(#10));
#22=IFCRELAGGREGATES('0000000000000000000022',$,$,$,#2,(#4));
#23=IFCRELAGGREGATES('0000000000000000000023',$,$,$,#13,(#14));
#24=IFCRELAGGREGATES('0000000000000000000024',$,$,$,#14,(#13));
#30=IFCPROPERTYSINGLEVALUE('Span',$,IFCLABEL('long'),$);
#31=IFCPROPERTYSET('0000000000000000000031',$,'Own',$,(#30));
#32=IFCRELDEFINESBYPROPERTIES('0000000000000000000032',$,$,$,(#11),#31);";

struct Viewer {
    folder: Folder,
    client: Client,
    model: Value,
}

impl Viewer {
    /// The first specification starts on line 4, and has its requirements on lines 7 and 8.
    fn open() -> Viewer {
        let folder = Folder::new();
        folder.write("a.ifc", ifc("IFC4", RECORDS));
        let beams = specification(
            "<entity><name=IFCBEAM></entity><attribute><name=ObjectType><value=Main></attribute>",
            "<attribute><name=Name></attribute>\n<attribute><name=Tag></attribute>",
        );
        let spaces = specification("<entity><name=IFCSPACE></entity>", "");
        let invalid = specification("<entity></entity>", "");
        let all = ids(&[beams, spaces, invalid].join("\n"));
        let experimental = json!({"idsStatus": true, "idsScene": true});
        let client = Client::with(
            &folder,
            json!({"capabilities": {"experimental": experimental}}),
        );
        let mut viewer = Viewer {
            folder,
            client,
            model: Value::Null,
        };
        let text = format!("<?ids-model href=\"a.ifc\"?>\n{all}");
        viewer.client.open(&viewer.folder.uri("a.ids"), &text);
        viewer.wait_for_results();
        viewer
    }

    fn wait_for_results(&mut self) {
        self.client.forget_all();
        let is_ready = |message: &Value| message["params"]["models"][0]["state"] == "ready";
        self.model = self.client.wait(is_ready)["params"]["models"][0]["path"].take();
    }

    fn ask(&mut self, method: &str, mut params: Value) -> Value {
        params["uri"] = self.folder.uri("a.ids").into();
        params["model"] = self.model.clone();
        self.client.request(&format!("ids-lsp/{method}"), params)
    }
}

#[test]
fn the_scene_says_where_each_product_belongs() {
    let mut viewer = Viewer::open();
    let scene = viewer.ask("scene", json!({}));
    assert!(std::path::Path::new(scene["file"].as_str().unwrap()).is_file());
    let storeys = json!([{"id": 2, "name": "#2"}, {"id": 1, "name": "Upper"}]);
    assert_eq!(scene["storeys"], storeys);
    let elements = scene["elements"].as_array().unwrap();
    assert_eq!(elements.len(), 10);
    for expected in [
        json!([10, "element", true, 1, 3]),
        json!([3, "element", false, 1, null]),
        json!([4, "space", false, 2, null]),
        json!([5, "opening", false, null, null]),
        json!([1, "other", false, 1, null]),
        json!([13, "element", false, null, 14]),
    ] {
        let found = elements
            .iter()
            .find(|one| one["id"] == expected[0])
            .unwrap();
        let facts = ["id", "kind", "hasShape", "storey", "whole"].map(|key| &found[key]);
        assert_eq!(json!(facts), expected);
    }

    // Only another file is worth meshing again.
    viewer.client.command("ids-lsp.check", json!([]));
    viewer.wait_for_results();
    assert_eq!(
        viewer.ask("scene", json!({}))["revision"],
        scene["revision"]
    );
    viewer
        .folder
        .write("a.ifc", ifc("IFC4", &RECORDS.replace("Truss", "Girder")));
    viewer.wait_for_results();
    assert_ne!(
        viewer.ask("scene", json!({}))["revision"],
        scene["revision"]
    );

    viewer.model = "unlinked.ifc".into();
    assert_eq!(viewer.ask("scene", json!({})), Value::Null);
}

#[test]
fn the_colours_follow_the_cursor() {
    let mut viewer = Viewer::open();
    let cases = [
        (0, json!(["ready", [11, 12], [4, 10], [13]])),
        (4, json!(["ready", [11, 12], [10], [13]])),
        (7, json!(["ready", [11], [10, 12], [13]])),
        (8, json!(["ready", [12], [10, 11], [13]])),
        (11, json!(["ready", [], [4], []])),
        (17, json!(["invalid", [], [], []])),
    ];
    for (line, expected) in cases {
        let colours = viewer.ask(
            "colours",
            json!({"position": {"line": line, "character": 0}}),
        );
        let found = ["state", "failing", "passing", "nearMisses"].map(|key| &colours[key]);
        assert_eq!(json!(found), expected, "line {line}");
    }
}

#[test]
fn an_element_has_its_reasons_and_its_properties() {
    let mut viewer = Viewer::open();
    let cases = [
        (10, json!([])),
        (11, json!([["failure", 7]])),
        (12, json!([["failure", 8]])),
        (13, json!([["warning", 5]])),
    ];
    for (id, expected) in cases {
        let element = viewer.ask("element", json!({"id": id}));
        let brief = |reason: &Value| json!([reason["kind"], reason["range"]["start"]["line"]]);
        let reasons: Value = element["reasons"]
            .as_array()
            .unwrap()
            .iter()
            .map(brief)
            .collect();
        assert_eq!(reasons, expected, "#{id}");
    }
    let element = viewer.ask("element", json!({"id": 11}));
    assert_eq!(element["reasons"][0]["text"], "It has no Name.");
    assert_eq!(
        element["groups"][1],
        json!({"title": "Own", "rows": [["Span", "long"]]})
    );
    let attributes = viewer.ask("element", json!({"id": 10}))["groups"][0].to_string();
    assert!(attributes.contains("ObjectType") && !attributes.contains("Representation"));
    assert_eq!(viewer.ask("element", json!({"id": 999})), Value::Null);
}

#[test]
fn a_lens_opens_the_view() {
    let mut viewer = Viewer::open();
    let uri = viewer.folder.uri("a.ids");
    let params = json!({"textDocument": {"uri": uri}});
    let lenses = viewer.client.request("textDocument/codeLens", params);
    assert_eq!(lenses[1]["command"]["command"], "ids.show3d");
    assert_eq!(
        lenses[1]["command"]["arguments"],
        json!([uri, 4, viewer.model])
    );
}
