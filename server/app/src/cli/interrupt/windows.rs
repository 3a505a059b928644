//! Hears Ctrl-C, Ctrl-Break and a closed console on Windows.

use std::future::poll_fn;
use std::task::Poll;
use std::{io, process, thread};

use tokio::signal::windows::{ctrl_break, ctrl_c, ctrl_close};

/// The code with which Windows itself ends an interrupted program.
const STATUS_CONTROL_C_EXIT: i32 = 0xC000_013A_u32.cast_signed();

pub(super) fn watch(tidy_up: fn()) -> io::Result<()> {
    let runtime = tokio::runtime::Builder::new_current_thread().build()?;
    let (mut interrupted, mut broken, mut closed) = {
        let _inside = runtime.enter();
        (ctrl_c()?, ctrl_break()?, ctrl_close()?)
    };
    let any_event = poll_fn(move |context| {
        let has_come = interrupted.poll_recv(context).is_ready()
            || broken.poll_recv(context).is_ready()
            || closed.poll_recv(context).is_ready();
        if has_come {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    });
    thread::Builder::new().spawn(move || {
        runtime.block_on(any_event);
        tidy_up();
        process::exit(STATUS_CONTROL_C_EXIT);
    })?;
    Ok(())
}
