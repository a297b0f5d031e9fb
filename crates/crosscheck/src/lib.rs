//! Generates, compares, shrinks and blames programs for semlab.
