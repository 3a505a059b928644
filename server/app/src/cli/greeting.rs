//! What a person sees who starts the program with no command, where an editor would get a server.

use std::io;
use std::process::ExitCode;

use sysinfo::{ProcessRefreshKind, ProcessesToUpdate, System};

use super::console;
use crate::sentences::cli::{GREETING, PRESS_ENTER};

pub fn greet() -> ExitCode {
    _ = console::output(None, |out| out.write_all(GREETING.as_bytes()));
    // The window of a double-click closes with the program, before anyone could read it.
    if parent_name().is_some_and(|name| name.eq_ignore_ascii_case("explorer.exe")) {
        _ = console::output(None, |out| writeln!(out, "\n{PRESS_ENTER}"));
        _ = io::stdin().read_line(&mut String::new());
    }
    ExitCode::SUCCESS
}

fn parent_name() -> Option<String> {
    let mut system = System::new();
    let nothing_more = ProcessRefreshKind::nothing();
    system.refresh_processes_specifics(ProcessesToUpdate::All, false, nothing_more);
    let this = system.process(sysinfo::get_current_pid().ok()?)?;
    let parent = system.process(this.parent()?)?;
    Some(parent.name().to_string_lossy().into())
}
