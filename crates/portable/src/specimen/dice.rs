//! Random choices.

/// A source of random choices (SplitMix64) that depends on its seed alone, not on the machine or on a crate's version.
#[derive(Clone, Debug)]
pub struct Dice(u64);

impl Dice {
    /// The dice for item number `stream` of the series that `seed` names.
    pub fn new(seed: u64, stream: u64) -> Self {
        Self(Self(Self(seed).roll() ^ stream).roll())
    }

    /// Any 64-bit number.
    pub fn roll(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ (mixed >> 31)
    }

    /// A number below `bound`; 0 if `bound` is 0.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u128::from(self.roll()) * bound as u128) >> 64) as usize
    }

    /// One of `items`, unless there are none.
    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        items.get(self.below(items.len()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every seed's programs change if this does.
    #[test]
    fn the_stream_is_splitmix64() {
        let mut dice = Dice(0);
        assert_eq!([dice.roll(), dice.roll()], [0xE220_A839_7B1D_CDAF, 0x6E78_9E6A_A1B9_65F4]);
    }
}
