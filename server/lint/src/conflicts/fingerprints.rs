//! A set of fingerprints, with a quick way to tell that it shares none with a specification.

use rustc_hash::FxHashSet;

/// One bit for each of some fingerprints. Two lists that share no bit share no fingerprint.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Bits(u128);

impl Bits {
    pub fn of(fingerprints: &[u64]) -> Bits {
        let bit = |fingerprint: &u64| 1 << (fingerprint % u64::from(u128::BITS));
        Bits(fingerprints.iter().map(bit).fold(0, |all, bit| all | bit))
    }
}

#[derive(Default)]
pub(super) struct Fingerprints {
    all: FxHashSet<u64>,
    bits: Bits,
}

impl Fingerprints {
    pub fn add(&mut self, fingerprints: &[u64]) {
        self.all.extend(fingerprints);
        self.bits.0 |= Bits::of(fingerprints).0;
    }

    pub fn may_share_any(&self, bits: Bits) -> bool {
        self.bits.0 & bits.0 != 0
    }

    pub fn shares_any(&self, fingerprints: &[u64]) -> bool {
        fingerprints.iter().any(|one| self.all.contains(one))
    }
}
