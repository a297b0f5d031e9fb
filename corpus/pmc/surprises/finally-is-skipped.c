// A clause that throws or jumps skips its own `finally`.
int main() {
    try { throw First; } catch (First) { return 3; } finally { puts("not printed"); }
}
