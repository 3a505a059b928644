//! The language server.
//!
//! One loop owns the workspace and takes events in order. Requests and jobs run on other threads,
//! and come back to it as events, so typing never waits.

mod capabilities;
mod client;
mod context;
mod convert;
mod dispatch;
mod event;
mod ext;
mod ext_scene;
mod handlers;
mod main_loop;
mod pages;
mod parent;
mod place;
mod progress;
mod reply;
mod requests;
mod rpc;
mod server;
mod settings;
mod support;
mod transport;

pub use main_loop::serve;
