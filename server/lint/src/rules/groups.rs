//! Lists every rule, in the order in which they run and stand in the rule reference.

use crate::check::Check;
use crate::rule::Rule;
use crate::rules::{
    cardinality, classes, dictionaries, file, logic, model, patterns, properties, spreadsheets,
    structure, values,
};
use crate::sentences::reference;

/// Takes a heading, a folder and its rules for each group, and makes the lists from them.
macro_rules! groups {
    ($($heading:path, $folder:ident { $($rule:ident)+ })+) => {
        /// Every rule, under the headings of the rule reference.
        pub static GROUPS: &[(&str, &[&Rule])] = &[$(($heading, &[$(&$folder::$rule::RULE),+])),+];

        /// Every rule with its check.
        pub(crate) static CHECKS: &[(&Rule, Check)] =
            &[$($((&$folder::$rule::RULE, $folder::$rule::CHECK)),+),+];

        /// The code of every rule.
        pub(crate) static CODES: &[&str] = &[$($($folder::$rule::RULE.code),+),+];
    };
}

groups! {
    reference::FILE, file {
        not_ids unreadable_text limit_exceeded xml_syntax misplaced_declaration draft_syntax
        set_aside schema_location invalid_model_link unknown_ignore
    }
    reference::STRUCTURE, structure {
        wrong_namespace unknown_element repeated_element missing_element element_order
        unexpected_text unknown_xml_attribute missing_xml_attribute invalid_xml_value
    }
    reference::CARDINALITY, cardinality {
        invalid_occurs prohibited_with_requirements empty_applicability nothing_required
        optional_without_value optional_without_datatype value_without_datatype
        prohibited_with_datatype
    }
    reference::CLASSES, classes {
        unknown_class class_case abstract_class missing_standard_case unknown_predefined_type
        misspelt_predefined_type unknown_attribute attribute_case predefined_type_attribute
        invalid_part_of
    }
    reference::PROPERTIES, properties {
        unknown_datatype datatype_case reserved_prefix misspelt_set unknown_property
        set_not_applicable datatype_mismatch unsupported_property unknown_material_category
    }
    reference::VALUES, values {
        empty_value invalid_value value_with_unit value_not_comparable unknown_enumeration_value
        restriction_base restriction_facet unsupported_restriction implausible_measure padded_text
        list_in_simple_value empty_range option_ruled_out look_alike_character
    }
    reference::PATTERNS, patterns {
        invalid_pattern pattern_matches_nothing pattern_anchor pattern_word_class pattern_wildcard
        pattern_escape pattern_dash pattern_in_simple_value
    }
    reference::LOGIC, logic {
        impossible_applicability impossible_requirement redundant_requirement contradiction
        repeated_facet repeated_identifier
    }
    reference::SPREADSHEETS, spreadsheets {
        unreadable_cell ambiguous_cell unused_cells
    }
    reference::DICTIONARIES, dictionaries {
        unknown_classification_code value_outside_dictionary
    }
    reference::MODEL, model {
        requirement_failed specification_failed nothing_selected elements_left_out
        subclasses_left_out limit_out_of_scale verdict_in_doubt schema_not_listed model_unreadable
        model_stale model_defects failure_waived waiver_expired waiver_unused
        waiver_ambiguous waiver_refused
    }
}
