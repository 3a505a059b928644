//! Writes a draft as the text of an IDS, and marks which cell each piece of it came from.

use ids_schema::Base;
use ids_sheet::{Address, CellMap};
use ids_spec::{Cardinality, IDS_NAMESPACE, SCHEMA_LOCATION, XS_NAMESPACE, XSI_NAMESPACE, Xml};
use ids_syntax::{escape_attribute, escape_text};

use crate::cells::Expected;
use crate::draft::{Draft, Entity, Facet, FacetKind, Info, Part, Specification, Text, Value};

/// Enough for the deepest element, which is the documentation in the class of a `partOf`.
const INDENTATION: &str = "                    ";

/// `title` serves where the draft has none.
pub(crate) fn write(draft: &Draft, title: &str, cells: CellMap) -> (String, CellMap) {
    let mut writer = Writer {
        text: Xml::DECLARATION.into(),
        cells,
        depth: 0,
    };
    let first = draft.specifications.first();
    let home = first.map(|first| first.name.cell).unwrap_or_default();
    writer.cells.mark(0, home);
    writer.start("ids");
    writer.attribute("xmlns", IDS_NAMESPACE);
    writer.attribute("xmlns:xs", XS_NAMESPACE);
    writer.attribute("xmlns:xsi", XSI_NAMESPACE);
    writer.attribute("xsi:schemaLocation", SCHEMA_LOCATION);
    writer.children("ids", |writer| {
        writer.info(&draft.info, &Text::new(title, home));
        writer.start("specifications");
        writer.children("specifications", |writer| {
            for specification in &draft.specifications {
                writer.specification(specification);
            }
        });
    });
    writer.text.push('\n');
    (writer.text, writer.cells)
}

/// It appends to one string, as a table may have many thousands of rows.
struct Writer {
    text: String,
    cells: CellMap,
    depth: usize,
}

impl Writer {
    fn info(&mut self, info: &Info, title: &Text) {
        self.start("info");
        self.children("info", |writer| {
            for (tag, text) in info.texts() {
                if let Some(text) = text.or((tag == "title").then_some(title)) {
                    writer.leaf(tag, text);
                }
            }
        });
    }

    fn specification(&mut self, specification: &Specification) {
        let home = specification.name.cell;
        self.mark(home);
        self.start("specification");
        self.sourced("name", Some(&specification.name));
        self.sourced("ifcVersion", Some(&specification.versions));
        self.sourced("identifier", specification.identifier.as_ref());
        self.sourced("description", specification.description.as_ref());
        self.sourced("instructions", specification.instructions.as_ref());
        self.children("specification", |writer| {
            writer.applicability(specification);
            let description = specification.requirements_description.as_ref();
            if specification.requirements.is_empty() && description.is_none() {
                return;
            }
            let first = specification.requirements.first();
            writer.mark(first.map_or(home, |facet| facet.kind.cell));
            writer.start("requirements");
            writer.sourced("description", description);
            writer.children("requirements", |writer| {
                for facet in &specification.requirements {
                    writer.facet(facet, true);
                }
            });
        });
    }

    fn applicability(&mut self, specification: &Specification) {
        self.mark(specification.name.cell);
        self.start("applicability");
        self.mark(specification.cardinality.cell);
        let (least, most) = specification.cardinality.value.occurs();
        self.attribute("minOccurs", least);
        self.attribute("maxOccurs", most);
        let mut facets: Vec<_> = specification.applicability.iter().collect();
        facets.sort_by_key(|facet| rank_and_tag(&facet.kind.value));
        self.children("applicability", |writer| {
            for facet in facets {
                writer.facet(facet, false);
            }
        });
    }

    /// What IDS does not allow in its place is written too, so that the audit tells the author.
    fn facet(&mut self, facet: &Facet, is_requirement: bool) {
        let (kind, home) = (&facet.kind.value, facet.kind.cell);
        let (_, tag) = rank_and_tag(kind);
        self.mark(home);
        self.start(tag);
        match kind {
            FacetKind::Property { data_type, .. } => self.sourced("dataType", data_type.as_ref()),
            FacetKind::PartOf { relation, .. } => self.sourced("relation", relation.as_ref()),
            _ => {}
        }
        self.sourced("uri", facet.uri.as_ref());
        let has_cardinality = is_requirement && !matches!(kind, FacetKind::Entity(_));
        if has_cardinality || facet.cardinality.value != Cardinality::Required {
            self.mark(facet.cardinality.cell);
            self.attribute("cardinality", facet.cardinality.value.name());
        }
        self.sourced("instructions", facet.instructions.as_ref());
        self.children(tag, |writer| writer.parameters(kind, home));
    }

    fn parameters(&mut self, kind: &FacetKind, home: Address) {
        let expected = Expected::of_facet(kind).base;
        match kind {
            FacetKind::Entity(entity) => self.entity(entity),
            FacetKind::PartOf { entity, .. } => {
                self.mark(home);
                self.start("entity");
                self.children("entity", |writer| writer.entity(entity));
            }
            FacetKind::Classification { system, code } => {
                self.parameter("value", code.as_ref(), expected);
                self.parameter("system", Some(system), None);
            }
            FacetKind::Attribute { name, value } => {
                self.parameter("name", Some(name), None);
                self.parameter("value", value.as_ref(), expected);
            }
            FacetKind::Property {
                set, name, value, ..
            } => {
                self.parameter("propertySet", Some(set), None);
                self.parameter("baseName", Some(name), None);
                self.parameter("value", value.as_ref(), expected);
            }
            FacetKind::Material { value } => self.parameter("value", value.as_ref(), expected),
        }
    }

    fn entity(&mut self, entity: &Entity) {
        self.parameter("name", Some(&entity.name), None);
        self.parameter("predefinedType", entity.predefined_type.as_ref(), None);
    }

    fn parameter(&mut self, tag: &str, value: Option<&Value>, expected: Option<Base>) {
        let Some(value) = value else { return };
        if let Some((_, first)) = value.parts.first() {
            self.mark(first.cell);
        }
        self.start(tag);
        self.children(tag, |writer| match value.as_simple() {
            Some(text) => writer.leaf("simpleValue", text),
            None => writer.restriction(value, expected),
        });
    }

    fn restriction(&mut self, value: &Value, expected: Option<Base>) {
        let stated = value.texts(Part::Base).next();
        let implied = value.implied_base(expected).xsd_name();
        let base = stated.map_or(implied, |stated| &stated.value);
        self.start("xs:restriction");
        // An empty text stands for a restriction that names no base.
        if !base.is_empty() {
            self.attribute("base", &format!("xs:{base}"));
        }
        self.children("xs:restriction", |writer| {
            writer.annotation(value);
            for (part, text) in &value.parts {
                let tag = match part {
                    Part::Base | Part::Note => continue,
                    Part::Option => "enumeration",
                    Part::Pattern => "pattern",
                    Part::WhiteSpace => "whiteSpace",
                    Part::Bound(limit) => limit.tag(),
                };
                writer.mark(text.cell);
                writer.start("xs:");
                writer.text += tag;
                writer.attribute("value", &text.value);
                writer.text += "/>";
            }
        });
    }

    fn annotation(&mut self, value: &Value) {
        if value.texts(Part::Note).next().is_some() {
            self.start("xs:annotation");
            self.children("xs:annotation", |writer| {
                for note in value.texts(Part::Note) {
                    writer.leaf("xs:documentation", note);
                }
            });
        }
    }

    fn mark(&mut self, cell: Address) {
        self.cells.mark(self.text.len(), cell);
    }

    fn new_line(&mut self) {
        self.text.push('\n');
        self.text += &INDENTATION[..2 * self.depth];
    }

    /// Opens a start tag, for `attribute` to add to and `children` to close.
    fn start(&mut self, tag: &str) {
        self.new_line();
        self.text.extend(["<", tag]);
    }

    fn attribute(&mut self, name: &str, value: &str) {
        self.text.extend([" ", name, "=\""]);
        self.escaped(value, escape_attribute);
        self.text.push('"');
    }

    fn sourced(&mut self, name: &str, text: Option<&Text>) {
        if let Some(text) = text {
            self.mark(text.cell);
            self.attribute(name, &text.value);
        }
    }

    fn children(&mut self, tag: &str, write: impl FnOnce(&mut Writer)) {
        self.text.push('>');
        let start = self.text.len();
        self.depth += 1;
        write(self);
        self.depth -= 1;
        if self.text.len() == start {
            self.text.pop();
            self.text += "/>";
        } else {
            self.new_line();
            self.text.extend(["</", tag, ">"]);
        }
    }

    fn leaf(&mut self, tag: &str, text: &Text) {
        self.mark(text.cell);
        self.start(tag);
        self.text.push('>');
        self.escaped(&text.value, escape_text);
        self.text.extend(["</", tag, ">"]);
    }

    fn escaped(&mut self, text: &str, escape: fn(&str) -> String) {
        let is_plain = |byte| matches!(byte, b' '..=b'~') && !b"<>&\"".contains(&byte);
        if text.bytes().all(is_plain) {
            self.text += text;
        } else {
            self.text += &escape(text);
        }
    }
}

/// A facet's place in the order of an applicability, and its tag.
fn rank_and_tag(kind: &FacetKind) -> (u8, &'static str) {
    match kind {
        FacetKind::Entity(_) => (0, "entity"),
        FacetKind::PartOf { .. } => (1, "partOf"),
        FacetKind::Classification { .. } => (2, "classification"),
        FacetKind::Attribute { .. } => (3, "attribute"),
        FacetKind::Property { .. } => (4, "property"),
        FacetKind::Material { .. } => (5, "material"),
    }
}
