//! Dart for semlab, lowered to the Dart Kernel CESK machine.
