//! A bar on standard error while a large model is read.

use std::path::Path;
use std::sync::OnceLock;

use ids_report::printable;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::sentences::files::reading;

/// A smaller model is read before anyone could see a bar.
const LARGE: u64 = 20 << 20;

/// Hears how many bytes are read. The bar shows only on a terminal, and goes when this is dropped.
pub(super) fn bar(model: &Path) -> impl Fn(u64, u64) + Sync + use<> {
    let title = printable(&reading(model));
    let bar = OnceLock::new();
    move |read, total| {
        if total > LARGE {
            bar.get_or_init(|| start(&title, total)).set_position(read);
        }
    }
}

fn start(title: &str, total: u64) -> ProgressBar {
    let style = ProgressStyle::with_template("{msg} {wide_bar} {bytes}/{total_bytes}");
    ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(title.to_owned())
        .with_finish(ProgressFinish::AndClear)
}
