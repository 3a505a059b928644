//! The model, and how to reach its records and their arguments.

use ids_schema::{Class, ClassId, ClassSet, Version};
use smallvec::SmallVec;

use crate::code_page::GuessedTexts;
use crate::defect::Defect;
use crate::entity::Entity;
use crate::index::ids::IdIndex;
use crate::index::links::{Link, Links};
use crate::index::sets::{Sets, Symbol};
use crate::index::units::Units;
use crate::step::{Field, Records, Unread};

/// An IFC file that has been read and indexed.
pub struct Model {
    pub(crate) version: Version,
    /// The arguments of the header's `FILE_NAME`.
    pub(crate) file_name_record: Box<[u8]>,
    pub(crate) records: Records,
    pub(crate) ids: IdIndex,
    pub(crate) by_class: Vec<Vec<Entity>>,
    /// Geometry classes that the file has and this model left out.
    pub(crate) left_out: ClassSet,
    pub(crate) links: Links,
    pub(crate) sets: Sets,
    pub(crate) units: Units,
    pub(crate) defects: Vec<Defect>,
    pub(crate) unread: Vec<Unread>,
    pub(crate) guessed_texts: GuessedTexts,
    /// The sorted names of the properties that have a doubtful value somewhere.
    pub(crate) odd_names: Vec<Symbol>,
}

impl Model {
    pub fn version(&self) -> Version {
        self.version
    }

    /// The geometry classes that the file has but this model cannot answer for.
    /// See [`Options::geometry`](crate::Options::geometry).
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
        self.records.count()
    }

    /// The entities of exactly this class.
    pub fn instances(&self, class: ClassId) -> &[Entity] {
        &self.by_class[usize::from(class)]
    }

    /// The entities of a class and its subclasses.
    pub fn family(&self, class: &str) -> impl Iterator<Item = Entity> {
        let root = self.version.schema().class(class);
        let family = root.map_or(&[][..], Class::family);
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
        self.records.id(entity.index())
    }

    /// The line that its record starts on, counted from zero.
    pub fn line(&self, entity: Entity) -> usize {
        self.records.line(entity.index())
    }

    #[inline]
    pub fn class_id(&self, entity: Entity) -> ClassId {
        self.records.class(entity.index())
    }

    pub fn class(&self, entity: Entity) -> &'static Class {
        self.version.schema().by_id(self.class_id(entity))
    }

    /// All of a record's arguments as one list. Two records with equal arguments say the same.
    #[inline]
    pub fn arguments(&self, entity: Entity) -> Field<'_> {
        self.records.arguments(entity.index())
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

    /// The first entity that an attribute refers to.
    pub(crate) fn target(&self, entity: Entity, attribute: &str) -> Option<Entity> {
        self.targets(self.attribute(entity, attribute)).next()
    }

    /// Every link that starts at an entity, with the entity that it leads to.
    #[inline]
    pub fn links(&self, entity: Entity) -> &[(Link, Entity)] {
        self.links.starting_at(entity)
    }

    /// The entities that the links of one kind lead to.
    #[inline]
    pub fn linked(&self, entity: Entity, link: Link) -> impl Iterator<Item = Entity> + Clone {
        self.links(entity)
            .iter()
            .filter(move |(kind, _)| *kind == link)
            .map(|(_, target)| *target)
    }

    #[inline]
    pub fn type_of(&self, entity: Entity) -> Option<Entity> {
        self.linked(entity, Link::Type).next()
    }
}

/// A record's arguments, split once for those who need several.
pub(crate) struct Fields<'a>(SmallVec<[Field<'a>; 16]>);

impl<'a> Fields<'a> {
    #[inline]
    pub fn of(model: &'a Model, entity: Entity) -> Fields<'a> {
        Fields(model.arguments(entity).items().collect())
    }

    /// A record that is too short reads as null there.
    #[inline]
    pub fn at(&self, index: usize) -> Field<'a> {
        self.0.get(index).copied().unwrap_or(Field::NULL)
    }
}
