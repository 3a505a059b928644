//! Fixtures in a temporary folder, and the two ways to drive the binary.

pub mod building;
mod client;
mod editors;
pub mod projects;
pub mod reports;
mod session;

use std::path::{MAIN_SEPARATOR_STR, Path, PathBuf};
use std::process::Command;

pub use client::Client;
pub use editors::{Simulated, edited};
use serde_json::Value;
pub use session::Session;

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
        Folder::inside(std::env::temp_dir())
    }

    pub fn inside(parent: impl AsRef<Path>) -> Folder {
        // On macOS the temporary folder lies behind a link, which the program would follow.
        let parent = match parent.as_ref().canonicalize() {
            Ok(real) if cfg!(unix) => real,
            _ => parent.as_ref().into(),
        };
        let mut builder = tempfile::Builder::new();
        Folder(builder.prefix("ids é ").tempdir_in(parent).unwrap())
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
        self.0.path().join(name.replace('/', MAIN_SEPARATOR_STR))
    }

    /// The URI as VS Code writes it: the server of a share is the host, and a drive is `c%3A`.
    pub fn uri(&self, name: &str) -> String {
        let path = self
            .path(name)
            .to_str()
            .unwrap()
            .replace(MAIN_SEPARATOR_STR, "/");
        let host_and_path = match (path.strip_prefix("//"), path.split_once(":/")) {
            (Some(on_share), _) => on_share.into(),
            (None, Some((drive, rest))) => format!("/{}:/{rest}", drive.to_lowercase()),
            (None, None) => path.clone(),
        };
        let escape = |byte: u8| {
            if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
                char::from(byte).to_string()
            } else {
                format!("%{byte:02X}")
            }
        };
        let escaped: String = host_and_path.bytes().map(escape).collect();
        format!("file://{escaped}")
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
        if !command.get_envs().any(|(name, _)| name == "CLICOLOR_FORCE") {
            command.env_remove("CLICOLOR_FORCE");
        }
        let output = command.current_dir(self.0.path()).output().unwrap();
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
