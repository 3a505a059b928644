//! The messages and errors of JSON-RPC.

use std::borrow::Cow;

use ls_types::NumberOrString;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json::value::RawValue;

pub(super) type Result<T> = std::result::Result<T, Error>;

/// Clients choose the ids of their requests, and may pass 32 bits.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum Id {
    Number(i64),
    Text(String),
}

impl From<NumberOrString> for Id {
    fn from(id: NumberOrString) -> Id {
        match id {
            NumberOrString::Number(number) => Id::Number(number.into()),
            NumberOrString::String(text) => Id::Text(text),
        }
    }
}

pub(super) enum Incoming {
    Request(Request),
    Notification {
        method: String,
        params: Value,
    },
    /// The client's answer to a request of ours.
    Response {
        id: Id,
        result: Result<Value>,
    },
    /// Something that is no message. It gets this error, under its id if it has one.
    Faulty(Option<Id>, Error),
}

pub(super) struct Request {
    pub id: Id,
    pub method: String,
    pub params: Value,
}

#[derive(Serialize)]
#[serde(untagged)]
pub(super) enum Outgoing<'a> {
    Request {
        id: Id,
        method: &'static str,
        #[serde(skip_serializing_if = "Value::is_null")]
        params: Value,
    },
    Success {
        id: Id,
        result: &'a RawValue,
    },
    Failure {
        id: Option<Id>,
        error: Error,
    },
}

/// It has its parameters as they are, so that the diagnostics of each key are written only once.
#[derive(Serialize)]
pub(super) struct OutgoingNotification<P> {
    pub method: &'static str,
    pub params: P,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Error {
    pub code: i64,
    pub message: Cow<'static, str>,
}

impl Error {
    pub const PARSE: Error = Error::standard(-32700, "Parse error");
    pub const INVALID_REQUEST: Error = Error::standard(-32600, "Invalid request");
    pub const METHOD_NOT_FOUND: Error = Error::standard(-32601, "Method not found");
    pub const INTERNAL: Error = Error::standard(-32603, "Internal error");
    pub const NOT_INITIALIZED: Error = Error::standard(-32002, "Server not initialized");
    pub const CANCELLED: Error = Error::standard(-32800, "Canceled");
    pub const CONTENT_MODIFIED: Error = Error::standard(-32801, "Content modified");

    const fn standard(code: i64, message: &'static str) -> Error {
        Error {
            code,
            message: Cow::Borrowed(message),
        }
    }

    pub fn invalid_params(message: impl ToString) -> Error {
        Error {
            code: -32602,
            message: message.to_string().into(),
        }
    }

    /// The request was sound, but could not be done.
    pub fn failed(message: impl ToString) -> Error {
        Error {
            code: -32803,
            message: message.to_string().into(),
        }
    }
}

impl Incoming {
    pub fn from_json(mut message: Value) -> Incoming {
        let id = message.get("id").and_then(|id| Id::deserialize(id).ok());
        let has_faulty_id = id.is_none() && message.get("id").is_some_and(|id| !id.is_null());
        if message
            .get("jsonrpc")
            .is_none_or(|version| version != "2.0")
            || has_faulty_id
        {
            return Incoming::Faulty(id, Error::INVALID_REQUEST);
        }
        let mut take = |name: &str| message.get_mut(name).map(Value::take);
        let params = take("params").unwrap_or_default();
        match (take("method"), id) {
            (Some(Value::String(method)), Some(id)) => {
                Incoming::Request(Request { id, method, params })
            }
            (Some(Value::String(method)), None) => Incoming::Notification { method, params },
            (None, Some(id)) => {
                let error = take("error").filter(|error| !error.is_null());
                let error = error.map(|error| Error::deserialize(error).unwrap_or(Error::INTERNAL));
                let result = error.map_or(Ok(take("result").unwrap_or_default()), Err);
                Incoming::Response { id, result }
            }
            (_, id) => Incoming::Faulty(id, Error::INVALID_REQUEST),
        }
    }
}

pub(super) fn from_params<T: DeserializeOwned>(params: Value) -> Result<T> {
    serde_json::from_value(params).map_err(Error::invalid_params)
}

/// A result or parameters, written as JSON on the thread that made them.
pub(super) fn to_json(value: &impl Serialize) -> Result<Box<RawValue>> {
    serde_json::value::to_raw_value(value).map_err(|_| Error::INTERNAL)
}
