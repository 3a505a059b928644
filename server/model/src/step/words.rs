//! Looks at eight or sixteen bytes at once with the arithmetic of one integer.
//!
//! Ids, names and most strings are too short for a call to a vector search to pay.

/// Where `wanted` first stands among 16 bytes.
#[inline]
pub(super) fn find(wanted: u8, bytes: &[u8; 16]) -> Option<usize> {
    const ONES: u128 = u128::MAX / 255;
    let zero_at_wanted = u128::from_le_bytes(*bytes) ^ (ONES * u128::from(wanted));
    // The subtraction borrows in the first byte that is zero, and so sets its highest bit.
    let marks = zero_at_wanted.wrapping_sub(ONES) & !zero_at_wanted & (ONES << 7);
    (marks != 0).then(|| marks.trailing_zeros() as usize / 8)
}

/// The number that `bytes` starts with, and how many digits it has.
#[inline]
pub(super) fn leading_number(bytes: &[u8]) -> Option<(u64, usize)> {
    const ONES: u64 = u64::MAX / 255;
    let (mut number, mut length) = (0u64, 0);
    // Eight bytes are taken at once, and any further digits one by one.
    if let Some(chunk) = bytes.first_chunk() {
        let digits = u64::from_le_bytes(*chunk) ^ (ONES * u64::from(b'0'));
        // Adding 0x76 sets the highest bit of each byte that is more than nine.
        let above_nine = (digits.wrapping_add(ONES * 0x76) | digits) & (ONES << 7);
        length = above_nine.trailing_zeros() as usize / 8;
        // With the digits at the top, neighbours are joined into twos, fours and then all eight.
        number = digits.checked_shl(64 - 8 * length as u32)?;
        number = (number * 10 + (number >> 8)) & 0x00FF_00FF_00FF_00FF;
        number = (number * 100 + (number >> 16)) & 0x0000_FFFF_0000_FFFF;
        number = (number * 10_000 + (number >> 32)) & 0xFFFF_FFFF;
        if length < 8 {
            return Some((number, length));
        }
    }
    while let Some(digit) = bytes.get(length).filter(|byte| byte.is_ascii_digit()) {
        number = number.checked_mul(10)?.checked_add((digit - b'0').into())?;
        length += 1;
    }
    (length > 0).then_some((number, length))
}
