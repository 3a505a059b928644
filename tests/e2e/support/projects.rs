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
