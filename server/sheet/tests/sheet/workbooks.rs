//! What the cells of a workbook show, and where they are.

use ids_sheet::{Address, Workbook};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula};

use crate::support::{cells, ods, raw_xlsx, xlsx};

#[test]
fn a_number_keeps_the_zeros_that_its_format_shows() {
    for (number, format, expected) in [
        (900.0, "General", "900(Number)"),
        (0.1 + 0.2, "General", "0.3(Number)"),
        (21.1, "0.00", "21.10(FormattedNumber)"),
        (7.0, "000", "007(FormattedNumber)"),
        (1.1, "00.00", "01.10(FormattedNumber)"),
        (2110.0, "00\".\"00", "21.10(FormattedNumber)"),
        (60.0, "\"EI\"0", "EI60(FormattedNumber)"),
        (12.5, "0 \"m2\"", "12.5 m2(FormattedNumber)"),
        (-5.0, "0.0\\ \"°C\"", "-5 °C(FormattedNumber)"),
        (12.0, "#,##0 [$€-407];[Red]-0", "12(Number)"),
        (1500.0, "0.00E+00", "1500(Number)"),
        (0.125, "0.00", "0.125(Number)"),
        (0.07, "0%", "7%(FormattedNumber)"),
        (1200.0, "#,##0", "1200(Number)"),
    ] {
        let format = Format::new().set_num_format(format);
        let bytes = xlsx(|sheet| sheet.write_with_format(0, 0, number, &format));
        assert_eq!(cells(&bytes), format!("A1={expected}"));
    }
}

#[test]
fn other_values_are_shown_as_ids_writes_them() {
    let bytes = xlsx(|sheet| {
        let day = ExcelDateTime::from_ymd(2026, 10, 21)?;
        (sheet.write(0, 0, true)?)
            .write_with_format(0, 1, &day, &Format::new().set_num_format("dd.mm"))?
            .write(0, 2, Formula::new("=\"EI\"&60").set_result("EI60"))?
            .write(0, 3, Formula::new("=1/0").set_result("#DIV/0!"))?
            .write(0, 4, " \u{A0}")?
            .write(1_048_575, 16_383, " far ")
    });
    assert_eq!(
        cells(&bytes),
        "A1=true(Boolean) B1=2026-10-21(Date) C1=EI60 D1=#DIV/0!(Error) XFD1048576=far"
    );
}

#[test]
fn a_formula_without_its_result_is_not_empty() {
    let row = r#"<c r="A1"><f>B2</f><v/></c><c r="B1" t="str"><f>""</f><v></v></c>"#;
    let bytes = raw_xlsx(&format!("<sheetData><row>{row}</row></sheetData>"));
    assert_eq!(cells(&bytes), "A1==B2(Uncalculated)");
    let with_zero = xlsx(|sheet| sheet.write(0, 0, Formula::new("=1+2")));
    assert_eq!(cells(&with_zero), "A1==1+2(Uncalculated)");
}

#[test]
fn a_merged_cell_counts_in_each_row_but_only_in_its_first_column() {
    let in_xlsx = xlsx(|sheet| {
        (sheet.merge_range(0, 0, 2, 1, "wall", &Format::new())?)
            .write(0, 2, "a")?
            .write(2, 2, "b")
    });
    let in_ods = ods(
        r#"<row><cell office:value-type="string" table:number-rows-spanned="3"
        table:number-columns-spanned="2"><text:p>wall</text:p></cell><table:covered-table-cell/>
        <cell office:value-type="string"><text:p>a</text:p></cell></row><row></row>
        <row><table:covered-table-cell table:number-columns-repeated="2"/>
        <cell office:value-type="string"><text:p>b</text:p></cell></row>"#,
    );
    for bytes in [in_xlsx, in_ods] {
        assert_eq!(cells(&bytes), "A1=wall C1=a A3=wall C3=b");
        let workbook = Workbook::read(&bytes, "").unwrap();
        let covered = workbook.sheets[0].cell(2, 1).unwrap();
        assert_eq!(
            (covered.text, covered.address),
            ("wall", Address::default())
        );
    }
}

#[test]
fn an_ods_has_its_repeats_and_the_zeros_that_it_shows() {
    let bytes = ods(
        r#"<row table:number-rows-repeated="2"><cell table:number-columns-repeated="9"/>
        </row><row><cell office:value-type="float" office:value="21.1"
        table:number-columns-repeated="2"><text:p>21,10</text:p></cell>
        <cell office:value-type="float" office:value="0.5"><text:p>0,5</text:p></cell></row>"#,
    );
    let expected = "A3=21.10(FormattedNumber) B3=21.10(FormattedNumber) C3=0.5(Number)";
    assert_eq!(cells(&bytes), expected);
}

#[test]
fn a_cell_is_named_as_excel_names_it() {
    for (sheet, column, expected) in [
        ("Specifications", 5, "Specifications!F12"),
        ("Fire doors", 26, "'Fire doors'!AA12"),
        ("Client's", 701, "'Client''s'!ZZ12"),
    ] {
        let address = Address {
            row: 11,
            column,
            ..Address::default()
        };
        assert_eq!(address.with_sheet(sheet), expected);
    }
}
