use std::path::Path;

use ids_model::{CodePage, Model, Options};
use ids_schema::{ClassSet, Version};
use indicatif::{ProgressBar, ProgressStyle};

use crate::files;

/// A smaller model is read before anyone could see a bar.
const LARGE: u64 = 20 << 20;

/// Loads a model, with a bar if it is large and standard error is a terminal.
pub(super) fn load(
    path: &Path,
    code_page: Option<CodePage>,
    geometry: &(dyn Fn(Version) -> ClassSet + Sync),
) -> Result<Model, String> {
    let bar = std::sync::OnceLock::new();
    let start = |total| {
        let style = ProgressStyle::with_template("Reading {msg} {wide_bar} {bytes}/{total_bytes}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        ProgressBar::new(total)
            .with_style(style)
            .with_message(ids_report::printable(
                &path.file_name().unwrap_or_default().to_string_lossy(),
            ))
    };
    let progress = |read, total| {
        if total > LARGE {
            bar.get_or_init(|| start(total)).set_position(read);
        }
    };
    let model = files::load_model(
        path,
        code_page,
        &Options {
            geometry,
            progress: &progress,
            ..Options::default()
        },
    );
    bar.get().inspect(|bar| bar.finish_and_clear());
    model
}
