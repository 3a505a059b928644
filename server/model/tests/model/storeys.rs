//! The storey that each thing lies on.

use crate::{file, load};

const BUILDING: &str = "\
    #1=IFCBUILDING('1');#2=IFCBUILDINGSTOREY('2');#3=IFCBUILDINGSTOREY('3');#4=IFCSPACE('4');\
    #10=IFCWALL('10');#11=IFCFURNITURE('11');#12=IFCELEMENTASSEMBLY('12');#13=IFCBEAM('13');\
    #14=IFCDISTRIBUTIONPORT('14');#15=IFCOPENINGELEMENT('15');#16=IFCDOOR('16');\
    #17=IFCWINDOW('17');#18=IFCROOF('18');#19=IFCWALLTYPE('19');\
    #20=IFCSTAIR('20');#21=IFCSTAIRFLIGHT('21');\
    #30=IFCRELAGGREGATES('',$,$,$,#1,(#2,#3));\
    #31=IFCRELAGGREGATES('',$,$,$,#3,(#4));\
    #32=IFCRELCONTAINEDINSPATIALSTRUCTURE('',$,$,$,(#10,#12),#2);\
    #33=IFCRELCONTAINEDINSPATIALSTRUCTURE('',$,$,$,(#11),#4);\
    #34=IFCRELCONTAINEDINSPATIALSTRUCTURE('',$,$,$,(#17),#3);\
    #35=IFCRELCONTAINEDINSPATIALSTRUCTURE('',$,$,$,(#18),#1);\
    #36=IFCRELAGGREGATES('',$,$,$,#12,(#13));\
    #37=IFCRELNESTS('',$,$,$,#13,(#14));\
    #38=IFCRELVOIDSELEMENT('',$,$,$,#10,#15);\
    #39=IFCRELFILLSELEMENT('',$,$,$,#15,#16);\
    #40=IFCRELFILLSELEMENT('',$,$,$,#15,#17);\
    #41=IFCRELDEFINESBYTYPE('',$,$,$,(#10),#19);\
    #42=IFCRELAGGREGATES('',$,$,$,#20,(#21));\
    #43=IFCRELNESTS('',$,$,$,#21,(#20));";

#[test]
fn a_storey_is_found_through_every_kind_of_whole() {
    let model = load(file(BUILDING)).unwrap();
    let rows = [
        ("a storey", 2, Some(2)),
        ("a space", 4, Some(3)),
        ("a contained wall", 10, Some(2)),
        ("furniture in a space", 11, Some(3)),
        ("a part of an assembly", 13, Some(2)),
        ("a port that is nested in that part", 14, Some(2)),
        ("an opening", 15, Some(2)),
        ("a door with no container", 16, Some(2)),
        ("a window with another storey than its host", 17, Some(3)),
        ("a roof in the building", 18, None),
        ("a type", 19, None),
        ("a part of itself", 21, None),
    ];
    for (case, id, expected) in rows {
        let storey = model.storey_of(model.entity(id).unwrap());
        assert_eq!(storey.map(|storey| model.id(storey)), expected, "{case}");
    }
}
