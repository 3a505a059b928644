//! Sends to the client, and remembers what each request of ours was for.

use std::collections::HashMap;

use ls_types::notification::{Notification, ShowMessage};
use ls_types::request::Request;
use ls_types::{MessageType, ShowMessageParams};
use serde_json::value::RawValue;

use super::place::Place;
use super::rpc::{Error, Id, Outgoing, OutgoingNotification, Result};
use super::settings::Question;
use super::transport;

/// What is to be done with the answer to a request of ours.
pub(super) enum Awaited {
    Settings(Question),
    /// A command is answered once its edit is applied, or its page is shown.
    Edit {
        command: Id,
    },
    Shown {
        command: Id,
        place: Place,
    },
    ProgressBar(u64),
}

#[derive(Default)]
pub(super) struct Client {
    last_id: i64,
    awaited: HashMap<Id, Awaited>,
}

impl Client {
    pub fn respond(&self, id: Id, result: Result<Box<RawValue>>) {
        match result {
            Ok(result) => transport::send(Outgoing::Success {
                id,
                result: &result,
            }),
            Err(error) => self.refuse(Some(id), error),
        }
    }

    pub fn refuse(&self, id: Option<Id>, error: Error) {
        transport::send(Outgoing::Failure { id, error });
    }

    pub fn notify<N: Notification>(&self, params: N::Params) {
        let method = N::METHOD;
        transport::send(OutgoingNotification { method, params });
    }

    pub fn show_message(&self, typ: MessageType, message: String) {
        self.notify::<ShowMessage>(ShowMessageParams { typ, message });
    }

    pub fn ask<R: Request>(&mut self, params: R::Params, awaited: Option<Awaited>) {
        let Ok(params) = serde_json::to_value(params) else {
            return;
        };
        self.last_id += 1;
        let id = Id::Number(self.last_id);
        self.awaited
            .extend(awaited.map(|awaited| (id.clone(), awaited)));
        transport::send(Outgoing::Request {
            id,
            method: R::METHOD,
            params,
        });
    }

    pub fn take_awaited(&mut self, id: &Id) -> Option<Awaited> {
        self.awaited.remove(id)
    }
}
