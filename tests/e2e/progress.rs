//! The line of progress, on a terminal that `script` provides.

use std::io::{Read, Write};
use std::process::{Child, Command, Stdio};

use crate::support::projects::{named_railings, railing};
use crate::support::{BINARY, Folder};

const CHECK: &str = "check a.ids b.ids --model models --since";

/// A run that has come to show its first step, as it waits for the earlier report in a pipe.
struct Waiting {
    folder: Folder,
    script: Child,
    seen: Vec<u8>,
}

impl Waiting {
    fn start(rest_of_command: &str) -> Waiting {
        let folder = Folder::new();
        for name in ["a", "b"] {
            folder.write(&format!("{name}.ids"), named_railings());
            folder.write(&format!("models/{name}.ifc"), railing("$"));
        }
        folder.run("check a.ids b.ids --model models --format json --output earlier.json");
        assert_eq!(folder.finish(Command::new("mkfifo").arg("pipe")).code, 0);

        let command = format!("\"$BINARY\" {CHECK} pipe {rest_of_command}");
        let mut script = Command::new("env")
            .args(["--default-signal", "script", "-qec", &command, "/dev/null"])
            .envs([
                ("BINARY", BINARY),
                ("SHELL", "/bin/bash"),
                ("NO_COLOR", "1"),
            ])
            .env_remove("CLICOLOR_FORCE")
            .current_dir(folder.path(""))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut seen = Vec::new();
        while !seen.ends_with(b"Looking for the files") {
            let mut byte = [0];
            script
                .stdout
                .as_mut()
                .unwrap()
                .read_exact(&mut byte)
                .unwrap();
            seen.extend(byte);
        }
        Waiting {
            folder,
            script,
            seen,
        }
    }

    /// The exit code, and all that the terminal got.
    fn end(&mut self) -> (Option<i32>, String) {
        let terminal = self.script.stdout.as_mut().unwrap();
        terminal.read_to_end(&mut self.seen).unwrap();
        let code = self.script.wait().unwrap().code();
        (code, String::from_utf8(self.seen.clone()).unwrap())
    }
}

/// What stays on the screen, where a carriage return goes back to the start of the line.
fn screen(written: &str) -> String {
    let mut lines = Vec::new();
    for line in written.split('\n') {
        let mut visible = Vec::new();
        for piece in line.split('\r') {
            let covered = piece.chars().count().min(visible.len());
            visible.splice(..covered, piece.chars());
        }
        lines.push(String::from_iter(visible).trim_end().to_owned());
    }
    lines.join("\n")
}

#[test]
fn a_long_run_shows_each_step_and_leaves_only_what_a_short_one_says() {
    for (options, redirection, writing) in [
        ("--format text", "", None),
        ("--format csv", "| cat > out.csv", None),
        ("--format csv", "> out.csv", Some("Writing the output")),
        ("--format csv --output out.csv", "", Some("Writing out.csv")),
    ] {
        let mut run = Waiting::start(&format!("{options} {redirection}"));
        run.folder.write("pipe", run.folder.read("earlier.json"));
        let (_, written) = run.end();
        let steps = [
            "Auditing the IDS files [--------------------] 0 of 2",
            "Reading model 1 of 2, a.ifc",
            "Checking model 1 of 2, a.ifc [--------------------] 0 of 1",
            "Reading model 2 of 2, b.ifc",
            "Checking model 2 of 2, b.ifc",
        ];
        for step in steps.into_iter().chain(writing) {
            assert!(written.contains(step), "{step}: {written:?}");
        }
        assert_eq!(written.contains("Writing"), writing.is_some());

        let plain = run.folder.run(&format!("{CHECK} earlier.json {options}"));
        let is_on_screen = !run.folder.path("out.csv").exists();
        let report = if is_on_screen { &plain.out } else { "" };
        assert_eq!(screen(&written), screen(&format!("{report}{}", plain.err)));
    }
}

#[test]
fn ctrl_c_clears_the_line_and_stops_the_script() {
    let mut run = Waiting::start("; echo went on");
    run.script
        .stdin
        .as_mut()
        .unwrap()
        .write_all(b"\x03")
        .unwrap();
    let (code, written) = run.end();
    assert_eq!(code, Some(130));
    assert!(!written.contains("went on"));
    assert_eq!(screen(&written), "", "{written:?}");
}
