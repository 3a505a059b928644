//! Leads from a text that was made of a workbook back to the cells that it was made of.

use crate::address::Address;
use crate::workbook::Workbook;

#[derive(Clone, Debug)]
pub struct CellMap {
    sheet_names: Vec<String>,
    /// From each offset up to the next, the text comes from that cell.
    marks: Vec<(usize, Address)>,
}

impl CellMap {
    pub fn new(workbook: &Workbook) -> CellMap {
        let names = workbook.sheets.iter().map(|sheet| sheet.name.clone());
        CellMap {
            sheet_names: names.collect(),
            marks: Vec::new(),
        }
    }

    /// Says that the text from this offset on comes from a cell. Offsets must not fall.
    pub fn mark(&mut self, offset: usize, address: Address) {
        if self.marks.last().is_none_or(|&(_, last)| last != address) {
            self.marks.push((offset, address));
        }
    }

    pub fn address_at(&self, offset: usize) -> Address {
        let passed = self.marks.partition_point(|&(start, _)| start <= offset);
        let mark = self.marks.get(passed.saturating_sub(1));
        mark.map_or(Address::default(), |&(_, address)| address)
    }

    /// Such as `Specifications!F12`.
    pub fn name(&self, address: Address) -> String {
        match self.sheet_names.get(address.sheet as usize) {
            Some(sheet) => address.with_sheet(sheet),
            None => address.in_sheet(),
        }
    }
}
