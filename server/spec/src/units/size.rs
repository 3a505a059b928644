//! Does the arithmetic of units.

/// The powers of m, kg, s, A, K, mol, cd and rad, and of the levels dB and pH.
type Dimension = [i32; 10];

/// What a unit measures, and how much of that it is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Size {
    pub dimension: Dimension,
    /// How many SI units make one of it.
    pub factor: f64,
    /// Its zero in SI. Only a temperature that stands alone has one.
    pub zero: f64,
    /// Whether it is one symbol, and no product or power.
    pub is_symbol: bool,
}

impl Size {
    pub const ONE: Size = Size {
        dimension: [0; 10],
        factor: 1.0,
        zero: 0.0,
        is_symbol: true,
    };

    /// The SI unit with these powers of the first base units.
    pub fn of(powers: &[i32]) -> Size {
        let mut size = Size::ONE;
        size.dimension[..powers.len()].copy_from_slice(powers);
        size
    }

    pub fn scaled(mut self, factor: f64) -> Size {
        self.factor *= factor;
        self
    }

    pub fn counting_from(self, zero: f64) -> Size {
        Size { zero, ..self }
    }

    pub fn times(self, other: Size) -> Size {
        Size {
            dimension: std::array::from_fn(|base| self.dimension[base] + other.dimension[base]),
            factor: self.factor * other.factor,
            zero: 0.0,
            is_symbol: false,
        }
    }

    pub fn power(self, exponent: i32) -> Size {
        Size {
            dimension: self.dimension.map(|power| power * exponent),
            factor: self.factor.powi(exponent),
            zero: 0.0,
            is_symbol: false,
        }
    }
}
