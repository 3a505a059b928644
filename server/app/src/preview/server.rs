//! Listens on a free port of this machine, on a thread of its own.

use std::convert::Infallible;
use std::io;
use std::net::Ipv4Addr;
use std::sync::Arc;
use std::time::Duration;

use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper_util::rt::{TokioIo, TokioTimer};
use ids_workspace::{DocumentId, Snapshot};
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::watch;

use super::feed::Feed;
use super::routes::Routes;

/// A failure to accept, as when the system has no handles left, would otherwise repeat at once.
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(100);

/// It serves until the process ends.
pub struct Preview {
    port: u16,
    feed: watch::Sender<Feed>,
}

impl Preview {
    pub fn start(snapshot: Snapshot) -> io::Result<Preview> {
        let runtime = tokio::runtime::Builder::new_current_thread()
            .enable_all()
            .build()?;
        let listener = runtime.block_on(TcpListener::bind((Ipv4Addr::LOCALHOST, 0)))?;
        let port = listener.local_addr()?.port();
        let (feed, receiver) = watch::channel(Feed::new(snapshot));
        let routes = Arc::new(Routes::new(port, receiver));
        std::thread::Builder::new().spawn(move || runtime.block_on(accept(listener, routes)))?;
        Ok(Preview { port, feed })
    }

    /// Lets a document be seen, and gives the secret address where.
    pub fn address_of(&self, id: &DocumentId) -> io::Result<String> {
        let mut token = Ok(String::new());
        self.feed.send_modify(|feed| token = feed.token_for(id));
        Ok(format!("http://127.0.0.1:{}/{}/", self.port, token?))
    }

    /// Gives the pages the workspace as it is now, or the reason why they cannot have it.
    pub fn show(&self, now: Result<Snapshot, String>) {
        self.feed.send_modify(|feed| feed.now = now);
    }
}

/// The address is always shown too, so a machine with no browser is no fault.
pub fn open_in_browser(address: &str) {
    _ = open::that_detached(address);
}

async fn accept(listener: TcpListener, routes: Arc<Routes>) {
    loop {
        match listener.accept().await {
            Ok((stream, _)) => _ = tokio::spawn(serve(stream, routes.clone())),
            Err(_) => tokio::time::sleep(PAUSE_AFTER_FAILURE).await,
        }
    }
}

async fn serve(stream: TcpStream, routes: Arc<Routes>) {
    // An update is small, and must not wait for more to send.
    _ = stream.set_nodelay(true);
    let answer = |request| async { Ok::<_, Infallible>(routes.answer(request).await) };
    // With a timer, a connection that sends no request is closed after a while.
    let connection = http1::Builder::new()
        .timer(TokioTimer::new())
        .serve_connection(TokioIo::new(stream), service_fn(answer));
    _ = connection.await;
}
