//! Do the languages agree with each other?
