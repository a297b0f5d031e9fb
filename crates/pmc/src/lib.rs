//! ±C for semlab: the extended C-- of the Cocass compiler.
