//! Builds the deliveries of one small building, whose walls need a name and a description.

use serde_json::Value;

use super::{Folder, ids, ifc};

pub const NEEDS_NAME: &str = "<attribute><name=Name></attribute>";
pub const NEEDS_DESCRIPTION: &str = "<attribute><name=Description></attribute>";

pub fn global_id(element: usize) -> String {
    format!("0Element{element:014}")
}

/// `elements` is such as `1:nd 2:d 3: 4:proxy`. Each is a wall with a name (`n`), a description
/// (`d`), both or neither, unless it is a proxy. Their records are numbered from `first_id`.
pub fn building(first_id: usize, elements: &str) -> String {
    let record = |(id, element): (usize, &str)| {
        let (number, has) = element.split_once(':').unwrap();
        let global_id = global_id(number.parse().unwrap());
        let class = match has {
            "proxy" => "IFCBUILDINGELEMENTPROXY",
            _ => "IFCWALL",
        };
        let [name, description] = ['n', 'd'].map(|it| if has.contains(it) { "'x'" } else { "$" });
        format!("#{id}={class}('{global_id}',$,{name},{description},$,$,$,$,$);\n")
    };
    let records: String = (first_id..).zip(elements.split(' ')).map(record).collect();
    ifc("IFC4", &records)
}

/// A specification of the walls. `attributes` are those of its tag.
pub fn walls(attributes: &str, requirements: &[&str]) -> String {
    format!(
        "<specification {attributes} ifcVersion=\"IFC4\">\n\
         <applicability minOccurs=\"0\"><entity><name=IFCWALL></entity></applicability>\n\
         <requirements>\n{}\n</requirements>\n</specification>",
        requirements.join("\n")
    )
}

pub const NO_PROXIES: &str = "<specification name=\"No proxies\" ifcVersion=\"IFC4\">\n\
    <applicability minOccurs=\"0\" maxOccurs=\"0\">\
    <entity><name=IFCBUILDINGELEMENTPROXY></entity></applicability>\n</specification>";

/// `a.ids` has the specification "Wände", or W1, and `a.ifc` has these elements.
pub fn project(elements: &str) -> Folder {
    let folder = Folder::new();
    let specification = walls(
        "name=\"Wände\" identifier=\"W1\"",
        &[NEEDS_NAME, NEEDS_DESCRIPTION],
    );
    folder
        .write("a.ids", ids(&specification))
        .write("a.ifc", building(1, elements));
    folder
}

/// The numbers of the elements in a JSON list of failures.
pub fn numbers<'a>(failures: impl IntoIterator<Item = &'a Value>) -> Vec<usize> {
    let number = |failure: &Value| failure["globalId"].as_str().unwrap()[8..].parse().unwrap();
    failures.into_iter().map(number).collect()
}
