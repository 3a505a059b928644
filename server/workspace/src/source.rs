//! An IDS as it lies on disk: its text, its encoding, and what `--fix` makes of it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use ids_lint::{Analysis, Selection};
use ids_syntax::{FileEncoding, apply_edits, decode, guess_code_page};

use crate::files::Files;
use crate::project::Project;
use crate::{reading, sentences};

/// An audited text that is ready to be opened as a document.
pub struct Source {
    pub(crate) path: Option<PathBuf>,
    pub(crate) project: Arc<Project>,
    pub(crate) analysis: Analysis,
    encoding: FileEncoding,
    /// What to tell the author if a fix takes the guess at the file's code page.
    guess_note: Option<String>,
}

/// A source after its fixes.
pub struct Mended {
    pub source: Source,
    /// The new content of the file.
    pub bytes: Vec<u8>,
    pub fixes: usize,
    pub guess_note: Option<String>,
}

impl Source {
    pub(crate) fn of_text(path: Option<PathBuf>, project: Arc<Project>, text: String) -> Source {
        let analysis = project.analyse(text);
        Source {
            path,
            project,
            analysis,
            encoding: FileEncoding::UTF_8,
            guess_note: None,
        }
    }

    /// Bytes that are no text give a source too, whose one diagnostic says so.
    pub(crate) fn read(
        files: &dyn Files,
        path: &Path,
        project: Arc<Project>,
    ) -> Result<Source, String> {
        let bytes = reading::read_bytes(files, path).map_err(|error| error.to_string())?;
        let sets = project.sets.clone();
        let (analysis, encoding, guess_note) = match decode(&bytes) {
            Ok((text, encoding)) => (project.analyse(text), encoding, None),
            Err(error) => match guess_code_page(&bytes) {
                Some(guess) => {
                    let note = sentences::read_as(path, &guess);
                    (
                        Analysis::of_guessed(&error, guess, sets),
                        FileEncoding::UTF_8,
                        Some(note),
                    )
                }
                None => (Analysis::of_undecodable(&error), FileEncoding::UTF_8, None),
            },
        };
        Ok(Source {
            path: Some(path.into()),
            project,
            analysis,
            encoding,
            guess_note,
        })
    }

    /// `None` if the selected fixes change nothing.
    pub fn mended(&self, selection: Selection) -> Option<Mended> {
        let (text, mut fixes) = self.analysis.fixed(&self.project.levels, selection);

        // Strict XML readers refuse a file that declares UTF-16 and is UTF-8, as some programs
        // write it.
        let is_ids = || {
            Analysis::new(text.clone(), self.project.sets.clone())
                .specifications()
                .len()
                > 0
        };
        let declaration = self.encoding.declaration_edit(&text);
        let declaration = declaration.filter(|_| selection == Selection::SafeAndUnsafe && is_ids());
        fixes += usize::from(declaration.is_some());
        if fixes == 0 {
            return None;
        }

        let text = apply_edits(&text, &declaration);
        let bytes = self.encoding.encode(&text);
        let source = Source::of_text(self.path.clone(), self.project.clone(), text);
        let source = Source {
            encoding: self.encoding,
            ..source
        };
        Some(Mended {
            source,
            bytes,
            fixes,
            guess_note: self.guess_note.clone(),
        })
    }
}
