//! A workbook whose long sheets wait on disk, so that memory does not grow with their rows.

use std::io::{self, Write};
use std::panic::{self, AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Once;
use std::thread;

use rust_xlsxwriter::{Workbook, Worksheet, XlsxError};

use crate::sentences;

/// Excel counts the length of a cell in UTF-16 units.
const MAX_CELL_LENGTH: usize = 32_767;

/// Writes the workbook that `fill` makes.
pub fn workbook(
    out: &mut dyn Write,
    fill: impl FnOnce(&mut Workbook) -> Result<(), XlsxError>,
) -> io::Result<()> {
    let write = || {
        let mut book = Workbook::new();
        fill(&mut book).map_err(failure)?;
        save(book, out)
    };
    // The library panics if it cannot write to its temporary files.
    hide_panics_of_library();
    let out_of_room = |_| Err(io::Error::other(sentences::no_room(&std::env::temp_dir())));
    catch_unwind(AssertUnwindSafe(write)).unwrap_or_else(out_of_room)
}

/// They become errors, so their own messages would only alarm.
fn hide_panics_of_library() {
    static ONCE: Once = Once::new();
    ONCE.call_once(|| {
        let print = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            let file = panic.location().map_or("", |location| location.file());
            if !file.contains("rust_xlsxwriter") {
                print(panic);
            }
        }));
    });
}

/// A sheet whose rows must be written in order. They go to a temporary file that has no name, or
/// stay in memory if no such file can be made.
pub(super) fn long_sheet(book: &mut Workbook) -> Worksheet {
    let on_disk = book.new_worksheet_with_constant_memory();
    on_disk.unwrap_or_else(|_| Worksheet::new())
}

/// The library wants an output that can move to another thread, so it gets one end of a pipe.
fn save(mut book: Workbook, out: &mut dyn Write) -> io::Result<()> {
    let (mut reader, writer) = io::pipe()?;
    thread::scope(|scope| {
        let saving = scope.spawn(move || book.save_to_writer(io::BufWriter::new(writer)));
        let copied = io::copy(&mut reader, out);
        // If the output has failed, the other thread must still come to its end.
        io::copy(&mut reader, &mut io::sink())?;
        let saved = saving.join().unwrap_or_else(|panic| resume_unwind(panic));
        copied.and(saved.map_err(failure))
    })
}

fn failure(error: XlsxError) -> io::Error {
    io::Error::other(sentences::cannot_write(error))
}

/// As much of a text as a cell can hold.
pub fn fitted(text: &str) -> String {
    if text.len() <= MAX_CELL_LENGTH || text.encode_utf16().count() <= MAX_CELL_LENGTH {
        return text.into();
    }
    let mut length = 0;
    let leaves_room = |letter: &char| {
        length += letter.len_utf16();
        length < MAX_CELL_LENGTH
    };
    text.chars().take_while(leaves_room).chain(['…']).collect()
}
