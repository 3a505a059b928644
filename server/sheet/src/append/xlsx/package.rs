//! Reads the parts of a workbook's zip file, and writes it again with some of them changed.

use std::io::{Cursor, Read, Write};

use ids_syntax::{Document, Edit, FileEncoding, Node, apply_edits, decode};
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::append::sentences::unusual_part;
use crate::sentences::damaged;

/// The workbook has been read before, so its size is within the limits.
pub(super) struct Package<'a>(ZipArchive<Cursor<&'a [u8]>>);

/// A part whose XML is sound.
pub(super) struct Part {
    pub path: String,
    index: usize,
    xml: Document,
    encoding: FileEncoding,
}

pub(super) struct Relation {
    pub id: String,
    /// The last word of its type, such as `table`.
    pub kind: String,
    /// From the top of the package.
    pub target: String,
}

/// The index of a part, and its new content.
pub(super) type Changed = (usize, Vec<u8>);

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Package<'a>, String> {
        let archive = ZipArchive::new(Cursor::new(bytes));
        Ok(Package(
            archive.map_err(|error| damaged(error).to_string())?,
        ))
    }

    pub fn part(&mut self, path: &str) -> Result<Part, String> {
        self.read(path).ok_or_else(|| unusual_part(path))
    }

    /// What a part refers to. The empty path stands for the package itself.
    pub fn relations(&mut self, path: &str) -> Result<Vec<Relation>, String> {
        let (folder, name) = path.rsplit_once('/').unwrap_or(("", path));
        let list_path = resolve(folder, &format!("_rels/{name}.rels"));
        if self.index_of(&list_path).is_none() {
            return Ok(Vec::new());
        }
        let relation = |node: Node| {
            let kind = node.attribute("Type")?.value();
            Some(Relation {
                id: node.attribute("Id")?.value().into(),
                kind: kind.rsplit('/').next()?.into(),
                target: resolve(folder, &node.attribute("Target")?.value()),
            })
        };
        let list = self.part(&list_path)?;
        Ok(list.root().elements().filter_map(relation).collect())
    }

    /// The other parts are copied without being unzipped.
    pub fn with_parts(mut self, changed: &[Changed]) -> Result<Vec<u8>, String> {
        self.write(changed)
            .map_err(|error| damaged(error).to_string())
    }

    fn write(&mut self, changed: &[Changed]) -> ZipResult<Vec<u8>> {
        let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
        writer.set_raw_comment(self.0.comment().into())?;
        for index in 0..self.0.len() {
            let old = self.0.by_index_raw(index)?;
            match changed.iter().find(|(changed, _)| *changed == index) {
                Some((_, content)) => {
                    writer.start_file(old.name()?, SimpleFileOptions::default())?;
                    writer.write_all(content)?;
                }
                None => writer.raw_copy_file(old)?,
            }
        }
        Ok(writer.finish()?.into_inner())
    }

    /// The names of parts are the same in any letter case.
    fn index_of(&self, path: &str) -> Option<usize> {
        let mut names = self.0.file_names();
        names.position(|name| name.is_ok_and(|name| name.eq_ignore_ascii_case(path)))
    }

    fn read(&mut self, path: &str) -> Option<Part> {
        let index = self.index_of(path)?;
        let mut bytes = Vec::new();
        self.0.by_index(index).ok()?.read_to_end(&mut bytes).ok()?;
        let (text, encoding) = decode(&bytes).ok()?;
        Some(Part {
            path: path.into(),
            index,
            xml: parse_soundly(text)?,
            encoding,
        })
    }
}

impl Part {
    pub fn root(&self) -> Node<'_> {
        self.xml.frame().root().expect("a sound part has a root")
    }

    pub fn edited(&self, edits: &[Edit]) -> Result<Changed, String> {
        let xml = parse_soundly(apply_edits(self.xml.text(), edits));
        let xml = xml.ok_or_else(|| unusual_part(&self.path))?;
        Ok((self.index, self.encoding.encode(xml.text())))
    }
}

fn parse_soundly(text: String) -> Option<Document> {
    let xml = Document::parse(text);
    let is_sound = xml.errors().next().is_none() && xml.frame().root().is_some();
    is_sound.then_some(xml)
}

/// The path of a target that is written in a part of this folder.
fn resolve(folder: &str, target: &str) -> String {
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            name => steps.push(name),
        }
    }
    steps.join("/")
}
