//! A small IDS, and a model that passes it or fails it.

pub const NAMED: &str = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\
    #1=IFCRAILING('0123456789ABCDEFGHIJKL',$,'Rail',$,$,$,$,$,$);ENDSEC;END-ISO-10303-21;";

pub const UNNAMED: &str = "ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\
    #1=IFCRAILING('0123456789ABCDEFGHIJKL',$,$,$,$,$,$,$,$);ENDSEC;END-ISO-10303-21;";

/// An IDS with one specification for each attribute, which railings must have.
pub fn requiring(attributes: &[&str]) -> String {
    let mut text = String::from(
        "<ids xmlns='http://standards.buildingsmart.org/IDS'>\
         <info><title>Railings</title></info><specifications>",
    );
    for attribute in attributes {
        text += &format!(
            "<specification name='{attribute}' ifcVersion='IFC4'><applicability minOccurs='0'>\
             <entity><name><simpleValue>IFCRAILING</simpleValue></name></entity></applicability>\
             <requirements><attribute><name><simpleValue>{attribute}</simpleValue></name>\
             </attribute></requirements></specification>"
        );
    }
    text + "</specifications></ids>"
}

pub fn linking(href: &str, attributes: &[&str]) -> String {
    format!("<?ids-model href='{href}'?>{}", requiring(attributes))
}
