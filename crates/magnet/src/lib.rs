//! MAGNET for semlab: mutable expressions, generators and exceptions.
