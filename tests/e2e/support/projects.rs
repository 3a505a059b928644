//! Builds the tiny projects that many tests start from, such as one railing that needs a name.

use super::{Folder, ids, ifc, specification};

pub fn named_railings() -> String {
    ids(&specification(
        "<entity><name=IFCRAILING></entity>",
        "<attribute><name=Name></attribute>",
    ))
}

pub fn railing(name: &str) -> String {
    ifc(
        "IFC4",
        &format!("#1=IFCRAILING('0123456789ABCDEFGHIJKL',$,{name},$,$,$,$,$,$);"),
    )
}

pub fn linked(href: &str) -> String {
    format!("<?ids-model href=\"{href}\"?>\n{}", named_railings())
}

/// One named railing, `a.ids` that asks for its name, and settings that give some rules a level.
pub fn sound_project(rules: &str) -> Folder {
    let folder = Folder::new();
    folder
        .write("a.ids", linked("a.ifc"))
        .write("a.ifc", railing("'a'"));
    folder.write("ids-lsp.toml", format!("[rules]\n{rules}"));
    folder
}

/// `a.ids` asks for the names of walls, and `a.ifc` has one wall and some of a subclass, which drop
/// out.
pub fn with_walls_left_out(folder: &Folder, left_out: usize) -> &Folder {
    let wall = |id, class| format!("#{id}={class}('{id:022}',$,'Wall {id}',$,$,$,$,$,$);\n");
    let standard_cases: String = (0..left_out)
        .map(|index| wall(index + 2, "IFCWALLSTANDARDCASE"))
        .collect();
    folder.write(
        "a.ifc",
        ifc("IFC4", &(wall(1, "IFCWALL") + &standard_cases)),
    );
    folder.write("a.ids", linked("a.ifc").replace("IFCRAILING", "IFCWALL"))
}

/// A second delivery, with the report on the first in `last.json`. Of four railings with no right
/// tag, one is still open, one is new, one is waived and one is fixed. Nothing checks the slab.
pub fn delivery() -> Folder {
    let model = |tags: [&str; 4]| {
        let railing =
            |(id, tag)| format!("#{id}=IFCRAILING('{id:022}',$,'Rail {id}',$,$,$,$,{tag},$);\n");
        let railings: String = (1..).zip(tags).map(railing).collect();
        let rest = "#5=IFCSLAB('5',$,$,$,$,$,$,$,$);
            #6=IFCBUILDINGSTOREY('6',$,'Attic',$,$,$,$,$,$,$);
            #7=IFCRELCONTAINEDINSPATIALSTRUCTURE('7',$,$,$,(#1,#3),#6);
            #8=IFCRAILINGTYPE('8',$,'Steel 900',$,$,$,$,$,$,.HANDRAIL.);
            #9=IFCRELDEFINESBYTYPE('9',$,$,$,(#1,#2),#8);";
        ifc("IFC4", &(railings + rest))
    };
    let tagged = ids(&specification(
        "<entity><name=IFCRAILING></entity>",
        "<attribute><name=Tag><value=R1></attribute>",
    ));
    let folder = Folder::new();
    folder.write("a.ids", format!("<?ids-model href=\"a.ifc\"?>\n{tagged}"));
    folder.write("a.ifc", model(["'R 1'", "'R1'", "'old'", "$"]));
    folder.write("last.json", folder.run("check --format json").out);
    folder.write("a.ifc", model(["'R 1'", "$", "'old'", "'R1'"]));
    let waiver = format!("Test,{:022},Kept <as> built,2999-12-31", 3);
    let table = format!("Specification,GlobalId,Justification,Until\n{waiver}\n");
    folder.write("waivers.csv", table);
    folder.write("ids-lsp.toml", "waivers = 'waivers.csv'");
    folder
}
