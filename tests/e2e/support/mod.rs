//! Fixtures in a temporary folder, and the two ways to drive the binary.

mod client;
mod editors;

use std::path::{Path, PathBuf};
use std::process::Command;

pub use client::Client;
pub use editors::Simulated;
use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_ids-lsp");

pub fn example(name: &str) -> String {
    std::fs::read_to_string(
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("../../examples")
            .join(name),
    )
    .unwrap()
}

/// A whole IDS around specifications. `<name=X>` is short for a parameter with a simple value.
pub fn ids(specifications: &str) -> String {
    let simple = regex::Regex::new(r"<(\w+)=([^>]*)>").unwrap();
    let body = simple.replace_all(specifications, "<$1><simpleValue>$2</simpleValue></$1>");
    format!(
        "<ids xmlns=\"http://standards.buildingsmart.org/IDS\" \
         xmlns:xs=\"http://www.w3.org/2001/XMLSchema\">\n\
         <info><title>Test</title></info>\n<specifications>\n{body}\n</specifications>\n</ids>\n"
    )
}

/// An optional IFC4 specification.
pub fn specification(applicability: &str, requirements: &str) -> String {
    format!(
        "<specification name=\"Test\" ifcVersion=\"IFC4\">\n\
         <applicability minOccurs=\"0\">{applicability}</applicability>\n\
         <requirements>\n{requirements}\n</requirements>\n</specification>"
    )
}

/// A whole model around records.
pub fn ifc(schema: &str, records: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('{schema}'));\nENDSEC;\n\
         DATA;\n{records}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

pub struct Folder(tempfile::TempDir);

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out)
            .unwrap_or_else(|error| panic!("{error}\n{}\n{}", self.out, self.err))
    }
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::Builder::new().prefix("ids é ").tempdir().unwrap())
    }

    /// Holds `office.ids` and `office.ifc`.
    pub fn with_example() -> Folder {
        let folder = Folder::new();
        for name in ["office.ids", "office.ifc"] {
            folder.write(name, example(name));
        }
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn uri(&self, name: &str) -> String {
        url::Url::from_file_path(self.path(name)).unwrap().into()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Folder {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs the binary here. The arguments are split at spaces.
    pub fn run(&self, arguments: &str) -> Run {
        self.finish(Command::new(BINARY).args(arguments.split(' ')))
    }

    pub fn finish(&self, command: &mut Command) -> Run {
        let output = command
            .current_dir(self.0.path())
            .env_remove("CLICOLOR_FORCE")
            .output()
            .unwrap();
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Run {
            code: output
                .status
                .code()
                .unwrap_or_else(|| panic!("killed: {err}")),
            out,
            err,
        }
    }
}
