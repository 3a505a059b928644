//! Lays a draft out as the rows of our own layout.

use ids_spec::Cardinality;

use super::overflow::Overflow;
use crate::cells::Expected;
use crate::draft::{Draft, Entity, Facet, FacetKind, Part, Specification, Text, Value};
use crate::layouts::own::columns::{Column, FACET_TYPES, FacetType, SECTIONS, Section, keyword};
use crate::syntax::{Role, Writer};

/// The filled cells of a row.
pub(super) struct Row {
    pub cells: Vec<(Column, String)>,
    pub starts_specification: bool,
}

pub(super) struct Rows {
    pub all: Vec<Row>,
    writer: Writer,
    /// `None` for CSV, which has no limit on a cell and no further sheets.
    pub overflow: Option<Overflow>,
}

impl Rows {
    pub fn of(draft: &Draft, overflow: Option<Overflow>) -> Rows {
        let mut rows = Rows {
            all: Vec::new(),
            writer: Writer {
                is_csv: overflow.is_none(),
            },
            overflow,
        };
        for (specification, number) in draft.specifications.iter().zip(1..) {
            rows.specification(specification, number);
        }
        rows
    }

    /// A text as a cell has it.
    pub fn written(&mut self, text: &Text) -> String {
        let written = self.writer.text(&text.value);
        self.fitted(written)
    }

    fn specification(&mut self, specification: &Specification, number: usize) {
        let selecting = specification
            .applicability
            .iter()
            .map(|it| (Section::Applicability, it));
        let required = specification
            .requirements
            .iter()
            .map(|it| (Section::Requirements, it));
        let mut facets = selecting.chain(required);
        let name = self.written(&specification.name);
        let start_row = |rows: &mut Rows, starts_specification| {
            let cells = vec![
                (Column::Number, number.to_string()),
                (Column::Specification, name.clone()),
            ];
            rows.all.push(Row {
                cells,
                starts_specification,
            });
        };

        start_row(self, true);
        self.put(
            Column::SpecificationCardinality,
            specification.cardinality.value.name(),
        );
        self.put(Column::IfcVersion, &specification.versions.value);
        self.text(Column::Identifier, &specification.identifier);
        self.text(Column::Description, &specification.description);
        self.text(
            Column::SpecificationInstructions,
            &specification.instructions,
        );
        self.text(
            Column::RequirementsDescription,
            &specification.requirements_description,
        );
        if let Some((section, facet)) = facets.next() {
            self.facet(section, facet);
        }
        for (section, facet) in facets {
            start_row(self, false);
            self.facet(section, facet);
        }
    }

    fn facet(&mut self, section: Section, facet: &Facet) {
        let facet_type = self.parameters(&facet.kind.value);
        self.put(Column::Section, keyword(SECTIONS, section));
        self.put(Column::Facet, keyword(FACET_TYPES, facet_type));
        let has_cardinality = section == Section::Requirements && facet_type != FacetType::Entity;
        if has_cardinality || facet.cardinality.value != Cardinality::Required {
            self.put(Column::Cardinality, facet.cardinality.value.name());
        }
        self.text(Column::Instructions, &facet.instructions);
        self.text(Column::Uri, &facet.uri);
    }

    fn parameters(&mut self, kind: &FacetKind) -> FacetType {
        let (facet_type, group, name, value) = match kind {
            FacetKind::Entity(entity) => return self.entity(entity, FacetType::Entity),
            FacetKind::PartOf { relation, entity } => {
                self.text(Column::Group, relation);
                return self.entity(entity, FacetType::PartOf);
            }
            FacetKind::Classification { system, code } => {
                (FacetType::Classification, Some(system), None, code)
            }
            FacetKind::Attribute { name, value } => (FacetType::Attribute, None, Some(name), value),
            FacetKind::Property {
                set,
                name,
                data_type,
                value,
            } => {
                self.text(Column::DataType, data_type);
                (FacetType::Property, Some(set), Some(name), value)
            }
            FacetKind::Material { value } => (FacetType::Material, None, None, value),
        };
        let expected = Expected::of_facet(kind);
        let unit = expected.si_unit();
        self.put(Column::Unit, unit.unwrap_or_default());
        self.value(Column::Group, group, Role::TEXT);
        self.value(Column::Name, name, Role::TEXT);
        self.value(
            Column::Value,
            value.as_ref(),
            Role::Typed(expected.in_unit(unit)),
        );
        facet_type
    }

    fn entity(&mut self, entity: &Entity, facet_type: FacetType) -> FacetType {
        self.value(Column::Name, Some(&entity.name), Role::Class);
        self.value(Column::Value, entity.predefined_type.as_ref(), Role::TEXT);
        facet_type
    }

    fn value(&mut self, column: Column, value: Option<&Value>, role: Role) {
        let Some(value) = value else { return };
        let options = self.writer.options(value, role);
        let mut list = self.writer.list(&options, value);
        if let (Some(overflow), Some(line)) = (&mut self.overflow, &mut list)
            && value.texts(Part::Option).nth(1).is_some()
        {
            // The header is row 1.
            overflow.fit_list(line, options, self.all.len() + 1);
        }
        let lines: Vec<_> = list
            .into_iter()
            .chain(self.writer.other_lines(value, role))
            .collect();
        let written = self.fitted(lines.join("\n"));
        self.put(column, written);
    }

    fn text(&mut self, column: Column, text: &Option<Text>) {
        if let Some(text) = text {
            let written = self.written(text);
            self.put(column, written);
        }
    }

    fn fitted(&mut self, written: String) -> String {
        match &mut self.overflow {
            Some(overflow) => overflow.fit_text(written),
            None => written,
        }
    }

    fn put(&mut self, column: Column, text: impl Into<String>) {
        if let Some(row) = self.all.last_mut() {
            row.cells.push((column, text.into()));
        }
    }
}

impl Row {
    pub fn get(&self, wanted: Column) -> &str {
        let found = self.cells.iter().find(|(column, _)| *column == wanted);
        found.map_or("", |(_, text)| text)
    }
}
