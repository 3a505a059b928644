use super::nesting;
use crate::rules::prelude::*;

rule! {
    /// An element stands twice where IDS allows one.
    ///
    /// To allow several classes or values, list them in one `xs:restriction`.
    "repeated-element", Error, Element(check), r#"
    <material>
      <value><simpleValue>Oak</simpleValue></value>
      [-<value><simpleValue>Ash</simpleValue></value>-]
    </material>
    "#
}

fn check(node: Node, shape: &'static Shape, cx: &mut Context) {
    let (mut seen, mut repeated) = (0u32, 0u32);
    for (child, name) in named_children(node, shape) {
        let Some(rank) = shape
            .rank(name)
            .filter(|&rank| !shape.children()[rank].repeats)
        else {
            continue;
        };
        let bit = if shape.is_parameter() { 1 } else { 1 << rank };
        if seen & bit != 0 {
            let message = match name {
                _ if shape.is_parameter() => format!(
                    "`<{}>` takes one simpleValue or one restriction; list several values in an enumeration",
                    shape.name
                ),
                "entity" => format!(
                    "`<{}>` takes one `<entity>`; list several classes in an enumeration",
                    shape.name
                ),
                _ => format!("`<{}>` takes only one `<{name}>`", shape.name),
            };
            let kept = (shape.name == "info").then(|| edits::set_aside(child));
            let dialect = cx.dialect;
            let finding = cx.report(child.name_span(), message).voids();
            // These fixes look at all the repeats, so only the first repeat has them.
            if repeated & bit == 0 {
                let all: Vec<_> = node
                    .elements()
                    .filter(|other| other.name() == name)
                    .collect();
                match (name, &all[..]) {
                    ("specifications" | "requirements", &[first, second, ..]) => {
                        finding.fix(
                            Unsafe,
                            "Join the two",
                            nesting::join(first, second).unwrap_or_default(),
                        );
                    }
                    ("entity" | "simpleValue", [_, _, ..]) => {
                        let edits = nesting::enumerate(&all, dialect).unwrap_or_default();
                        finding.fix(Unsafe, "Match any one of them", edits);
                    }
                    _ => {}
                }
            }
            repeated |= bit;
            finding.fix(Unsafe, "Keep it as a comment", kept).fix(
                Choice,
                "Remove this one",
                [edits::remove(child)],
            );
        }
        seen |= bit;
    }
}
