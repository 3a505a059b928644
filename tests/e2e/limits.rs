//! Each limit and each refused link. On Linux, the process gets little memory and processor time.

use std::io::Write;
use std::process::Command;

use crate::support::projects::{linked, named_railings, railing};
use crate::support::{BINARY, Folder, Run, ids, ifc, specification};

fn capped(folder: &Folder) -> Run {
    if !cfg!(target_os = "linux") {
        return folder.run("check a.ids");
    }
    // Each thread's stack counts as data, so their number must not depend on the machine.
    let script = "ulimit -d 262144 && ulimit -t 30 && RAYON_NUM_THREADS=2 exec \"$0\" check a.ids";
    folder.finish(Command::new("sh").args(["-c", script, BINARY]))
}

fn sparse(folder: &Folder, name: &str, size: u64) {
    std::fs::File::options()
        .append(true)
        .open(folder.path(name))
        .unwrap()
        .set_len(size)
        .unwrap();
}

fn zipped(model: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive
        .start_file("a.ifc", zip::write::SimpleFileOptions::default())
        .unwrap();
    archive.write_all(model).unwrap();
    archive.finish().unwrap().into_inner()
}

fn pattern(source: &str) -> String {
    let facet = format!(
        "<attribute><name=Name><value><xs:restriction base=\"xs:string\">\
         <xs:pattern value=\"{source}\"/></xs:restriction></value></attribute>"
    );
    format!(
        "<?ids-model href=\"a.ifc\"?>{}",
        ids(&specification("<entity><name=IFCRAILING></entity>", &facet))
    )
}

#[test]
fn past_a_limit_the_input_is_refused_by_its_name() {
    type Setup = fn(&Folder);
    let rows: [(Setup, &str); 8] = [
        (
            |folder| sparse(folder, "a.ids", (64 << 20) + 1),
            "limit of 64 MiB",
        ),
        (
            |folder| {
                _ = folder.write(
                    "a.ids",
                    named_railings().replace("<title>", &"<a>".repeat(100_000)),
                )
            },
            "limit of 256",
        ),
        (
            |folder| {
                _ = folder.write(
                    "a.ids",
                    named_railings().replace("<attribute>", &"<a>".repeat(100_000)),
                )
            },
            "limit of 256",
        ),
        (
            |folder| _ = folder.write("a.ids", pattern("((a{1000}){1000}){1000}")),
            "limit of 10 MiB",
        ),
        (
            |folder| sparse(folder, "a.ifc", (16 << 30) + 1),
            "limit of 16 GiB",
        ),
        (
            |folder| _ = folder.write("a.ifc", railing(&"(".repeat(100_000))),
            "limit of 256",
        ),
        (
            |folder| {
                _ = folder.write(
                    "a.ifc",
                    zipped(ifc("IFC4", &" ".repeat(4 << 20)).as_bytes()),
                )
            },
            "limit of 200",
        ),
        (
            |folder| {
                // The directory says that the entry is small.
                let mut bytes = zipped(ifc("IFC4", &" ".repeat(4 << 20)).as_bytes());
                let directory = bytes
                    .windows(4)
                    .rposition(|mark| mark == b"PK\x01\x02")
                    .unwrap();
                bytes[directory + 24..directory + 28].copy_from_slice(&5000u32.to_le_bytes());
                folder.write("a.ifc", bytes);
            },
            "cannot check a.ifc",
        ),
    ];
    for (setup, limit) in rows {
        // Windows would really give the file its 16 GiB.
        if cfg!(windows) && limit.ends_with("16 GiB") {
            continue;
        }
        let folder = Folder::new();
        setup(
            folder
                .write("a.ids", linked("a.ifc"))
                .write("a.ifc", railing("'a'")),
        );
        let run = capped(&folder);
        assert!(
            run.code == 2 && run.err.contains(limit),
            "{limit}: {}\n{}",
            run.code,
            run.err
        );
    }
}

#[test]
fn patterns_that_together_are_too_large_are_refused_by_every_command() {
    let sources = (0..200).map(|number| format!("(.{{1,350}}){{1,350}}{number}"));
    let joined = sources.clone().collect::<Vec<_>>();
    let joined = joined.join("\"/><xs:pattern value=\"");
    let rows = sources.map(|source| format!("IfcRailing;Mine;Code;pattern: {source}\n"));
    let folder = Folder::new();
    folder
        .write("a.ids", pattern(&joined))
        .write(
            "a.csv",
            "Class;Property set;Property;Value\n".to_owned() + &rows.collect::<String>(),
        )
        .write("a.ifc", railing("'a1'"));
    let mut runs = vec![capped(&folder)];
    folder.write("ids-lsp.toml", "[rules]\nlimit-exceeded = 'off'");
    for command in [
        "check a.ids",
        "check a.csv --model a.ifc",
        "convert a.ids --output b.html",
        "convert a.csv --output b.ids",
    ] {
        runs.push(folder.run(command));
    }
    for run in runs {
        let is_refused = run.code == 2 && run.err.contains("together pass the limit of 256 MiB");
        assert!(is_refused, "{}{}", run.out, run.err);
    }
    assert!(!folder.path("b.html").exists() && !folder.path("b.ids").exists());
}

#[test]
fn matching_is_linear_in_the_text() {
    let folder = Folder::new();
    folder
        .write("a.ids", pattern("(a+)+(a|aa)*b"))
        .write("a.ifc", railing(&format!("'{}'", "a".repeat(200_000))));
    assert!(capped(&folder).out.contains("1 of 1 railing fails"));
}

#[test]
fn entities_are_never_expanded_or_fetched() {
    let laughs: String = (1..40)
        .map(|n| format!("<!ENTITY e{n} \"&e{0};&e{0};&e{0};\">", n - 1))
        .collect();
    let doctype =
        format!("<!DOCTYPE ids [<!ENTITY e0 \"ha\">{laughs}<!ENTITY file SYSTEM \"secret.txt\">]>");
    let folder = Folder::new();
    let run = capped(folder.write("secret.txt", "swordfish").write(
        "a.ids",
        doctype + &named_railings().replace(">Name<", ">&e39;&file;<"),
    ));
    assert!(
        run.code == 1
            && run.out.matches("never expanded").count() == 2
            && !run.out.contains("swordfish"),
        "{}",
        run.out
    );
}

#[cfg(unix)]
#[test]
fn a_link_opens_only_local_regular_files() {
    let folder = Folder::new();
    folder
        .write("secret.txt", "swordfish; ISO-10303-21;")
        .write("folder/a.ifc", railing("'a'"));
    assert!(folder.finish(Command::new("mkfifo").arg("pipe.ifc")).code == 0);
    std::os::unix::fs::symlink("pipe.ifc", folder.path("to-pipe.ifc")).unwrap();
    let rows = [
        ("https://models.invalid/a.ifc", "URL"),
        (&folder.uri("folder/a.ifc"), "URL"),
        (r"\\host.invalid\share\a.ifc", "network share"),
        (
            &format!("/{}", folder.path("folder/a.ifc").display()),
            "network share",
        ),
        (r"\\.\pipe\a", "network share"),
        ("/dev/zero", "not a regular file"),
        ("pipe.ifc", "not a regular file"),
        ("to-pipe.ifc", "not a regular file"),
        ("folder", "folder"),
        ("secret.txt", "not an IFC file"),
    ];
    for (href, cause) in rows {
        let run = capped(folder.write("a.ids", linked(href)));
        assert!(
            run.code == 2 && run.err.contains(cause) && !(run.out + &run.err).contains("swordfish"),
            "{href}: {}",
            run.err
        );
    }
}
