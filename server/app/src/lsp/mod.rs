//! The language server.
//!
//! One thread takes the client's messages in order, applies edits and publishes diagnostics. Requests run on
//! snapshots in a pool. The watcher, the loaders and the checker have threads of their own, so typing never waits.

mod capabilities;
mod checker;
mod commands;
mod diagnostics;
mod document;
mod features;
mod models;
mod outbox;
mod server;
mod session;
mod settings;
mod transport;
mod watcher;

use std::process::ExitCode;

use tower_lsp_server::LspService;

pub fn serve() -> ExitCode {
    let runtime = match tokio::runtime::Builder::new_current_thread()
        .enable_time()
        .build()
    {
        Ok(runtime) => runtime,
        Err(error) => {
            eprintln!("error: the server cannot start: {error}");
            return ExitCode::from(2);
        }
    };
    let was_shut_down = runtime.block_on(async {
        let service =
            LspService::new(|client| server::Server::new(session::Session::start(client)));
        transport::run(service, std::io::stdin(), std::io::stdout()).await
    });
    // A model that is still loading must not hold up the exit.
    runtime.shutdown_background();
    if was_shut_down {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    }
}
