use crate::rules::prelude::*;

rule! {
    /// An entity names `IFCWALL` without `IFCWALLSTANDARDCASE`, or the like.
    ///
    /// In IFC2X3 and IFC4, exporters write many walls as standard cases, and IDS never matches a subclass.
    "missing-standard-case", Hint, Facet(check), r#"
    <specification name="Walls exist" ifcVersion="IFC2X3"><applicability><entity><name>
      <xs:restriction base="xs:string">
        <xs:enumeration value="IFCWALL"/>
        {+<xs:enumeration value="IFCWALLSTANDARDCASE"/>+}
      </xs:restriction>
    </name></entity></applicability></specification>
    "#
}

fn check(facet: &Facet, scope: &Scope, cx: &mut Context) {
    let Some(entity) = facet.as_entity().filter(|_| !facet.is_requirement) else {
        return;
    };
    // IFC4X3 keeps the standard wall only to read old files.
    let versions = || {
        scope
            .versions()
            .filter(|&version| version != Version::Ifc4x3)
    };
    let left_out = |option: &Literal| {
        let classes = versions().filter_map(|version| version.schema().class(&option.text));
        let cases = classes.flat_map(|class| {
            class
                .concrete_subclasses()
                .filter(move |each| each.general_case() == class)
        });
        let missing: Vec<_> = cases
            .filter(|case| !entity.classes(case.version).contains(case.id))
            .collect();
        let standard = missing
            .iter()
            .find(|case| case.name.ends_with("StandardCase"))?;
        Some((option.span, &standard.upper, missing))
    };
    let all: Vec<_> = super::distinct(&entity.name).filter_map(left_out).collect();
    if let Some(&(span, ..)) = all.first() {
        let edit = super::add_classes(
            &entity.name,
            all.iter().flat_map(|(.., missing)| missing).copied(),
            cx,
        );
        let names = words::list(all.iter().map(|(_, standard, _)| standard), "and");
        cx.report(
            span,
            format!("this leaves out {names}, which exporters also write"),
        )
        .fix(Choice, format!("Add {names}"), edit);
    }
}
