//! Where products lie: their placements, and the boxes and outlines of their shapes.

use std::io::Cursor;

use ids_model::{Layout, Place};
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::file;

/// `#9` is the product. Each case adds its placement `#10`, and perhaps its body's item `#20`.
const COMMON: &str = "
    #1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCAXIS2PLACEMENT3D(#1,$,$);
    #3=IFCDIRECTION((1.,0.,0.)); #4=IFCDIRECTION((0.,1.,0.)); #5=IFCDIRECTION((0.,0.,1.));
    #6=IFCCARTESIANPOINT((1.,2.,3.));
    #7=IFCSHAPEREPRESENTATION($,'Body',$,(#20)); #8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
    #9=IFCWALL('0000000000000000000009',$,$,$,$,#10,#8,$,$);";

const AT_ZERO: &str = "#10=IFCLOCALPLACEMENT($,#2);";
const MOVED: &str = "#10=IFCLOCALPLACEMENT($,#11); #11=IFCAXIS2PLACEMENT3D(#6,$,$);";
const PROJECT: &str = "#90=IFCPROJECT('0000000000000000000090',$,$,$,$,$,$,$,#91);
    #91=IFCUNITASSIGNMENT((#92));";

/// A grid at (1, 2, 3). The axis `#31` runs north along x = 4, and `#32` east along y = 6.
const GRID: &str = "
    #30=IFCGRID('0000000000000000000030',$,$,$,$,#40,$,(#31),(#32),$,$);
    #31=IFCGRIDAXIS('A',#33,.T.); #32=IFCGRIDAXIS('1',#34,.T.);
    #33=IFCPOLYLINE((#35,#36)); #35=IFCCARTESIANPOINT((4.,0.)); #36=IFCCARTESIANPOINT((4.,9.));
    #34=IFCPOLYLINE((#37,#38)); #37=IFCCARTESIANPOINT((0.,6.)); #38=IFCCARTESIANPOINT((9.,6.));
    #40=IFCLOCALPLACEMENT($,#41); #41=IFCAXIS2PLACEMENT3D(#6,$,$);
    #10=IFCGRIDPLACEMENT(#11,$);";

/// The profile `#21`, five high.
const EXTRUDED: &str = "#20=IFCEXTRUDEDAREASOLID(#21,$,#5,5.);";
const CURVED: &str = "#21=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#22);";
const BLOCK: &str = "#50=IFCBLOCK(#2,1.,2.,3.);";
const MAP: &str = "#20=IFCMAPPEDITEM(#21,#23); #21=IFCREPRESENTATIONMAP(#2,#22);
    #22=IFCSHAPEREPRESENTATION($,'Body',$,(#50));";

fn place_in(text: &str) -> Option<Place> {
    Layout::load(Cursor::new(text)).unwrap().place(9).cloned()
}

fn place(records: &[&str]) -> Option<Place> {
    place_in(&file(&format!("{COMMON}{}", records.concat())))
}

fn rounded(point: [f64; 3]) -> [f64; 3] {
    point.map(|value| (value * 1e4).round() / 1e4)
}

#[test]
fn a_placement_is_followed_to_the_model_s_axes_in_metres() {
    let turned = "#10=IFCLOCALPLACEMENT(#12,#11); #11=IFCAXIS2PLACEMENT3D(#6,$,$);
        #12=IFCLOCALPLACEMENT($,#13);";
    let feet = "#92=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'foot',#93);
        #93=IFCMEASUREWITHUNIT(IFCREAL(0.3048),#94); #94=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);";
    let cases: &[(&[&str], [f64; 3])] = &[
        (&[MOVED], [1.0, 2.0, 3.0]),
        (
            &[
                MOVED,
                PROJECT,
                "#92=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
            ],
            [0.001, 0.002, 0.003],
        ),
        (&[MOVED, PROJECT, feet], [0.3048, 0.6096, 0.9144]),
        (
            &[turned, "#13=IFCAXIS2PLACEMENT3D(#6,#5,#4);"],
            [-1.0, 3.0, 6.0],
        ),
        (
            &[turned, "#13=IFCAXIS2PLACEMENT2D(#1,#4);"],
            [-2.0, 1.0, 3.0],
        ),
        // With z along x, the x axis has to be another.
        (
            &[turned, "#13=IFCAXIS2PLACEMENT3D(#1,#3,$);"],
            [3.0, 1.0, 2.0],
        ),
        (
            &[turned, "#13=IFCAXIS2PLACEMENT3D(#1,#1,#1);"],
            [1.0, 2.0, 3.0],
        ),
        (
            &[
                turned,
                "#13=IFCAXIS2PLACEMENT3D(#14,$,$); #14=IFCCARTESIANPOINT((5.E5,6700000.125,0.));",
            ],
            [500_001.0, 6_700_002.125, 3.0],
        ),
        (
            &[GRID, "#11=IFCVIRTUALGRIDINTERSECTION((#31,#32),(0.,0.));"],
            [5.0, 8.0, 3.0],
        ),
        (
            &[
                GRID,
                "#11=IFCVIRTUALGRIDINTERSECTION((#31,#32),(1.,2.,4.));",
            ],
            [4.0, 10.0, 7.0],
        ),
    ];
    for (records, origin) in cases {
        assert_eq!(
            rounded(place(records).unwrap().origin),
            *origin,
            "{records:?}"
        );
    }
}

#[test]
fn a_placement_along_an_alignment_follows_its_bend_and_its_gradient() {
    // 100 m east, then half a radian of a circle of 200 m to the left, rising by 1 in 100.
    let records = "
        #10=IFCLINEARPLACEMENT($,#11,$); #11=IFCAXIS2PLACEMENTLINEAR(#12,$,$);
        #12=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(150.),3.,2.,$,#13);
        #13=IFCGRADIENTCURVE((#14),.F.,#30,$); #15=IFCAXIS2PLACEMENT2D(#1,#16);
        #14=IFCCURVESEGMENT(.CONTINUOUS.,#15,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(200.),$);
        #16=IFCDIRECTION((100.,1.)); #30=IFCCOMPOSITECURVE((#31,#32,#33),.F.);
        #31=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),$);
        #32=IFCCURVESEGMENT(.CONTINUOUS.,#34,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.),$);
        #33=IFCCURVESEGMENT(.CONTINUOUS.,#36,IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(0.),$);
        #34=IFCAXIS2PLACEMENT2D(#35,$); #35=IFCCARTESIANPOINT((100.,0.));
        #36=IFCAXIS2PLACEMENT2D(#37,#38); #37=IFCCARTESIANPOINT((195.885,24.483));
        #38=IFCDIRECTION((0.87758,0.47943));";
    let text = file(&format!("{COMMON}{records}")).replace("IFC4", "IFC4X3_ADD2");
    let exact = [
        100.0 + 197.0 * 0.25f64.sin(),
        200.0 - 197.0 * 0.25f64.cos(),
        3.5,
    ];
    let found = place_in(&text).unwrap().origin;
    assert!(
        (0..3).all(|axis| (found[axis] - exact[axis]).abs() < 0.05),
        "{found:?}"
    );
}

#[test]
fn a_placement_that_leads_nowhere_gives_no_place() {
    let cases: &[&[&str]] = &[
        &[],
        &["#10=IFCLOCALPLACEMENT(#10,#2);"],
        &[
            "#10=IFCLOCALPLACEMENT(#11,#2);",
            "#11=IFCLOCALPLACEMENT(#12,#2); #12=IFCLOCALPLACEMENT(#11,#2);",
        ],
        &["#10=IFCLOCALPLACEMENT(#99,#2);"],
        &["#10=IFCLOCALPLACEMENT($,$);"],
        &["#10=IFCDIRECTION((1.,0.));"],
        &[
            "#10=IFCLOCALPLACEMENT($,#11); #11=IFCAXIS2PLACEMENT3D(#12,$,$);",
            "#12=IFCCARTESIANPOINT((1.E999,0.,0.));",
        ],
        &[GRID, "#11=IFCVIRTUALGRIDINTERSECTION((#31,#31),(0.,1.));"],
    ];
    for records in cases {
        assert_eq!(place(records), None, "{records:?}");
    }
}

#[test]
fn each_kind_of_shape_gives_the_box_around_it() {
    let half_circle = "#22=IFCTRIMMEDCURVE(#23,(IFCPARAMETERVALUE(0.)),(#24),.F.,.PARAMETER.);
        #23=IFCCIRCLE(#2,2.); #24=IFCCARTESIANPOINT((-2.,0.));";
    let faces = "#20=IFCFACETEDBREP(#21); #21=IFCCLOSEDSHELL((#22)); #22=IFCFACE((#23));
        #23=IFCFACEOUTERBOUND(#24,.T.); #24=IFCPOLYLOOP((#1,#6,#25));
        #25=IFCCARTESIANPOINT((-4.,1.,1.));";
    let mesh = "#20=IFCTRIANGULATEDFACESET(#21,$,$,((1,2,3)),$);
        #21=IFCCARTESIANPOINTLIST3D(((1.,1.,1.),(2.,5.,1.),(3.,1.,7.)));";
    let quarter_turn = "#20=IFCREVOLVEDAREASOLID(#21,$,#22,1.5707963);
        #21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,2.); #22=IFCAXIS1PLACEMENT(#23,#4);
        #23=IFCCARTESIANPOINT((5.,0.,0.));";
    let large = "#51=IFCBLOCK(#2,9.,1.,1.);";
    let cases: &[(&[&str], [[i8; 3]; 2])] = &[
        (&[], [[0, 0, 0], [0, 0, 0]]),
        (
            &[EXTRUDED, "#21=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);"],
            [[-2, -1, 0], [2, 1, 5]],
        ),
        (
            &[EXTRUDED, "#21=IFCCIRCLEPROFILEDEF(.AREA.,$,$,3.);"],
            [[-3, -3, 0], [3, 3, 5]],
        ),
        (
            &[
                EXTRUDED,
                "#21=IFCISHAPEPROFILEDEF(.AREA.,$,$,2.,6.,1.,1.,$,$,$);",
            ],
            [[-1, -3, 0], [1, 3, 5]],
        ),
        (&[EXTRUDED, CURVED, half_circle], [[-2, -2, 0], [2, 0, 5]]),
        (&[quarter_turn], [[-1, -1, 0], [5, 1, 6]]),
        (&[faces], [[-4, 0, 0], [1, 2, 3]]),
        (&[mesh], [[1, 1, 1], [3, 5, 7]]),
        (
            &["#20=IFCBOUNDINGBOX(#6,1.,1.,2.);"],
            [[1, 2, 3], [2, 3, 5]],
        ),
        (
            &["#20=IFCSWEPTDISKSOLID(#21,0.1,$,$,$); #21=IFCPOLYLINE((#1,#6));"],
            [[0, 0, 0], [1, 2, 3]],
        ),
        (
            &[BLOCK, large, "#20=IFCBOOLEANRESULT(.DIFFERENCE.,#50,#51);"],
            [[0, 0, 0], [1, 2, 3]],
        ),
        (
            &[BLOCK, large, "#20=IFCBOOLEANRESULT(.UNION.,#50,#51);"],
            [[0, 0, 0], [9, 2, 3]],
        ),
        (
            &[
                BLOCK,
                MAP,
                "#23=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#6,2.,$);",
            ],
            [[1, 2, 3], [3, 6, 9]],
        ),
        // To swap x and y is to mirror.
        (
            &[
                BLOCK,
                MAP,
                "#23=IFCCARTESIANTRANSFORMATIONOPERATOR3D(#4,#3,#1,$,$);",
            ],
            [[0, 0, 0], [2, 1, 3]],
        ),
    ];
    for (records, corners) in cases {
        let found = place(&[AT_ZERO, &records.concat()])
            .unwrap()
            .corners
            .map(rounded);
        assert_eq!(
            found,
            corners.map(|corner| corner.map(f64::from)),
            "{records:?}"
        );
    }
}

#[test]
fn an_upright_extrusion_keeps_its_recess_and_any_other_gets_its_hull() {
    let corner = "#22=IFCINDEXEDPOLYCURVE(#23,$,$);
        #23=IFCCARTESIANPOINTLIST2D(((0.,0.),(4.,0.),(4.,1.),(1.,1.),(1.,4.),(0.,4.)));";
    let upright = place(&[AT_ZERO, EXTRUDED, CURVED, corner]).unwrap();
    assert_eq!(
        upright.outlines,
        [[[0., 0.], [4., 0.], [4., 1.], [1., 1.], [1., 4.], [0., 4.]]]
    );
    let on_its_side = "#10=IFCLOCALPLACEMENT($,#11); #11=IFCAXIS2PLACEMENT3D(#1,#4,#3);";
    let lying = place(&[on_its_side, EXTRUDED, CURVED, corner]).unwrap();
    assert_eq!(lying.outlines, [[[0., 0.], [4., 0.], [4., 5.], [0., 5.]]]);
}

#[test]
fn endless_shapes_leave_the_placement() {
    // Each record refers to the next, `#{next}`, and the last to the first.
    let cases = [
        (
            "#20=IFCCSGSOLID(#100);",
            "#{id}=IFCBOOLEANRESULT(.UNION.,#{next},#{next});",
        ),
        (
            "#20=IFCEXTRUDEDAREASOLID(#100,$,#5,5.);",
            "#{id}=IFCCOMPOSITEPROFILEDEF(.AREA.,$,(#{next},#{next}),$);",
        ),
        (
            "#20=IFCGEOMETRICSET((#100));",
            "#{id}=IFCCOMPOSITECURVE((#{id}00000,#{id}00000),.F.);
             #{id}00000=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#{next});",
        ),
        (
            "#20=IFCFACETEDBREP(#100);",
            "#{id}=IFCCLOSEDSHELL((#{next},#{next}));",
        ),
    ];
    for (start, pattern) in cases {
        for length in [1, 5000] {
            let record = |step: usize| {
                let (id, next) = (100 + step, 100 + (step + 1) % length);
                pattern
                    .replace("{id}", &id.to_string())
                    .replace("{next}", &next.to_string())
            };
            let ring: String = (0..length).map(record).collect();
            let found = place(&[MOVED, start, &ring]).unwrap();
            assert_eq!(found.corners, [[1.0, 2.0, 3.0]; 2], "{pattern}");
        }
    }
}

#[test]
fn a_very_long_chain_of_placements_is_followed() {
    let link = |id: usize| format!("#{id}=IFCLOCALPLACEMENT(#{},#11);", id + 1);
    let chain: String = (100..20_098).map(link).collect();
    let ends = "#10=IFCLOCALPLACEMENT(#100,#11); #20098=IFCLOCALPLACEMENT($,#11);
        #11=IFCAXIS2PLACEMENT3D(#6,$,$);";
    assert_eq!(place(&[ends, &chain]).unwrap().origin, [2e4, 4e4, 6e4]);
}

proptest! {
    #![proptest_config(ids_fuzzing::seeded(24))]

    #[test]
    fn damaged_geometry_gives_finite_places(
        damage in prop::collection::vec(
            (any::<Index>(), select(&["$", "0.", "1.E999", "-1.E300", "#1049", "#1059", "()"][..])),
            1..200,
        ),
    ) {
        let example = include_str!("../../../../examples/office.ifc");
        let mut pieces: Vec<_> = example.split(',').collect();
        for (place, splinter) in damage {
            let piece = place.get_mut(&mut pieces);
            if !piece.contains(['(', ')', '\'']) {
                *piece = splinter;
            }
        }
        let layout = Layout::load(Cursor::new(pieces.join(","))).unwrap();
        for place in (0..200).filter_map(|id| layout.place(id)) {
            let outlines = place.outlines.iter().flatten().flatten();
            let mut numbers = place.corners.iter().flatten().chain(outlines);
            prop_assert!(numbers.all(|number| number.is_finite()));
        }
    }
}
