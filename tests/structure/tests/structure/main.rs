//! Checks the workspace's Rust source for import circles, missing first lines and wide lines.
//!
//! A module imports another if its code names an item that is defined there. Re-exports are
//! followed to the definition, and `mod x;` or `pub use` alone is no import. A folder also counts
//! as a whole: if anything in `a/` uses `b`, nothing in `b` may use anything in `a/`.
//!
//! Only names are followed, not types, so a method call is no import of the method's file.

mod circles;
mod imports;
mod layout;
mod made_up_crates;
mod modules;
mod sources;

#[test]
fn no_modules_import_one_another_in_a_circle() {
    let mut report = String::new();
    for circle in circles::find(&sources::read_workspace()) {
        report += &format!("\n{circle}");
    }
    assert!(report.is_empty(), "import circles:\n{report}");
}

#[test]
fn every_file_starts_by_saying_its_job() {
    let mut paths = Vec::new();
    for file in sources::read_workspace() {
        if !layout::says_its_job(&file) {
            paths.push(file.path);
        }
    }
    assert!(
        paths.is_empty(),
        "files that do not start with a `//!` line:\n{}",
        paths.join("\n")
    );
}

#[test]
fn no_line_is_too_wide() {
    let files = sources::read_workspace();
    let places: Vec<_> = files.iter().flat_map(layout::wide_lines).collect();
    assert!(
        places.is_empty(),
        "lines of more than {} columns:\n{}",
        layout::MAX_COLUMNS,
        places.join("\n")
    );
}

/// The tests above would also pass if they found no files.
#[test]
fn libraries_programs_and_tests_are_all_found() {
    let files = sources::read_workspace();
    let crates = sources::crates(&files);
    let folders: Vec<_> = crates.iter().map(|found| found.folder).collect();
    for expected in ["schema/src/", "server/app/src/", "tests/e2e/"] {
        assert!(
            folders.contains(&expected),
            "{expected} is not in {folders:?}"
        );
    }
}
