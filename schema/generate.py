#!/usr/bin/env python3
"""Write schema/tables/ from ifcopenshell, or with --check fail if the tables are out of date.

The tables hold facts alone: names, types, hierarchy, enumerations and page addresses.
"""

import json
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ifcopenshell

PINNED = "0.9.0.post1"
TABLES = Path(__file__).parent / "tables"
PACKAGE = Path(str(ifcopenshell.__file__)).parent
# schema name: (property set templates, prefix of the documentation indexes)
VERSIONS = {
    "IFC2X3": ("Pset_IFC2X3.ifc", "ifc2x3"),
    "IFC4": ("Pset_IFC4_ADD2.ifc", "ifc4"),
    "IFC4X3_ADD2": ("Pset_IFC4X3.ifc", "ifc4x3"),
}
Row = list[str]

# The SI unit that IDS writes each measure in, by the measure's name between "Ifc" and "Measure".
SI_UNITS = dict(
    pair.split("=")
    for pair in """
    AbsorbedDose=Gy Acceleration=m/s² AmountOfSubstance=mol AngularVelocity=rad/s Area=m²
    AreaDensity=kg/m² Curvature=rad/m DoseEquivalent=Sv DynamicViscosity=Pa·s ElectricCapacitance=F
    ElectricCharge=C ElectricConductance=S ElectricCurrent=A ElectricResistance=Ω ElectricVoltage=V
    Energy=J Force=N Frequency=Hz HeatFluxDensity=W/m² HeatingValue=J/kg Illuminance=lx Inductance=H
    IntegerCountRate=1/s IonConcentration=mol/m³ IsothermalMoistureCapacity=m³/kg
    KinematicViscosity=m²/s Length=m LinearForce=N/m LinearMoment=N·m/m LinearStiffness=N/m
    LinearVelocity=m/s LuminousFlux=lm LuminousIntensity=cd LuminousIntensityDistribution=cd/lm
    MagneticFlux=Wb MagneticFluxDensity=T Mass=kg MassDensity=kg/m³ MassFlowRate=kg/s
    MassPerLength=kg/m ModulusOfElasticity=N/m² ModulusOfLinearSubgradeReaction=N/m²
    ModulusOfRotationalSubgradeReaction=N·m/(m·rad) ModulusOfSubgradeReaction=N/m³
    MoistureDiffusivity=m³/s MolecularWeight=kg/mol MomentOfInertia=m⁴ PH=pH PlanarForce=Pa
    PlaneAngle=rad Power=W Pressure=Pa RadioActivity=Bq RotationalFrequency=Hz RotationalMass=kg·m²
    RotationalStiffness=N·m/rad SectionalAreaIntegral=m⁵ SectionModulus=m³ ShearModulus=N/m²
    SolidAngle=sr SoundPower=dB SoundPowerLevel=dB SoundPressure=dB SoundPressureLevel=dB
    SpecificHeatCapacity=J/(kg·K) TemperatureGradient=K/m TemperatureRateOfChange=K/s
    ThermalAdmittance=W/(m²·K) ThermalConductivity=W/(m·K) ThermalExpansionCoefficient=1/K
    ThermalResistance=m²·K/W ThermalTransmittance=W/(m²·K) ThermodynamicTemperature=K Time=s
    Torque=N·m VaporPermeability=kg/(s·m·Pa) Volume=m³ VolumetricFlowRate=m³/s WarpingConstant=m⁶
    WarpingMoment=N·m²
    """.split()  # noqa: SIM905
)
IRREGULAR_UNIT_TYPES = {
    "ThermalConductivity": "THERMALCONDUCTANCEUNIT",
    "SectionalAreaIntegral": "SECTIONAREAINTEGRALUNIT",
}
PRIMITIVES = {"real": "double", "number": "double"}
# EXPRESS calls these strings and numbers; IDS gives them XML types of their own.
IDS_BASES = {
    "IfcDate": "date",
    "IfcDateTime": "dateTime",
    "IfcTime": "time",
    "IfcDuration": "duration",
    "IfcCountMeasure": "integer",
}
# Where IDS's table for IFC2X3 does not follow IFC4's inheritance.
AGREED_OCCURRENCES = {
    "IfcSpaceHeater": "IfcEnergyConversionDevice",
    "IfcVibrationIsolator": "IfcEquipmentElement",
}
QUANTITY_TYPES = {
    "Q_LENGTH": "IfcLengthMeasure",
    "Q_AREA": "IfcAreaMeasure",
    "Q_VOLUME": "IfcVolumeMeasure",
    "Q_WEIGHT": "IfcMassMeasure",
    "Q_COUNT": "IfcCountMeasure",
    "Q_TIME": "IfcTimeMeasure",
}


def pages(prefix: str, kind: str) -> dict[str, str]:
    """Each name's official page, relative to its version's documentation."""
    index = json.loads(
        (PACKAGE / "util/schema" / f"{prefix}_{kind}.json").read_text(encoding="utf-8")
    )
    return {name: entry.get("spec_url", "").partition("/HTML/")[2] for name, entry in index.items()}


def type_name(parameter: Any) -> str:
    if parameter.as_aggregation_type():
        return "list"
    if simple := parameter.as_simple_type():
        return PRIMITIVES.get(simple.declared_type(), str(simple.declared_type()))
    return str(parameter.as_named_type().declared_type().name())


def typed_names(schema: Any) -> dict[str, list[str]]:
    """IFC4 classes that IFC2X3 writes as a general occurrence with a type, by that occurrence."""
    found: dict[str, list[str]] = {}
    if schema.name() != "IFC2X3":
        return found
    known = {entity.name() for entity in schema.entities()}
    for entity in ifcopenshell.schema_by_name("IFC4").entities():
        if entity.name() not in known and f"{entity.name()}Type" in known:
            occurrence = entity.supertype()
            while occurrence.name() not in known:
                occurrence = occurrence.supertype()
            found.setdefault(AGREED_OCCURRENCES.get(entity.name(), occurrence.name()), []).append(
                entity.name()
            )
    return found


def classes(schema: Any, prefix: str) -> Iterator[Row]:
    """Depth first, so that the subclasses of a class follow it in one run."""
    rules = (PACKAGE / "express/rules" / f"{schema.name()}.py").read_text(encoding="utf-8")
    derived = re.findall(r"^def calc_(Ifc[A-Za-z0-9]+)_(\w+)\(", rules, re.MULTILINE)
    page, typed = pages(prefix, "entities"), typed_names(schema)

    def rows(entity: Any, parent: str, inherited: set[str]) -> Iterator[Row]:
        name = entity.name()
        inverse = {attribute.name() for attribute in entity.all_inverse_attributes()}
        yield [
            name,
            parent,
            "abstract" if entity.is_abstract() else "concrete",
            " ".join(
                f"{a.name()}:{type_name(a.type_of_attribute())}{'?' * a.optional()}"
                for a in entity.attributes()
            ),
            " ".join(sorted(attribute for owner, attribute in derived if owner == name)),
            " ".join(sorted(inverse - inherited)),
            page.get(name, ""),
        ]
        for alias in sorted(typed.get(name, [])):
            yield [alias, name, "typed", "", "", "", page.get(f"{alias}Type", "")]
        for child in sorted(entity.subtypes(), key=lambda e: e.name()):
            yield from rows(child, name, inverse)

    for entity in sorted(schema.entities(), key=lambda e: e.name()):
        if not entity.supertype():
            yield from rows(entity, "", set())


def base_and_measure(declaration: Any) -> tuple[str, str]:
    """A defined type's XML base, and the measure that it converts as."""
    measure = declaration.name().removeprefix("Ifc").removesuffix("Measure")
    measure = measure if declaration.name().endswith("Measure") and measure in SI_UNITS else ""
    named = declaration.declared_type().as_named_type()
    if named and (underlying := named.declared_type().as_type_declaration()):
        base, inherited = base_and_measure(underlying)
        return base, measure or inherited
    return IDS_BASES.get(declaration.name(), type_name(declaration.declared_type())), measure


def data_types(schema: Any, prefix: str) -> Iterator[Row]:
    page = pages(prefix, "types")
    for declaration in sorted(schema.declarations(), key=lambda d: d.name()):
        name = declaration.name()
        if enumeration := declaration.as_enumeration_type():
            yield [
                name,
                "string",
                "",
                "",
                " ".join(enumeration.enumeration_items()),
                page.get(name, ""),
            ]
        elif defined := declaration.as_type_declaration():
            base, measure = base_and_measure(defined)
            unit_type = measure and IRREGULAR_UNIT_TYPES.get(measure, f"{measure.upper()}UNIT")
            yield [name, base, unit_type, SI_UNITS.get(measure, ""), "", page.get(name, "")]


def property_row(template: Any, known: set[str]) -> Row:
    """A type that a template lacks or garbles is left empty, so that nothing is held against it."""
    if template.is_a("IfcComplexPropertyTemplate"):
        return ["", template.Name, "complex", "", ""]
    name, form = template.Name, template.TemplateType
    if form in known:
        # A few IFC4 templates are written one attribute short: the type stands where the form
        # should.
        return ["", re.findall(r"'([^']*)'", str(template))[1], "single", form, ""]
    if form in QUANTITY_TYPES:
        mistyped = form == "Q_COUNT" and name.endswith(("Area", "Volume"))
        return ["", name, "quantity", "" if mistyped else QUANTITY_TYPES[form], ""]
    values = template.Enumerators.EnumerationValues if template.Enumerators else []
    measures = (template.PrimaryMeasureType, template.SecondaryMeasureType)
    type_names = [(measure or "").strip() for measure in measures]
    known_types = [type_name for type_name in type_names if type_name in known]
    return [
        "",
        name,
        form.removeprefix("P_").removesuffix("VALUE").lower(),
        values[0].is_a() if values else " ".join(known_types),
        " ".join(str(value.wrappedValue).strip().rstrip(".") for value in values),
    ]


def property_sets(schema: Any, templates: str, prefix: str) -> Iterator[Row]:
    """A row for each set, then an indented row for each of its properties."""
    # A select, such as IfcValue, allows any type.
    known = {
        declaration.name()
        for declaration in schema.declarations()
        if not declaration.as_select_type()
    }
    page = pages(prefix, "properties")
    model = ifcopenshell.open(str(PACKAGE / "util/schema" / templates))
    for template in sorted(model.by_type("IfcPropertySetTemplate"), key=lambda t: t.Name):
        owners = [
            name for name in re.findall(r"\bIfc\w+", template.ApplicableEntity) if name in known
        ]
        yield [template.Name, " ".join(dict.fromkeys(owners)), page.get(template.Name, "")]
        for property_template in template.HasPropertyTemplates:
            yield property_row(property_template, known)


def main() -> None:
    if ifcopenshell.version != PINNED:
        sys.exit(f"the tables come from ifcopenshell {PINNED}, not {ifcopenshell.version}")
    for version, (templates, prefix) in VERSIONS.items():
        schema = ifcopenshell.schema_by_name(version)
        tables = {
            "classes": classes(schema, prefix),
            "types": data_types(schema, prefix),
            "sets": property_sets(schema, templates, prefix),
        }
        for name, rows in tables.items():
            path = TABLES / f"{prefix}-{name}.tsv"
            text = "".join("\t".join(row).rstrip("\t") + "\n" for row in rows)
            if "--check" not in sys.argv:
                path.write_text(text, encoding="utf-8", newline="\n")
            elif path.read_text(encoding="utf-8") != text:
                sys.exit(f"{path.name} is out of date: run schema/generate.py")


if __name__ == "__main__":
    main()
