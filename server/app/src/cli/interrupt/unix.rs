//! Hears Ctrl-C, a cancelled job and a closed terminal on Unix.

use std::ffi::c_int;
use std::sync::Arc;
use std::{fs, io, process, thread};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;
use signal_hook::low_level::emulate_default_handler;

pub(super) fn watch(tidy_up: fn()) -> io::Result<()> {
    // Once this is caught, a write past `ulimit -f` fails as it does on a full disk.
    signal_hook::flag::register(SIGXFSZ, Arc::default())?;
    let mut signals = Signals::new(Vec::<c_int>::new())?;
    let handle = signals.handle();
    // The thread comes first, because a signal that is caught and not heard would be lost.
    thread::Builder::new().spawn(move || {
        if let Some(signal) = signals.forever().next() {
            tidy_up();
            end_by(signal);
        }
    })?;
    // Where that is not known, a run under `nohup` must not be ended by a closed terminal.
    let ignored = ignored_signals().unwrap_or(1 << (SIGHUP - 1));
    let is_heeded = |signal: &c_int| ignored & (1 << (signal - 1)) == 0;
    let mut heeded = [SIGINT, SIGTERM, SIGHUP].into_iter().filter(is_heeded);
    heeded.try_for_each(|signal| handle.add_signal(signal))
}

/// A shell script stops only if the signal itself has ended its command.
fn end_by(signal: c_int) {
    // The first process of a container cannot be ended so.
    if process::id() != 1 {
        _ = emulate_default_handler(signal);
    }
    process::exit(128 + signal);
}

/// One bit for each signal that the process was told to ignore, as by `nohup`. Only Linux says.
fn ignored_signals() -> Option<u128> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let bits = status.lines().find_map(|it| it.strip_prefix("SigIgn:"))?;
    u128::from_str_radix(bits.trim(), 16).ok()
}
