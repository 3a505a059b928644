//! Holds an IDS as plain data, in which every part knows the cell that it came from.

use std::hash::{Hash, Hasher};

use ids_schema::{Base, Version};
use ids_sheet::{Address, Cell};
use ids_spec::{Cardinality, Limit, lexical};

/// Something with its cell. Equal things are equal wherever they stand, so rows can be merged.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sourced<T> {
    pub value: T,
    pub cell: Address,
}

pub(crate) type Text = Sourced<String>;

/// One IDS file.
#[derive(Clone, Debug, Default)]
pub(crate) struct Draft {
    /// What tells it from the other files of its workbook, such as a phase. Empty if it is alone.
    pub variant: String,
    pub info: Info,
    pub specifications: Vec<Specification>,
}

/// The texts of `<info>`, in the order of `Info::TAGS`. Without a title, the file's name serves.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Info([Option<Text>; 8]);

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Specification {
    /// Its cell stands for the whole specification.
    pub name: Text,
    /// As they are written, so that the audit finds an unknown one.
    pub versions: Text,
    pub cardinality: Sourced<Cardinality>,
    pub identifier: Option<Text>,
    pub description: Option<Text>,
    pub instructions: Option<Text>,
    pub requirements_description: Option<Text>,
    /// In any order. The writer puts them in the one that IDS demands.
    pub applicability: Vec<Facet>,
    pub requirements: Vec<Facet>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Facet {
    /// Its cell stands for the whole facet.
    pub kind: Sourced<FacetKind>,
    pub cardinality: Sourced<Cardinality>,
    pub uri: Option<Text>,
    pub instructions: Option<Text>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum FacetKind {
    Entity(Entity),
    PartOf {
        relation: Option<Text>,
        entity: Entity,
    },
    Classification {
        system: Value,
        code: Option<Value>,
    },
    Attribute {
        name: Value,
        value: Option<Value>,
    },
    Property {
        set: Value,
        name: Value,
        data_type: Option<Text>,
        value: Option<Value>,
    },
    Material {
        value: Option<Value>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Entity {
    pub name: Value,
    pub predefined_type: Option<Value>,
}

/// A `simpleValue` if it has one option and nothing else, and otherwise a restriction.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Value {
    pub parts: Vec<(Part, Text)>,
    /// Makes a list of a single option a restriction too.
    pub is_list: bool,
}

/// What one text of a value says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Part {
    /// The restriction's type without a prefix, where it is not the one that its facet implies.
    Base,
    /// Documentation, which has no meaning for a check.
    Note,
    Option,
    Pattern,
    WhiteSpace,
    Bound(Limit),
}

impl<T> Sourced<T> {
    pub fn new(value: impl Into<T>, cell: Address) -> Sourced<T> {
        let value = value.into();
        Sourced { value, cell }
    }
}

impl From<Cell<'_>> for Text {
    fn from(cell: Cell) -> Text {
        Text::new(cell.text, cell.address)
    }
}

impl<T: PartialEq> PartialEq for Sourced<T> {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl<T: Eq> Eq for Sourced<T> {}

impl<T: Hash> Hash for Sourced<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl Info {
    pub const TAGS: [&str; 8] = [
        "title",
        "copyright",
        "version",
        "description",
        "author",
        "date",
        "purpose",
        "milestone",
    ];

    /// `tag` is one of `TAGS`.
    pub fn set(&mut self, tag: &str, text: Option<Text>) {
        let index = Info::TAGS.iter().position(|known| *known == tag);
        self.0[index.expect("a tag of <info>")] = text;
    }

    pub fn texts(&self) -> impl Iterator<Item = (&'static str, Option<&Text>)> {
        Info::TAGS
            .into_iter()
            .zip(self.0.iter().map(Option::as_ref))
    }
}

impl Specification {
    /// One for IFC4 with no facets yet.
    pub fn new(name: Text, cardinality: Cardinality) -> Specification {
        Specification {
            versions: Text::new(Version::Ifc4.name(), name.cell),
            cardinality: Sourced::new(cardinality, name.cell),
            name,
            identifier: None,
            description: None,
            instructions: None,
            requirements_description: None,
            applicability: Vec::new(),
            requirements: Vec::new(),
        }
    }
}

impl Facet {
    /// A required facet, for which `cell` stands.
    pub fn new(kind: FacetKind, cell: Address) -> Facet {
        Facet {
            kind: Sourced::new(kind, cell),
            cardinality: Sourced::new(Cardinality::Required, cell),
            uri: None,
            instructions: None,
        }
    }
}

impl FacetKind {
    /// Sets the `<value>`, whose type depends on the rest of the facet. A class has none.
    pub fn set_value(&mut self, new: Option<Value>) {
        match self {
            FacetKind::Entity(_) | FacetKind::PartOf { .. } => {}
            FacetKind::Classification { code: value, .. }
            | FacetKind::Attribute { value, .. }
            | FacetKind::Property { value, .. }
            | FacetKind::Material { value } => *value = new,
        }
    }
}

impl Value {
    pub fn of(part: Part, text: Text) -> Value {
        Value {
            parts: vec![(part, text)],
            is_list: false,
        }
    }

    pub fn simple(text: Text) -> Value {
        Value::of(Part::Option, text)
    }

    /// Any one of these texts.
    pub fn list(options: impl IntoIterator<Item = Text>) -> Value {
        let parts = options.into_iter().map(|option| (Part::Option, option));
        Value {
            parts: parts.collect(),
            is_list: false,
        }
    }

    pub fn texts(&self, wanted: Part) -> impl Iterator<Item = &Text> {
        let parts = self.parts.iter().filter(move |(part, _)| *part == wanted);
        parts.map(|(_, text)| text)
    }

    /// Its text, if it is a `simpleValue`.
    pub fn as_simple(&self) -> Option<&Text> {
        match &self.parts[..] {
            [(Part::Option, only)] if !self.is_list => Some(only),
            _ => None,
        }
    }

    /// The base of a restriction that states none. `expected` is that of its data type.
    pub fn implied_base(&self, expected: Option<Base>) -> Base {
        let is_range = |part: &Part| matches!(part, Part::Bound(limit) if limit.is_range());
        let range_end = self.parts.iter().find(|(part, _)| is_range(part));
        let of_range = range_end.map(|(_, end)| match lexical::temporal(&end.value) {
            Some((base, _)) if lexical::number(&end.value).is_none() => base,
            _ => Base::Double,
        });
        expected.or(of_range).unwrap_or(Base::String)
    }
}
