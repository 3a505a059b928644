//! Knows the headers that people give to the columns of a table of requirements.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Specification,
    IfcVersion,
    MustExist,
    Class,
    PredefinedType,
    Set,
    Property,
    Attribute,
    DataType,
    Value,
    Minimum,
    Maximum,
    Unit,
    Material,
    System,
    Code,
    Required,
    Instructions,
    Description,
    Uri,
}

/// The headers of each column, folded.
const HEADERS: [(Column, &str); 20] = [
    (
        Column::Specification,
        "specification specificationname spec spezifikation specificatie",
    ),
    (
        Column::IfcVersion,
        "ifcversion ifcversions ifcschema schema",
    ),
    (Column::MustExist, "mustexist specificationcardinality"),
    (
        Column::Class,
        "class entity ifcclass ifcentity classname entityname element ifcelement elementclass \
        klasse ifcklasse entität ifcentität entiteit classe classeifc entité",
    ),
    (Column::PredefinedType, "predefinedtype ifcpredefinedtype"),
    (
        Column::Set,
        "propertyset propertysetname pset psetname set ifcpropertyset eigenschaftssatz \
        eigenschaftsgruppe merkmalsgruppe eigenschappenset jeudepropriétés",
    ),
    (
        Column::Property,
        "property propertyname basename ifcproperty parameter parametername eigenschaft merkmal \
        eigenschap propriété",
    ),
    (
        Column::Attribute,
        "attribute attributename ifcattribute attribut attribuut",
    ),
    (
        Column::DataType,
        "datatype ifcdatatype valuetype propertytype datentyp typededonnées",
    ),
    (
        Column::Value,
        "value values allowedvalue allowedvalues possiblevalues permittedvalues expectedvalue \
        requiredvalue valuerange propertyvalue wert werte waarde waarden valeur valeurs",
    ),
    (Column::Minimum, "min minimum minvalue minimumvalue"),
    (Column::Maximum, "max maximum maxvalue maximumvalue"),
    (Column::Unit, "unit units einheit eenheid unité"),
    (
        Column::Material,
        "material materials materialname materiaal matériau",
    ),
    (
        Column::System,
        "classificationsystem klassifikationssystem system",
    ),
    (
        Column::Code,
        "classification classificationcode classificationreference classificationvalue \
        klassifikation classificatie code",
    ),
    (
        Column::Required,
        "required isrequired mandatory cardinality optionality requiredoptional pflicht \
        pflichtfeld req erforderlich verplicht obligatoire",
    ),
    (Column::Instructions, "instructions instruction anweisung"),
    (Column::Description, "description beschreibung omschrijving"),
    (Column::Uri, "uri"),
];

impl Column {
    /// The columns that each start a requirement.
    pub const SUBJECTS: [Column; 5] = [
        Column::Property,
        Column::Attribute,
        Column::Material,
        Column::System,
        Column::Code,
    ];

    pub fn named(folded: &str) -> Option<Column> {
        let has_it = |(_, headers): &&(Column, &str)| headers.split(' ').any(|it| it == folded);
        HEADERS.iter().find(has_it).map(|&(column, _)| column)
    }
}
