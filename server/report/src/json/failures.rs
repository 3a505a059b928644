//! Lists of failures, which are joined from encoded parts and written as they are made.
//!
//! A list can have millions of entries, which differ only in their element and their cause.

use std::borrow::Cow;
use std::cell::RefCell;
use std::io::{self, Write};

use ids_check::{Failures, Waived};
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};

use crate::comparison::NewFailures;
use crate::element::Element;
use crate::encoded::{CHUNK, EncodedElements};
use crate::extract::Roster;

/// The start of each element's entries, which all lists of one model share.
pub(super) struct EntryStarts<'a>(RefCell<EncodedElements<'a>>);

pub(super) struct FailureList<'a, 'm> {
    pub starts: &'a EntryStarts<'m>,
    pub failures: Cow<'a, Failures>,
    /// `None` if the run is compared with no earlier one.
    pub new: Option<&'a NewFailures>,
    pub waived: Option<&'a Waived>,
}

/// Some entries of a list, with commas between them.
struct Chunk<'a>(&'a [u8]);

/// Writes compact JSON, and takes bytes for JSON that is encoded already.
pub(super) struct WithChunks;

impl serde_json::ser::Formatter for WithChunks {
    fn write_byte_array<W: Write + ?Sized>(&mut self, out: &mut W, json: &[u8]) -> io::Result<()> {
        out.write_all(json)
    }
}

impl Serialize for Chunk<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(self.0)
    }
}

impl<'m> EntryStarts<'m> {
    pub fn new(roster: Roster<'m>) -> EntryStarts<'m> {
        let without_closing_brace = |element: &Element, json: &mut Vec<u8>| {
            push_value(element, json);
            json.pop();
        };
        EntryStarts(EncodedElements::new(roster, without_closing_brace).into())
    }

    pub fn plain<'a>(&'a self, failures: &'a Failures) -> FailureList<'a, 'm> {
        self.open(Cow::Borrowed(failures), None)
    }

    pub fn open<'a>(
        &'a self,
        failures: Cow<'a, Failures>,
        new: Option<&'a NewFailures>,
    ) -> FailureList<'a, 'm> {
        FailureList {
            starts: self,
            failures,
            new,
            waived: None,
        }
    }

    pub fn waived<'a>(&'a self, waived: Option<&'a Waived>) -> FailureList<'a, 'm> {
        static NONE: Failures = Failures {
            count: 0,
            causes: Vec::new(),
        };
        FailureList {
            waived,
            ..self.plain(waived.map_or(&NONE, |waived| &waived.failures))
        }
    }
}

impl Serialize for FailureList<'_, '_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let reason = |cause: &ids_check::Cause| {
            let mut json = Vec::new();
            push_field("reason", cause.reason(), &mut json);
            json
        };
        let reasons: Vec<_> = self.failures.causes.iter().map(reason).collect();
        let mut starts = self.starts.0.borrow_mut();

        let mut list = serializer.serialize_seq(None)?;
        let mut json = Vec::new();
        for (element, cause) in self.failures.in_order() {
            if json.len() >= CHUNK {
                list.serialize_element(&Chunk(&json))?;
                json.clear();
            } else if !json.is_empty() {
                json.push(b',');
            }
            json.extend_from_slice(starts.get(element));
            json.extend_from_slice(&reasons[cause]);
            if let Some(new) = self.new {
                push_field("isNew", new.contains(element), &mut json);
            }
            if let Some(waiver) = self.waived.map(|waived| waived.waiver(element)) {
                push_field("justification", &waiver.justification, &mut json);
                if let Some(until) = &waiver.until {
                    push_field("until", until, &mut json);
                }
            }
            json.push(b'}');
        }
        if !json.is_empty() {
            list.serialize_element(&Chunk(&json))?;
        }
        list.end()
    }
}

/// Adds a field to an object that has one already.
fn push_field(name: &str, value: impl Serialize, json: &mut Vec<u8>) {
    for part in [",\"", name, "\":"] {
        json.extend_from_slice(part.as_bytes());
    }
    push_value(value, json);
}

fn push_value(value: impl Serialize, json: &mut Vec<u8>) {
    serde_json::to_writer(json, &value).expect("texts and numbers can be written to memory");
}
