use proptest::prelude::*;
use semlab_core::Int;

fn near_the_edges() -> impl Strategy<Value = i64> {
    prop_oneof![-3..=3_i64, any::<i64>(), Just(i64::MIN), Just(i64::MAX)]
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn arithmetic_agrees_with_wider_integers(a in near_the_edges(), b in near_the_edges()) {
        let (x, y, wide_a, wide_b) = (Int::from(a), Int::from(b), i128::from(a), i128::from(b));
        let text = |n: Option<Int>| n.map(|n| n.to_string());
        let wide = |n: Option<i128>| n.map(|n| n.to_string());
        prop_assert_eq!(text(x.plus(&y).ok()), wide(Some(wide_a + wide_b)));
        prop_assert_eq!(text(x.minus(&y).ok()), wide(Some(wide_a - wide_b)));
        prop_assert_eq!(text(x.times(&y).ok()), wide(Some(wide_a * wide_b)));
        prop_assert_eq!(text(x.quotient(&y)), wide(wide_a.checked_div(wide_b)));
        prop_assert_eq!(text(x.remainder(&y)), wide(wide_a.checked_rem(wide_b)));
        let floor_remainder = (b != 0).then(|| (wide_a % wide_b + wide_b) % wide_b);
        prop_assert_eq!(text(x.floor_remainder(&y)), wide(floor_remainder));
        prop_assert_eq!(text(x.floor_quotient(&y)), wide(floor_remainder.map(|rest| (wide_a - rest) / wide_b)));
    }
}

#[test]
fn a_result_that_fits_again_equals_the_small_integer() {
    let large = Int::from(i64::MAX).plus(&1.into()).unwrap();
    assert_eq!(large.minus(&1.into()).unwrap(), Int::from(i64::MAX));
    assert!(large > Int::from(i64::MAX));
}

#[test]
fn a_long_numeral_is_read_whole() {
    let digits = "9000000017".repeat(1234);
    assert_eq!(Int::parse(&digits, 10).unwrap().to_string(), digits);
    assert_eq!(Int::parse("-1", 10), None);
}
