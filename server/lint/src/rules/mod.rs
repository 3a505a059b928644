//! One file for each rule: what it finds, why that is wrong, an example, and the check with its fixes.

use crate::Rule;

macro_rules! groups {
    ($($group:ident $title:literal { $($rule:ident)+ })+) => {
        /// Every rule, under the headings of the rule reference.
        pub static GROUPS: &[(&str, &[&Rule])] = &[$(($title, &[$(&$group::$rule::RULE),+])),+];
    };
}

mod ban;
pub mod cardinality;
pub mod classes;
pub mod file;
pub mod logic;
pub mod model;
pub mod patterns;
pub mod properties;
pub mod structure;
pub mod values;

groups! {
    file "The file" {
        not_ids unreadable_text limit_exceeded xml_syntax misplaced_declaration draft_syntax set_aside schema_location
        invalid_model_link unknown_ignore
    }
    structure "Structure" {
        wrong_namespace unknown_element repeated_element missing_element element_order unexpected_text
        unknown_xml_attribute missing_xml_attribute invalid_xml_value
    }
    cardinality "Cardinality" {
        invalid_occurs prohibited_with_requirements empty_applicability nothing_required optional_without_value
        optional_without_datatype value_without_datatype prohibited_with_datatype
    }
    classes "Classes and attributes" {
        unknown_class class_case abstract_class missing_standard_case unknown_predefined_type misspelt_predefined_type
        unknown_attribute attribute_case predefined_type_attribute invalid_part_of
    }
    properties "Properties and materials" {
        unknown_datatype datatype_case reserved_prefix misspelt_set unknown_property set_not_applicable datatype_mismatch
        unsupported_property unknown_material_category
    }
    values "Values" {
        empty_value invalid_value value_with_unit value_not_comparable unknown_enumeration_value restriction_base
        restriction_facet unsupported_restriction implausible_measure padded_text list_in_simple_value empty_range option_ruled_out look_alike_character
    }
    patterns "Patterns" {
        invalid_pattern pattern_matches_nothing pattern_anchor pattern_word_class pattern_wildcard pattern_escape
        pattern_dash pattern_in_simple_value
    }
    logic "Logic" {
        impossible_applicability impossible_requirement redundant_requirement contradiction repeated_facet
        repeated_identifier
    }
    model "Against a model" {
        requirement_failed specification_failed nothing_selected elements_left_out subclasses_left_out limit_out_of_scale
        verdict_in_doubt schema_not_listed model_unreadable model_stale model_defects
    }
}

/// What nearly every rule needs.
mod prelude {
    pub(crate) use ids_schema::{Base, Version};
    pub(crate) use ids_spec::grammar::{Content, Format, Shape};
    pub(crate) use ids_spec::{
        Cardinality, Facet, FacetKind, Literal, Value, Xml, edits, lexical, lookalike, similar,
        words,
    };
    pub(crate) use ids_syntax::{Document, Edit, Kind, Node, Span, Tree};

    pub(crate) use crate::Safety::{Choice, Safe, Unsafe};
    pub(crate) use crate::audit::{Context, head, named_children};
    pub(crate) use crate::finding::InDraft::{Deferred, Upgraded};
    pub(crate) use crate::rule::rule;
    pub(super) use crate::rules::ban::{self, is_ban};
    pub(crate) use crate::scope::{carriers, class_list, is_reserved};
    pub(crate) use crate::{Finding, Safety, Scope, Severity, meant};
}
