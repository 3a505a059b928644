//! The one line on standard error that shows the current step.
//!
//! The cursor rests at its start, and spaces rub it out. So it needs no control codes, and the `^C`
//! that a terminal echoes cannot push the cursor to another line.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, OnceLock, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use console::{Term, measure_text_width, truncate_str};
use ids_report::printable;

use crate::sentences::progress as sentences;

/// A run that is over by then shows nothing.
const DELAY: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(100);
const BAR_WIDTH: u64 = 20;
/// A narrower line has no bar, which would push out the title.
const MIN_WIDTH_FOR_BAR: usize = 70;
const SPINNER: [char; 4] = ['|', '/', '-', '\\'];

/// It is set by the first step, and holds nothing unless standard error is a terminal.
static LINE: OnceLock<Option<Mutex<Line>>> = OnceLock::new();
/// Apart from the line, so that work never waits for the terminal.
static DONE: AtomicU64 = AtomicU64::new(0);
static TOTAL: AtomicU64 = AtomicU64::new(0);

/// What a step counts.
#[derive(Clone, Copy)]
pub(super) enum Unit {
    Items,
    Bytes,
}

#[derive(Default)]
struct Line {
    step: Option<(String, Unit)>,
    /// How many have passed since the delay.
    ticks: usize,
    drawn_width: usize,
}

/// Tells whether steps are shown at all.
pub(super) fn is_shown() -> bool {
    let start = || {
        let is_terminal = io::stderr().is_terminal();
        let is_ticking = is_terminal && thread::Builder::new().spawn(keep_drawing).is_ok();
        is_ticking.then(Mutex::default)
    };
    LINE.get_or_init(start).is_some()
}

fn lock() -> Option<MutexGuard<'static, Line>> {
    let line = LINE.get()?.as_ref()?;
    Some(line.lock().unwrap_or_else(PoisonError::into_inner))
}

fn keep_drawing() {
    thread::sleep(DELAY);
    loop {
        if let Some(mut line) = lock() {
            line.ticks += 1;
            line.draw();
        }
        thread::sleep(TICK);
    }
}

/// Replaces the step. `total` is 0 if it is not known.
pub(super) fn begin(title: &str, unit: Unit, total: u64) {
    if is_shown()
        && let Some(mut line) = lock()
    {
        line.step = Some((printable(title), unit));
        DONE.store(0, Relaxed);
        TOTAL.store(total, Relaxed);
        line.draw();
    }
}

/// Threads may tell of their work out of order.
pub(super) fn advance(done: u64, total: u64) {
    DONE.fetch_max(done, Relaxed);
    TOTAL.store(total, Relaxed);
}

/// Ends the step.
pub fn clear() {
    if let Some(mut line) = lock() {
        line.step = None;
        line.replace_with("");
    }
}

/// For a process that is about to end. It does not wait for a terminal that takes no output.
pub fn clear_for_good() {
    let (cleared, has_cleared) = mpsc::channel();
    _ = thread::Builder::new().spawn(move || {
        if let Some(mut line) = lock() {
            line.replace_with("");
            std::mem::forget(line);
        }
        _ = cleared.send(());
    });
    _ = has_cleared.recv_timeout(Duration::from_secs(1));
}

/// Makes room for a message. The step comes back below it.
pub fn hide_during(write: impl FnOnce()) {
    let mut line = lock();
    if let Some(line) = &mut line {
        line.replace_with("");
    }
    write();
}

impl Line {
    fn draw(&mut self) {
        let Some((title, unit)) = self.step.as_ref().filter(|_| self.ticks > 0) else {
            return;
        };
        // Some terminals start a new line as soon as the last column is filled.
        let width = usize::from(Term::stderr().size().1).saturating_sub(1);
        let spinner = SPINNER[self.ticks % SPINNER.len()];
        let figures = figures(*unit, spinner, width >= MIN_WIDTH_FOR_BAR);
        let title = truncate_str(title, width.saturating_sub(figures.len()), "...");
        let text = format!("{title}{figures}");
        self.replace_with(&truncate_str(&text, width, ""));
    }

    fn replace_with(&mut self, text: &str) {
        let width = measure_text_width(text);
        if width > 0 || self.drawn_width > 0 {
            let spaces = " ".repeat(self.drawn_width.saturating_sub(width));
            _ = io::stderr().write_all(format!("\r{text}{spaces}\r").as_bytes());
        }
        self.drawn_width = width;
    }
}

fn figures(unit: Unit, spinner: char, has_bar: bool) -> String {
    let (done, total) = (DONE.load(Relaxed), TOTAL.load(Relaxed));
    if total == 0 {
        return match done {
            0 => format!(" {spinner}"),
            bytes => format!(" {} {spinner}", sentences::megabytes(bytes)),
        };
    }
    let done = done.min(total);
    let amount = match unit {
        Unit::Items => sentences::some_of(done, total),
        Unit::Bytes => sentences::some_of(sentences::megabytes(done), sentences::megabytes(total)),
    };
    if !has_bar {
        return format!(" {amount}");
    }
    let filled = "#".repeat((done * BAR_WIDTH / total) as usize);
    format!(" [{filled:-<width$}] {amount}", width = BAR_WIDTH as usize)
}
