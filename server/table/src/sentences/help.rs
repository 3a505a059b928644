//! The sheet of an exported workbook that explains its cells.

/// A heading, and under it pairs of a term and its explanation.
pub const TOPICS: [(&str, &[(&str, &str)]); 5] = [
    ("This workbook", WORKBOOK),
    ("The columns of a row", ROW),
    ("What each facet fills in", FACETS),
    (
        "The columns of a whole specification, on any one of its rows",
        SPECIFICATION,
    ),
    ("How to write a name or a value", VALUES),
];

const WORKBOOK: &[(&str, &str)] = &[
    (
        "Specifications",
        "Each row is one condition on the elements of a model, which IDS calls a facet. You can \
        add, change, sort and delete rows.",
    ),
    ("Info", "The title and the other details of the IDS file."),
    (
        "To check it",
        "Run: ids-lsp check workbook.xlsx --model model.ifc",
    ),
    (
        "To make an IDS of it",
        "Use \"Import a Spreadsheet\" in VS Code, or run: ids-lsp convert workbook.xlsx --output \
        file.ids",
    ),
];

const ROW: &[(&str, &str)] = &[
    (
        "No. and Specification",
        "Rows with the same number and name make one specification. A row with neither belongs to \
        the one above.",
    ),
    (
        "Section",
        "The \"applies to\" rows together select the elements. Each of those must then meet every \
        \"requires\" row.",
    ),
    (
        "Unit",
        "The unit of the row's numbers. Write mm or kW here, and they are converted to the units \
        of IDS.",
    ),
    (
        "Data type",
        "The type that a property must have in the model. A property with a value needs one.",
    ),
    (
        "Cardinality",
        "With required, an element must have it. With optional, it may lack it, but what it has \
        must fit. With prohibited, it must not have it.",
    ),
    (
        "Instructions and URI",
        "Advice for the modeller, and a link to a definition. Neither is checked.",
    ),
];

const FACETS: &[(&str, &str)] = &[
    (
        "class",
        "Name is an IFC class, such as IfcWall. Value may be a predefined type.",
    ),
    (
        "attribute",
        "Name is an attribute, such as Tag. Value may say what it must be.",
    ),
    (
        "property",
        "The set and Name say which property it is. Value may say what it must be.",
    ),
    (
        "classification",
        "The system is the name of a classification, such as Uniclass 2015. Value may be a code.",
    ),
    (
        "material",
        "Value may be the name or the category of a material.",
    ),
    (
        "part of",
        "Name is the class of the whole, and Value may be its predefined type. The relation may \
        say how the element belongs to it.",
    ),
];

const SPECIFICATION: &[(&str, &str)] = &[
    (
        "Specification cardinality",
        "With required, the model must have elements that the specification applies to. With \
        optional it need not, and with prohibited it must not.",
    ),
    (
        "IFC version",
        "IFC2X3, IFC4 or IFC4X3_ADD2, or several of them with spaces between.",
    ),
    (
        "The other columns",
        "Texts for people, which are not checked.",
    ),
];

const VALUES: &[(&str, &str)] = &[
    (
        "EI60",
        "Exactly this. Upper and lower case count. An empty Value allows any value.",
    ),
    ("EI60 | EI90", "Any one of these."),
    (
        ">= 0.9",
        "At least this number or date. There are also >, <= and <.",
    ),
    (
        "length <= 10",
        "A text of at most this length. There are also length = and length >=.",
    ),
    (
        "pattern: EI[0-9]+",
        "Any text that fits this pattern of XML Schema.",
    ),
    (
        "Several lines",
        "A value must meet the list, the bounds and one of the patterns in the cell. In Excel, \
        Alt+Enter starts a new line.",
    ),
    (
        "\"A | B\"",
        "Exactly the text between the quotes, whatever it holds. Inside them, \\\" is a quote, \
        \\\\ is a backslash and \\n is a line break.",
    ),
    (
        "list on sheet: List 1",
        "Any one of the cells of that sheet, below its first row.",
    ),
    (
        "note: and base:",
        "These lines keep a remark, and the type that XML Schema gives to the value.",
    ),
];

pub fn list_heading(row: usize) -> String {
    format!("Values for row {row}")
}

pub const TEXT_HEADING: &str = "The pieces of a text that is too long for one cell";
