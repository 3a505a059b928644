//! The editor's progress bars, one for each model that is being read.

use std::collections::HashMap;

use ls_types::notification::Progress;
use ls_types::request::WorkDoneProgressCreate;
use ls_types::*;

use super::client::{Awaited, Client};

/// A bar moves in steps of this many percent.
pub(super) const STEP: u32 = 5;

#[derive(Default)]
pub(super) struct ProgressBars {
    last_number: u64,
    bars: HashMap<u64, Bar>,
}

enum Bar {
    /// The editor has not agreed to show it yet. The work may be over before it does.
    Asked {
        title: String,
        is_over: bool,
    },
    Shown,
}

impl ProgressBars {
    /// Asks the editor for a bar, and gives its number.
    pub fn ask(&mut self, client: &mut Client, title: String) -> u64 {
        self.last_number += 1;
        let number = self.last_number;
        self.bars.insert(
            number,
            Bar::Asked {
                title,
                is_over: false,
            },
        );
        let params = WorkDoneProgressCreateParams {
            token: token(number),
        };
        client.ask::<WorkDoneProgressCreate>(params, Some(Awaited::ProgressBar(number)));
        number
    }

    pub fn take_answer(&mut self, client: &Client, number: u64, is_granted: bool) {
        let asked = self.bars.remove(&number).filter(|_| is_granted);
        let Some(Bar::Asked { title, is_over }) = asked else {
            return;
        };
        let begin = WorkDoneProgressBegin {
            title,
            cancellable: Some(false),
            message: None,
            percentage: Some(0),
        };
        send(client, number, WorkDoneProgress::Begin(begin));
        self.bars.insert(number, Bar::Shown);
        if is_over {
            self.end(client, number);
        }
    }

    pub fn advance(&self, client: &Client, number: u64, percentage: u32) {
        if let Some(Bar::Shown) = self.bars.get(&number) {
            let report = WorkDoneProgressReport {
                percentage: Some(percentage),
                ..Default::default()
            };
            send(client, number, WorkDoneProgress::Report(report));
        }
    }

    pub fn end(&mut self, client: &Client, number: u64) {
        match self.bars.get_mut(&number) {
            Some(Bar::Asked { is_over, .. }) => *is_over = true,
            Some(Bar::Shown) => {
                send(client, number, WorkDoneProgress::End(Default::default()));
                self.bars.remove(&number);
            }
            None => {}
        }
    }
}

fn token(number: u64) -> ProgressToken {
    ProgressToken::String(format!("ids-lsp/load/{number}"))
}

fn send(client: &Client, number: u64, progress: WorkDoneProgress) {
    let value = ProgressParamsValue::WorkDone(progress);
    client.notify::<Progress>(ProgressParams {
        token: token(number),
        value,
    });
}
