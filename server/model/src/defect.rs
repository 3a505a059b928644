//! Faults of a file that a check can go on with.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DefectKind {
    UnknownClass,
    AttributeCount,
    RepeatedId,
    DanglingReference,
    Cycle,
    ConflictingValues,
    NotANumber,
    UnknownEncoding,
    UndeclaredUnit,
    PreReleaseSchema,
    ComplexInstance,
    RepeatedGlobalId,
}

/// All faults of one kind in a model, with the first of them as an example.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Defect {
    pub kind: DefectKind,
    pub count: usize,
    pub example: String,
}

impl DefectKind {
    pub fn code(self) -> &'static str {
        match self {
            DefectKind::UnknownClass => "unknown-class",
            DefectKind::AttributeCount => "attribute-count",
            DefectKind::RepeatedId => "repeated-id",
            DefectKind::DanglingReference => "dangling-reference",
            DefectKind::Cycle => "cycle",
            DefectKind::ConflictingValues => "conflicting-values",
            DefectKind::NotANumber => "not-a-number",
            DefectKind::UnknownEncoding => "unknown-encoding",
            DefectKind::UndeclaredUnit => "undeclared-unit",
            DefectKind::PreReleaseSchema => "pre-release-schema",
            DefectKind::ComplexInstance => "complex-instance",
            DefectKind::RepeatedGlobalId => "repeated-global-id",
        }
    }
}

impl Defect {
    /// Adds to the defect of this kind. Only the first of a kind is asked for its example.
    pub(crate) fn tally(
        defects: &mut Vec<Defect>,
        kind: DefectKind,
        count: usize,
        example: impl FnOnce() -> String,
    ) {
        match defects.iter_mut().find(|defect| defect.kind == kind) {
            Some(defect) => defect.count += count,
            None if count > 0 => defects.push(Defect {
                kind,
                count,
                example: example(),
            }),
            None => {}
        }
    }

    pub(crate) fn merge(defects: &mut Vec<Defect>, more: impl IntoIterator<Item = Defect>) {
        for defect in more {
            Defect::tally(defects, defect.kind, defect.count, || defect.example);
        }
    }
}
