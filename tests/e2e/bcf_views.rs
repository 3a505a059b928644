//! The cameras, colours and pictures of BCF viewpoints.

use std::io::Read;

use glam::DVec3;
use regex::Regex;
use tiny_skia::Pixmap;

use crate::support::reports::written;
use crate::support::{Folder, example, ids, ifc, specification};

/// The one topic of a report that has a viewpoint.
struct View {
    warnings: String,
    text: String,
    picture: Pixmap,
}

impl View {
    fn of(folder: &Folder, arguments: &str) -> View {
        let (run, text) = written(folder, arguments, "bcf");
        assert_eq!(run.code, 1, "{}", run.err);
        assert_eq!(text.matches("<PerspectiveCamera>").count(), 1);
        let file = std::fs::File::open(folder.path("report")).unwrap();
        let mut archive = zip::ZipArchive::new(file).unwrap();
        let mut png = Vec::new();
        for index in 0..archive.len() {
            let mut entry = archive.by_index(index).unwrap();
            if entry.name_raw().ends_with(b"/snapshot.png") {
                entry.read_to_end(&mut png).unwrap();
            }
        }
        View {
            warnings: run.err,
            text,
            picture: Pixmap::decode_png(&png).unwrap(),
        }
    }

    /// Of the elements of a class, which all lack a description.
    fn of_class(class: &str, records: &str) -> View {
        let folder = Folder::new();
        let asked = specification(
            &format!("<entity><name={class}></entity>"),
            "<attribute><name=Description></attribute>",
        );
        folder
            .write("a.ids", ids(&asked))
            .write("a.ifc", ifc("IFC4", records));
        View::of(&folder, "a.ids a.ifc")
    }

    fn vector(&self, name: &str) -> DVec3 {
        let pattern = format!(r"<{name}>\s*<X>(.*)</X>\s*<Y>(.*)</Y>\s*<Z>(.*)</Z>");
        let found = Regex::new(&pattern).unwrap().captures(&self.text).unwrap();
        found
            .extract()
            .1
            .map(|number: &str| number.parse().unwrap())
            .into()
    }

    /// Whether the camera looks down at a point, from nearer than 40 m.
    fn looks_at(&self, point: [f64; 3]) -> bool {
        let sight = DVec3::from(point) - self.vector("CameraViewPoint");
        let is_aimed = sight.normalize().distance(self.vector("CameraDirection")) < 0.001;
        is_aimed && sight.z < 0.0 && sight.length() < 40.0
    }

    /// The last digits of the GlobalIds in an element of the viewpoint.
    fn listed(&self, name: &str) -> Vec<u32> {
        let list = self.text.split(&format!("{name}>")).nth(1).unwrap();
        let ids = list.split("IfcGuid=\"").skip(1);
        ids.map(|id| id[..22].parse().unwrap()).collect()
    }

    /// The red pixels, as shares of the width and the height.
    fn red(&self) -> Vec<(f64, f64)> {
        let (width, height) = (self.picture.width(), self.picture.height());
        let pixels = (0..).zip(self.picture.pixels());
        let share = |part, whole| f64::from(part) / f64::from(whole);
        pixels
            .filter(|(_, pixel)| pixel.red().saturating_sub(pixel.green()) > 40)
            .map(|(at, _)| (share(at % width, width), share(at / width, height)))
            .collect()
    }
}

/// A product with no shape, at a point.
fn at(id: u32, class: &str, [x, y, z]: [f64; 3]) -> String {
    format!(
        "#{id}={class}('{id:022}',$,$,$,$,#{id}01,$,$,$); #{id}01=IFCLOCALPLACEMENT($,#{id}02);
         #{id}02=IFCAXIS2PLACEMENT3D(#{id}03,$,$); #{id}03=IFCCARTESIANPOINT(({x:?},{y:?},{z:?}));"
    )
}

#[test]
fn the_example_s_failing_walls_are_seen_from_their_side_and_drawn_in_red() {
    let view = View::of(&Folder::with_example(), "office.ids");
    // The south wall is 11.45 m long and 3 m high, and the west wall ends at y = 6.3 m.
    assert!(view.looks_at([5.725, 3.15, 1.5]));
    let position = view.vector("CameraViewPoint");
    assert!(position.x < 0.0 && position.y < 0.0, "south-west");
    assert!(
        view.vector("CameraUpVector")
            .dot(view.vector("CameraDirection"))
            .abs()
            < 1e-5
    );
    let in_top_half: Vec<_> = view.red().into_iter().filter(|&(_, y)| y < 0.5).collect();
    assert!(
        !in_top_half.is_empty() && in_top_half.iter().all(|&(x, _)| x < 0.3),
        "the west wall"
    );
    assert!(!view.text.contains("cannot show"));
}

#[test]
fn the_camera_finds_elements_wherever_the_model_tells_their_place() {
    let (here, far) = ([10.0, 20.0, 3.0], [500_000.25, 6_700_000.5, 40.0]);
    let railing = |id, point| at(id, "IFCRAILING", point);
    let typed = "#5=IFCRAILINGTYPE('0000000000000000000005',$,'T',$,$,$,$,$,$,.HANDRAIL.);
        #6=IFCRELDEFINESBYTYPE('0000000000000000000006',$,$,$,(#1),#5);";
    let assembly = at(5, "IFCSTAIR", [0.0; 3])
        + "#6=IFCRELAGGREGATES('0000000000000000000006',$,$,$,#5,(#1));";
    let group = "#5=IFCGROUP('0000000000000000000005',$,$,$,$);
        #6=IFCRELASSIGNSTOGROUP('0000000000000000000006',$,$,$,(#1,#5),$,#5);";
    let with_stray = railing(1, far) + &railing(2, far) + &railing(3, here);
    // The class that fails, the model, the camera's target, and what is selected and coloured.
    let cases: [(_, _, _, [&[u32]; 2]); 6] = [
        ("IFCRAILING", railing(1, here), here, [&[1], &[1]]),
        ("IFCRAILING", railing(1, far), far, [&[1], &[1]]),
        ("IFCRAILING", with_stray, far, [&[1, 2, 3], &[1, 2, 3]]),
        (
            "IFCRAILINGTYPE",
            railing(1, here) + typed,
            here,
            [&[5], &[1, 5]],
        ),
        (
            "IFCSTAIR",
            railing(1, here) + &assembly,
            here,
            [&[5], &[1, 5]],
        ),
        ("IFCGROUP", railing(1, here) + group, here, [&[5], &[5]]),
    ];
    for (class, records, target, lists) in cases {
        let view = View::of_class(class, &records);
        assert!(view.looks_at(target), "{records}");
        assert_eq!(
            [view.listed("Selection"), view.listed("Coloring")],
            lists,
            "{records}"
        );
        assert!(!view.red().is_empty(), "{records}");
    }
}

#[test]
fn elements_with_no_place_are_counted_and_the_camera_shows_the_model() {
    let wall = at(7, "IFCWALL", [10.0, 20.0, 3.0]);
    let unplaced = "#1=IFCRAILING('0000000000000000000001',$,$,$,$,$,$,$,$);";
    let at_zero = at(2, "IFCRAILING", [0.0; 3]);
    let placed = at(3, "IFCRAILING", [10.0, 20.0, 3.0]);
    for (records, words, has_red) in [
        (
            format!("{wall}{unplaced}"),
            "where this element lies",
            false,
        ),
        (
            format!("{wall}{unplaced}{at_zero}"),
            "where these elements lie",
            false,
        ),
        (
            format!("{placed}{unplaced}{at_zero}"),
            "where 2 of these elements lie",
            true,
        ),
    ] {
        let view = View::of_class("IFCRAILING", &records);
        assert!(
            view.text.contains(words) && view.looks_at([10.0, 20.0, 3.0]),
            "{records}"
        );
        assert_eq!(!view.red().is_empty(), has_red, "{records}");
    }
    assert!(View::of_class("IFCRAILING", unplaced).looks_at([0.0; 3]));
}

#[test]
fn a_viewpoint_gets_another_id_when_its_element_moves() {
    let id_at = |x| {
        let view = View::of_class("IFCRAILING", &at(1, "IFCRAILING", [x, 0.0, 0.0]));
        view.text.split_once("<VisualizationInfo Guid=").unwrap().1[..38].to_owned()
    };
    assert_eq!(id_at(1.0), id_at(1.0));
    assert_ne!(id_at(1.0), id_at(2.0));
}

#[test]
fn geometry_that_cannot_be_read_costs_the_view_but_not_the_report() {
    let folder = Folder::with_example();
    let broken = example("office.ifc").replace("#1001=", "#999=IFCDIRECTION(((1.,0.);\n#1001=");
    let view = View::of(folder.write("office.ifc", broken), "office.ids");
    assert!(
        view.warnings.contains("geometry could not be read"),
        "{}",
        view.warnings
    );
    assert!(view.text.contains("2 of 4 walls fail") && view.red().is_empty());
}
