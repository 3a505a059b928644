//! A run that is interrupted while it writes leaves the old file, and nothing else.

use std::io::{Read, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::os::unix::process::ExitStatusExt;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use crate::support::{BINARY, Folder};

/// A conversion that has begun its file, and waits to give a warning that nobody reads yet.
struct Stalled {
    folder: Folder,
    child: Child,
    warnings: UnixStream,
}

impl Stalled {
    fn start(shell_setup: &str) -> Stalled {
        let folder = Folder::new();
        let table = "Class;Property set;Property\nIfcWall;Pset_WallCommon;NoSuchProperty\n";
        folder.write("a.csv", table).write("b.csv", "old");

        let (mut full, warnings) = UnixStream::pair().unwrap();
        full.set_nonblocking(true).unwrap();
        while full.write(b".").is_ok() {}
        full.set_nonblocking(false).unwrap();

        let script = format!("{shell_setup} exec \"$0\" convert a.csv --output b.csv --force");
        // The tests may themselves run with a signal ignored, which the child would inherit.
        let mut child = Command::new("env")
            .args(["--default-signal", "sh", "-c", &script, BINARY])
            .current_dir(folder.path(""))
            .env("TMPDIR", folder.path(""))
            .stdout(Stdio::null())
            .stderr(OwnedFd::from(full))
            .spawn()
            .unwrap();
        while file_count(&folder) == 2 {
            assert_eq!(child.try_wait().unwrap(), None);
            std::thread::sleep(Duration::from_millis(2));
        }
        Stalled {
            folder,
            child,
            warnings,
        }
    }

    fn send(&self, signal: &str) {
        let kill = format!("kill -s {signal} {}", self.child.id());
        let run = self.folder.finish(Command::new("sh").args(["-c", &kill]));
        assert_eq!(run.code, 0);
    }
}

fn file_count(folder: &Folder) -> usize {
    folder.path("").read_dir().unwrap().count()
}

#[test]
fn a_signal_ends_the_run_and_leaves_the_old_file_alone() {
    for (signal, number) in [("HUP", 1), ("INT", 2), ("TERM", 15)] {
        let mut run = Stalled::start("");
        run.send(signal);
        assert_eq!(run.child.wait().unwrap().signal(), Some(number));
        assert_eq!(run.folder.read("b.csv"), "old");
        assert_eq!(file_count(&run.folder), 2, "{signal}");
    }
}

#[test]
fn a_signal_that_the_caller_ignores_stays_ignored() {
    let mut run = Stalled::start("trap '' HUP;");
    run.send("HUP");
    run.warnings.read_to_end(&mut Vec::new()).unwrap();
    assert_eq!(run.child.wait().unwrap().code(), Some(1));
    assert!(run.folder.read("b.csv").contains("NoSuchProperty"));
    assert_eq!(file_count(&run.folder), 2);
}
