//! Looks at many bytes at once, with the vector instructions that every processor has.
//!
//! Most records and strings are too short for a call to `memchr` to pay.

use wide::u8x16;

/// One bit for each byte of a window. The lowest bit is for the first byte.
pub(super) type Marks = u64;

/// 16, 32 or 64 bytes.
#[derive(Clone, Copy)]
pub(super) struct Window<'a, const SIZE: usize>(pub &'a [u8; SIZE]);

impl<'a, const SIZE: usize> Window<'a, SIZE> {
    /// `None` if too few bytes are left.
    #[inline(always)]
    pub fn at(bytes: &'a [u8], start: usize) -> Option<Self> {
        bytes.get(start..)?.first_chunk().map(Window)
    }

    #[inline(always)]
    pub fn any_of<const N: usize>(self, wanted: [u8; N]) -> Marks {
        self.marks(|lanes, _| any_of(lanes, wanted))
    }

    /// Marks the wanted bytes, and those in the ranges, which are given by their first and last.
    #[inline(always)]
    pub fn any_of_or_in<const N: usize, const M: usize>(
        self,
        wanted: [u8; N],
        ranges: [[u8; 2]; M],
    ) -> Marks {
        self.marks(|lanes, _| {
            let mut hits = any_of(lanes, wanted);
            for [first, last] in ranges {
                let distance = lanes - u8x16::splat(first);
                hits |= distance.min(u8x16::splat(last - first)).simd_eq(distance);
            }
            hits
        })
    }

    /// How many bytes the two have in common at their start.
    #[inline(always)]
    pub fn common_start(self, other: &[u8; SIZE]) -> usize {
        let (others, _) = other.as_chunks();
        let same = self.marks(|lanes, index| lanes.simd_eq(u8x16::new(others[index])));
        same.trailing_ones() as usize
    }

    #[inline(always)]
    fn marks(self, test: impl Fn(u8x16, usize) -> u8x16) -> Marks {
        let mut marks = 0;
        for (index, &lanes) in self.0.as_chunks().0.iter().enumerate() {
            marks |= Marks::from(test(u8x16::new(lanes), index).to_bitmask()) << (16 * index);
        }
        marks
    }
}

#[inline(always)]
fn any_of<const N: usize>(lanes: u8x16, wanted: [u8; N]) -> u8x16 {
    let mut hits = u8x16::splat(0);
    for byte in wanted {
        hits |= lanes.simd_eq(u8x16::splat(byte));
    }
    hits
}

/// The place of the first mark.
#[inline(always)]
pub(super) fn first(marks: Marks) -> Option<usize> {
    (marks != 0).then(|| marks.trailing_zeros() as usize)
}

/// The places of all marks, in order.
#[inline(always)]
pub(super) fn places(mut marks: Marks) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let place = first(marks)?;
        marks &= marks - 1;
        Some(place)
    })
}

/// Marks all from the first mark up to the second, from the third up to the fourth, and so on.
#[inline(always)]
pub(super) fn between_pairs(mut marks: Marks) -> Marks {
    for distance in [1, 2, 4, 8, 16, 32] {
        marks ^= marks << distance;
    }
    marks
}

/// The place of the first of the wanted bytes at or after `start`, where that is likely to be near.
#[inline(always)]
pub(super) fn find<const N: usize>(wanted: [u8; N], bytes: &[u8], start: usize) -> Option<usize> {
    let mut at = start;
    while let Some(window) = Window::<16>::at(bytes, at) {
        match first(window.any_of(wanted)) {
            Some(place) => return Some(at + place),
            None => at += 16,
        }
    }
    (at..bytes.len()).find(|&at| wanted.iter().any(|&byte| byte == bytes[at]))
}
