//! Ends the server when the client's process ends.

use std::time::Duration;

use sysinfo::{Pid, ProcessRefreshKind, ProcessStatus, ProcessesToUpdate, System};

/// A process that cannot be seen, as from a container, is not watched.
pub(super) fn exit_with(client: u32) {
    let id = Pid::from_u32(client);
    let mut system = System::new();
    let mut is_alive = move || {
        let only_this = ProcessesToUpdate::Some(&[id]);
        system.refresh_processes_specifics(only_this, true, ProcessRefreshKind::nothing());
        system
            .process(id)
            .is_some_and(|process| process.status() != ProcessStatus::Zombie)
    };
    if !is_alive() {
        return;
    }
    std::thread::spawn(move || {
        while is_alive() {
            std::thread::sleep(Duration::from_secs(1));
        }
        std::process::exit(1);
    });
}
