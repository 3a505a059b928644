//! The life of the server: it waits for `initialize`, and then takes events until `exit`.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use ls_types::InitializeParams;
use ls_types::notification::{Exit, Notification};
use ls_types::request::{Initialize, Request};

use super::client::Client;
use super::event::Event;
use super::requests::Requests;
use super::rpc::{self, Error, Id, Incoming};
use super::server::Server;
use super::transport;
use crate::sentences::lsp as sentences;

/// How often the files are looked at. Polling serves every client and every file system.
const TICK: Duration = Duration::from_millis(300);

/// So many waiting events are taken before the editor hears what came of them.
const MOST_AT_ONCE: usize = 256;

pub fn serve() -> ExitCode {
    let (sender, events) = mpsc::channel();
    let requests = match Requests::new(sender.clone()) {
        Ok(requests) => requests,
        Err(error) => {
            eprintln!("{}", sentences::cannot_start(error));
            return ExitCode::from(2);
        }
    };
    read_messages(sender.clone());

    let client = Client::default();
    let Some((id, params)) = wait_for_initialize(&events, &client) else {
        return ExitCode::FAILURE;
    };
    let mut server = Server::start(id, params, client, requests, sender);
    run(&mut server, &events);
    if server.finish() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}

fn read_messages(events: Sender<Event>) {
    std::thread::spawn(move || {
        for message in transport::incoming() {
            _ = events.send(Event::Message(message));
        }
        _ = events.send(Event::EndOfInput);
    });
}

fn wait_for_initialize(
    events: &Receiver<Event>,
    client: &Client,
) -> Option<(Id, InitializeParams)> {
    for event in events.iter().take_while(|event| !is_end(event)) {
        match event {
            Event::Message(Incoming::Request(request)) if request.method == Initialize::METHOD => {
                match rpc::from_params(request.params) {
                    Ok(params) => return Some((request.id, params)),
                    Err(error) => client.refuse(Some(request.id), error),
                }
            }
            Event::Message(Incoming::Request(request)) => {
                client.refuse(Some(request.id), Error::NOT_INITIALIZED)
            }
            Event::Message(Incoming::Faulty(id, error)) => client.refuse(id, error),
            _ => {}
        }
    }
    None
}

fn run(server: &mut Server, events: &Receiver<Event>) {
    let mut next_tick = Instant::now() + TICK;
    loop {
        let patience = next_tick.saturating_duration_since(Instant::now());
        let received = if patience.is_zero() {
            None
        } else {
            events.recv_timeout(patience).ok()
        };
        let first = received.unwrap_or_else(|| {
            next_tick = Instant::now() + TICK;
            Event::Tick
        });

        // A burst of keys is applied whole, and then checked and published once.
        for event in std::iter::once(first)
            .chain(events.try_iter())
            .take(MOST_AT_ONCE)
        {
            if is_end(&event) {
                return;
            }
            survive(|| server.handle(event));
        }
        survive(|| server.start_jobs());
        survive(|| server.publish());
    }
}

fn is_end(event: &Event) -> bool {
    match event {
        Event::Message(Incoming::Notification { method, .. }) => method == Exit::METHOD,
        other => matches!(other, Event::EndOfInput),
    }
}

/// A panic costs one step, and not the author's session.
fn survive(step: impl FnOnce()) {
    _ = catch_unwind(AssertUnwindSafe(step));
}
