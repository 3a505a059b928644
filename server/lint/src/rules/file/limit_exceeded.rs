use ids_spec::pattern::{Fault, MAX_COMPILED_SIZE, Pattern};

use crate::rules::prelude::*;

rule! {
    /// The file passes a limit on its size, its nesting or the size of a pattern.
    ///
    /// The limits keep a file from someone else from exhausting memory. On the command line the exit code is 2.
    "limit-exceeded", Error, Tree(check), r#"
    <material><value><xs:restriction base="xs:string">
      <xs:pattern value="[-(.{1,999}){1,999}-]{+.++}"/>
    </xs:restriction></value></material>
    "#
}

fn check(tree: &Tree, cx: &mut Context) {
    for error in tree.errors().iter().filter(|error| error.kind.is_limit()) {
        cx.report(error.span, error.kind.to_string()).voids();
    }
    for source in tree
        .nodes()
        .filter(|node| node.name() == "pattern")
        .filter_map(|node| node.attribute("value"))
    {
        if Pattern::new(&source.value())
            .error()
            .is_some_and(|error| error.fault == Fault::TooLarge)
        {
            let message = format!(
                "compiled, this pattern passes the limit of {} MiB; use smaller counts",
                MAX_COMPILED_SIZE >> 20
            );
            cx.report(source.value_span(), message).voids();
        }
    }
}
