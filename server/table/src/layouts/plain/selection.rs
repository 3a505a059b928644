//! Starts a specification from the cells that say which elements a row is about.

use ids_schema::Version;
use ids_sheet::Cell;
use ids_spec::Cardinality;

use super::columns::Column;
use crate::cells::{Record, VERSIONS, versions};
use crate::draft::{Entity, Facet, FacetKind, Part, Specification, Text, Value};
use crate::syntax::{Reader, Role};

/// Rows with the same selection make one specification.
#[derive(Clone, Copy)]
pub(super) struct Selection<'a> {
    pub class: Cell<'a>,
    predefined_type: Option<Cell<'a>>,
    name: Option<Cell<'a>>,
    versions: Option<Cell<'a>>,
}

impl<'a> Selection<'a> {
    /// What a row leaves empty, it takes from the selection `above` it, as far as that fits.
    pub fn of(record: Record<'a, Column>, above: Option<Selection<'a>>) -> Option<Selection<'a>> {
        let own_class = record.get(Column::Class);
        let class = own_class.or(above.map(|above| above.class))?;
        let continued = above.filter(|_| own_class.is_none());
        let same_class = above.filter(|above| above.class.text.eq_ignore_ascii_case(class.text));
        Some(Selection {
            class,
            predefined_type: (record.get(Column::PredefinedType))
                .or_else(|| continued?.predefined_type),
            name: record
                .get(Column::Specification)
                .or_else(|| same_class?.name),
            versions: record.get(Column::IfcVersion).or_else(|| above?.versions),
        })
    }

    pub fn key(&self) -> (String, [Option<&'a str>; 3]) {
        let others = [self.predefined_type, self.name, self.versions];
        let others = others.map(|cell| cell.map(|cell| cell.text));
        (self.class.text.to_ascii_uppercase(), others)
    }

    /// A table says what elements must have, and not that a model must have them, so this is
    /// optional.
    pub fn specification(&self, reader: &mut Reader) -> Option<Specification> {
        let entity = self.entity(reader)?;
        let name = match self.name {
            Some(cell) => reader.text(cell)?,
            None => Text::new(
                name_for(&entity).unwrap_or(self.class.text.into()),
                self.class.address,
            ),
        };
        let mut specification = Specification::new(name, Cardinality::Optional);
        match self.versions {
            Some(cell) => specification.versions = versions(cell),
            None => specification.versions.value = version_for(&entity.name).name().into(),
        }
        let facet = Facet::new(FacetKind::Entity(entity), self.class.address);
        specification.applicability.push(facet);
        Some(specification)
    }

    fn entity(&self, reader: &mut Reader) -> Option<Entity> {
        let (mut class, mut predefined_type) = (self.class, self.predefined_type);
        // `IfcSlab.ROOF`
        if let Some((before, after)) = class.text.split_once('.')
            && predefined_type.is_none()
            && before.chars().all(char::is_alphanumeric)
            && !after.contains(['.', '|', ',', ';', '\n'])
            && !after.is_empty()
        {
            predefined_type = Some(Cell {
                text: after,
                ..class
            });
            class.text = before;
        }
        Some(Entity {
            name: reader.value(class, Role::Class)?,
            predefined_type: reader.optional(predefined_type, Role::TEXT)?,
        })
    }
}

/// Such as `IfcSlab ROOF`.
fn name_for(entity: &Entity) -> Option<String> {
    let spelt = |option: &Text| {
        let mut schemas = VERSIONS.into_iter().map(Version::schema);
        let class = schemas.find_map(|schema| schema.class(&option.value));
        class.map_or(option.value.clone(), |class| class.name.into())
    };
    let classes: Vec<_> = entity.name.texts(Part::Option).map(spelt).collect();
    classes.first()?;
    let types = entity
        .predefined_type
        .iter()
        .flat_map(|it| it.texts(Part::Option));
    let types: Vec<_> = types.map(|option| option.value.as_str()).collect();
    Some(
        format!("{} {}", classes.join(", "), types.join(", "))
            .trim_end()
            .into(),
    )
}

/// IFC4, unless only another version has the classes.
fn version_for(classes: &Value) -> Version {
    let has_all = |version: &Version| {
        let mut names = classes.texts(Part::Option);
        names.all(|name| version.schema().class(&name.value).is_some())
    };
    VERSIONS.into_iter().find(has_all).unwrap_or(Version::Ifc4)
}
