//! IFC bytes to a compact, immutable, indexed model.
//!
//! A model keeps the text of the records that are not geometry, and decodes one only when asked.

mod classification;
mod code_page;
mod contexts;
mod defect;
mod element;
mod error;
mod health;
mod ids;
mod links;
mod load;
mod material;
mod oddities;
mod property;
mod screen;
mod sets;
mod step;
mod templates;
mod units;

use ids_schema::{Class, ClassId, ClassSet, Version};

pub use classification::Classified;
pub use code_page::CodePage;
pub use defect::{Defect, DefectKind};
pub use element::PredefinedType;
pub use error::{LoadError, MAX_DEPTH, MAX_SIZE, MAX_ZIP_RATIO};
pub use links::Link;
pub use load::Options;
pub use property::{Datum, Oddity, PropertyValue};
pub use sets::{Property, Rank, Set, Symbol, resolve_ranks};
pub use step::{Field, Unread};

/// A record that the model keeps. Entities order as they stand in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Entity(u32);

pub struct Model {
    version: Version,
    /// The kept records' arguments, one buffer for each block of the file.
    texts: Vec<Box<[u8]>>,
    records: Vec<step::Record>,
    ids: ids::IdIndex,
    by_class: Vec<Vec<Entity>>,
    /// Geometry classes that the file has and this model left out.
    left_out: ClassSet,
    links: links::Links,
    sets: sets::Sets,
    units: units::Units,
    defects: Vec<Defect>,
    unread: Vec<Unread>,
    guessed_texts: code_page::GuessedTexts,
    odd_names: Vec<Symbol>,
}

impl Model {
    pub fn version(&self) -> Version {
        self.version
    }

    /// The geometry classes that the file has but this model cannot answer for. See [`Options::geometry`].
    pub fn left_out(&self) -> ClassSet {
        self.left_out
    }

    /// What is wrong with the file, short of making it unreadable.
    pub fn defects(&self) -> &[Defect] {
        &self.defects
    }

    /// The objects that no check sees, by the class that the file gives them.
    pub fn unread(&self) -> &[Unread] {
        &self.unread
    }

    pub fn entity_count(&self) -> usize {
        self.records.len()
    }

    /// The entities of exactly this class.
    pub fn instances(&self, class: ClassId) -> &[Entity] {
        &self.by_class[usize::from(class)]
    }

    /// The entities of a class and its subclasses.
    pub fn family(&self, class: &str) -> impl Iterator<Item = Entity> {
        let family = self
            .version
            .schema()
            .class(class)
            .map_or(&[][..], Class::family);
        family
            .iter()
            .flat_map(|class| self.instances(class.id))
            .copied()
    }

    /// The entity written `#id`.
    #[inline]
    pub fn entity(&self, id: u64) -> Option<Entity> {
        self.ids.entity(id)
    }

    pub fn id(&self, entity: Entity) -> u64 {
        self.record(entity).id
    }

    /// The line that its record starts on, counted from zero.
    pub fn line(&self, entity: Entity) -> usize {
        self.record(entity).line as usize
    }

    #[inline]
    pub fn class_id(&self, entity: Entity) -> ClassId {
        self.record(entity).class
    }

    pub fn class(&self, entity: Entity) -> &'static Class {
        self.version.schema().by_id(self.class_id(entity))
    }

    /// All of a record's arguments as one list. Two records with equal arguments say the same.
    #[inline]
    pub fn arguments(&self, entity: Entity) -> Field<'_> {
        let record = self.record(entity);
        let text = &self.texts[record.block as usize];
        let next = self
            .records
            .get(entity.index() + 1)
            .filter(|next| next.block == record.block);
        Field(&text[record.start as usize..next.map_or(text.len(), |next| next.start as usize)])
    }

    /// The argument at a place. A record that is too short reads as null there.
    #[inline]
    pub fn field(&self, entity: Entity, index: usize) -> Field<'_> {
        self.arguments(entity)
            .items()
            .nth(index)
            .unwrap_or(Field::NULL)
    }

    /// The argument for an attribute, or null if the class has no such attribute.
    pub fn attribute(&self, entity: Entity, name: &str) -> Field<'_> {
        self.class(entity)
            .attribute(name)
            .map_or(Field::NULL, |attribute| self.field(entity, attribute.index))
    }

    /// The entities that a reference or a list of them leads to.
    #[inline]
    pub fn targets<'a>(&'a self, field: Field<'a>) -> impl Iterator<Item = Entity> + 'a {
        field.references().filter_map(|id| self.entity(id))
    }

    fn target(&self, entity: Entity, attribute: &str) -> Option<Entity> {
        self.targets(self.attribute(entity, attribute)).next()
    }

    fn record(&self, entity: Entity) -> &step::Record {
        &self.records[entity.index()]
    }
}

impl Entity {
    /// Its place among a model's entities, below [`Model::entity_count`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}
