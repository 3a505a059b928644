//! Reads, writes and compares numbers.

use ids_syntax::is_space;

pub fn number(text: &str) -> Option<f64> {
    let is_in_number = |byte: u8| byte.is_ascii_digit() || b"+-.eE".contains(&byte);
    match text.trim_matches(is_space) {
        "INF" | "+INF" => Some(f64::INFINITY),
        "-INF" => Some(f64::NEG_INFINITY),
        "NaN" => Some(f64::NAN),
        // Rust alone would also take `inf` and `infinity`.
        trimmed if trimmed.bytes().all(is_in_number) => trimmed.parse().ok(),
        _ => None,
    }
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// IDS's equality of real numbers, ends included.
pub fn is_within_tolerance(wanted: f64, found: f64) -> bool {
    // The last factor absorbs the rounding of decimals that lie exactly on an end.
    let tolerance = (wanted.abs() * 1e-6 + 1e-6) * (1.0 + 1e-9);
    wanted == found || (wanted.is_finite() && (found - wanted).abs() <= tolerance)
}

/// The shortest text that reads back as the number.
pub fn write_number(number: f64) -> String {
    let is_everyday = number == 0.0 || (1e-7..1e15).contains(&number.abs());
    if is_everyday {
        // Adding zero turns -0 into 0.
        format!("{}", number + 0.0)
    } else {
        format!("{number:e}")
    }
}

/// A number with at most `significant` digits, which hides the noise of binary arithmetic.
pub fn round(number: f64, significant: usize) -> f64 {
    format!("{number:.*e}", significant - 1)
        .parse()
        .unwrap_or(number)
}

/// How many digits a number has in all, and how many after the point.
pub(crate) struct Digits {
    pub total: usize,
    pub fraction: usize,
}

pub(crate) fn digits(number: f64) -> Digits {
    let written = number.abs().to_string();
    let (whole, fraction) = written.split_once('.').unwrap_or((&written, ""));
    let total = whole.trim_start_matches('0').len() + fraction.len();
    Digits {
        total: total.max(1),
        fraction: fraction.len(),
    }
}
