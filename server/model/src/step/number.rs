//! Reads the digits of an id, eight at once, with the arithmetic of one integer.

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
