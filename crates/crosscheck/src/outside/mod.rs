//! Does an outside implementation agree with the rules?
