//! What formatting changes, and what it leaves alone.

use expect_test::expect;
use ids_ide::{format, format_edits};
use ids_syntax::{Span, apply_edits};

use crate::support::*;

fn formatted(text: &str) -> Option<String> {
    let analysis = analyse(text);
    format(analysis.document(), analysis.dialect())
}

const UNTIDY: &str = concat!(
    r#"<?xml version="1.0"?><?ids-model href="a.ifc"?>


<ids   xmlns="http://standards.buildingsmart.org/IDS"
             xmlns:xs='http://www.w3.org/2001/XMLSchema' >
    <info><title>  two
  lines </title><copyright>  </copyright></info>



<specifications>

<!-- above --><specification name="a  b"><applicability   />    <!-- beside -->
"#,
    "<requirements><material><value><xs:restriction>",
    "<xs:annotation><xs:documentation> <b>x</b> </xs:documentation></xs:annotation>\n",
    "</xs:restriction></value></material>",
    "<material><value><simpleValue> <![CDATA[<a>]]><!-- c -->&#32;</simpleValue></value>",
    "</material>\n\n",
    "</requirements></specification></specifications></ids>",
);

#[test]
fn one_element_a_line_and_every_value_as_it_was() {
    let once = formatted(UNTIDY).unwrap();
    expect![[r#"
        <?xml version="1.0"?>
        <?ids-model href="a.ifc"?>

        <ids xmlns="http://standards.buildingsmart.org/IDS"
            xmlns:xs='http://www.w3.org/2001/XMLSchema'>
            <info>
                <title>  two
          lines </title>
                <copyright>  </copyright>
            </info>

            <specifications>
                <!-- above -->
                <specification name="a  b">
                    <applicability /> <!-- beside -->
                    <requirements>
                        <material>
                            <value>
                                <xs:restriction>
                                    <xs:annotation>
                                        <xs:documentation> <b>x</b> </xs:documentation>
                                    </xs:annotation>
                                </xs:restriction>
                            </value>
                        </material>
                        <material>
                            <value>
                                <simpleValue> <![CDATA[<a>]]><!-- c -->&#32;</simpleValue>
                            </value>
                        </material>
                    </requirements>
                </specification>
            </specifications>
        </ids>
    "#]]
    .assert_eq(&once);
    assert_eq!(formatted(&once), Some(once));
}

#[test]
fn keeps_line_ends_and_tabs() {
    let text = "<?a?>\r\n<ids>\r\n\t<info><title>T</title></info></ids>";
    assert_eq!(
        formatted(text).unwrap(),
        "<?a?>\r\n<ids>\r\n\t<info>\r\n\t\t<title>T</title>\r\n\t</info>\r\n</ids>\r\n"
    );
}

#[test]
fn leaves_a_broken_file_alone() {
    assert_eq!(formatted(&wall_spec("<property>")), None);
}

#[test]
fn a_range_changes_nothing_outside_it() {
    let text = wall_spec("<material><value/></material>");
    let (analysis, start) = (analyse(&text), text.find("<material>").unwrap());
    let edits = format_edits(
        analysis.document(),
        analysis.dialect(),
        Span::new(start, start + 20),
    )
    .unwrap();
    expect![[r#"
        -        <material><value/></material>
        +        <material>
        +          <value/>
        +        </material>
    "#]]
    .assert_eq(&changes(&text, &apply_edits(&text, &edits)));
}
