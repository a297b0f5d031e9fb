//! The additive generator behind glibc's `rand`.

const LAG: usize = 31;
const SHORT_LAG: usize = 3;
/// How many sums are thrown away after seeding.
const WARM_UP: usize = 310;

/// The last 31 terms of `r[i] = r[i - 31] + r[i - 3]`, with `r[i]` kept at `i % 31`.
#[derive(Clone)]
pub(super) struct Random {
    terms: [u32; LAG],
    next: usize,
}

impl Random {
    pub(super) fn seeded(seed: i32) -> Self {
        let mut term = if seed == 0 { 1 } else { i64::from(seed) };
        let terms = std::array::from_fn(|_| {
            let this = term as u32;
            term = (16_807 * term).rem_euclid(2_147_483_647);
            this
        });
        // The next three terms repeat the first three, which are in their places already.
        let mut random = Self { terms, next: SHORT_LAG };
        (0..WARM_UP).for_each(|_| _ = random.draw());
        random
    }

    pub(super) fn draw(&mut self) -> u32 {
        let term = self.terms[self.next].wrapping_add(self.terms[(self.next + LAG - SHORT_LAG) % LAG]);
        self.terms[self.next] = term;
        self.next = (self.next + 1) % LAG;
        term >> 1
    }
}
