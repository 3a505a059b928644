//! Gathers the rows of our own layout into specifications, however they are sorted.

use ids_sheet::{Address, Cell};
use ids_spec::Cardinality;
use rustc_hash::FxHashMap;

use super::columns::{Column, Section};
use super::facets;
use crate::cells::{Header, Record, cardinality, settle, versions};
use crate::draft::{Info, Sourced, Specification, Text};
use crate::sentences::own as sentences;
use crate::syntax::Reader;

#[derive(Default)]
pub(super) struct Specifications<'a> {
    all: Vec<Gathered>,
    /// By name and number. Under no number stands the latest that has the name.
    indices: FxHashMap<(&'a str, Option<&'a str>), usize>,
    /// Where each number has got its name.
    first_names: FxHashMap<&'a str, Address>,
    /// That of the row above.
    current: Option<usize>,
}

struct Gathered {
    number: Option<f64>,
    specification: Specification,
    versions: Option<Text>,
    cardinality: Option<Sourced<Cardinality>>,
}

impl<'a> Specifications<'a> {
    pub fn read(
        header: &'a Header<Column>,
        info: &mut Info,
        reader: &mut Reader,
    ) -> Vec<Specification> {
        let mut read = Specifications::default();
        for record in header.records(reader.notes) {
            read.add(record, info, reader);
        }
        let mut all = read.all;
        if all.iter().all(|gathered| gathered.number.is_some()) {
            all.sort_by(|left, right| {
                left.number
                    .unwrap_or(0.0)
                    .total_cmp(&right.number.unwrap_or(0.0))
            });
        }
        all.into_iter()
            .map(|gathered| gathered.finish(reader))
            .collect()
    }

    fn add(
        &mut self,
        record: Record<'a, Column>,
        info: &mut Info,
        reader: &mut Reader,
    ) -> Option<()> {
        let index = self.index_for(record, reader)?;
        self.current = Some(index);
        let gathered = &mut self.all[index];
        for (column, cell) in record.cells() {
            match column {
                Column::Info(tag) => info.set(tag, reader.text(cell)),
                _ => _ = gathered.take(column, cell, reader),
            }
        }
        let specification = &mut gathered.specification;
        match facets::read(record, reader)? {
            (Section::Applicability, facet) => specification.applicability.push(facet),
            (Section::Requirements, facet) => specification.requirements.push(facet),
        }
        Some(())
    }

    /// A row that names no specification belongs to that of the row above.
    fn index_for(&mut self, record: Record<'a, Column>, reader: &mut Reader) -> Option<usize> {
        let number = record.get(Column::Number).map(|cell| cell.text);
        let numbered = number.and_then(|text| text.replace(',', ".").parse::<f64>().ok());
        let Some(name) = record.get(Column::Specification) else {
            let continues = |&index: &usize| number.is_none() || self.all[index].number == numbered;
            let address = record.address(Column::Specification);
            let nameless = || {
                reader
                    .notes
                    .unreadable(address, sentences::NO_SPECIFICATION)
            };
            return self.current.filter(continues).or_else(nameless);
        };
        if let Some(&index) = self.indices.get(&(name.text, number)) {
            return Some(index);
        }
        if let Some(first) = number.and_then(|number| self.first_names.insert(number, name.address))
        {
            reader
                .notes
                .ambiguous(name.address, sentences::two_names(first));
        }
        let index = self.all.len();
        self.all.push(Gathered {
            number: numbered.filter(|number| number.is_finite()),
            specification: Specification::new(reader.text(name)?, Cardinality::Optional),
            versions: None,
            cardinality: None,
        });
        self.indices.insert((name.text, number), index);
        self.indices.insert((name.text, None), index);
        Some(index)
    }
}

impl Gathered {
    /// Takes a cell that is about the whole specification, from whichever of its rows.
    fn take(&mut self, column: Column, cell: Cell, reader: &mut Reader) -> Option<()> {
        let specification = &mut self.specification;
        let text = match column {
            Column::IfcVersion => return settle(&mut self.versions, versions(cell), reader.notes),
            Column::SpecificationCardinality => {
                let cardinality = cardinality(cell, reader.notes)?;
                return settle(&mut self.cardinality, cardinality, reader.notes);
            }
            Column::Identifier => &mut specification.identifier,
            Column::Description => &mut specification.description,
            Column::SpecificationInstructions => &mut specification.instructions,
            Column::RequirementsDescription => &mut specification.requirements_description,
            _ => return Some(()),
        };
        settle(text, reader.text(cell)?, reader.notes)
    }

    /// The export fills both columns, so an empty one may have gone with a deleted row.
    fn finish(self, reader: &mut Reader) -> Specification {
        let mut specification = self.specification;
        let home = specification.name.cell;
        match self.versions {
            Some(versions) => specification.versions = versions,
            None => reader.notes.ambiguous(home, sentences::NO_VERSION),
        }
        match self.cardinality {
            Some(cardinality) => specification.cardinality = cardinality,
            None => reader.notes.ambiguous(home, sentences::NO_CARDINALITY),
        }
        specification
    }
}
