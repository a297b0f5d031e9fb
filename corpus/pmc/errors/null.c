// A run-time error is no exception: neither clause runs.
int main() {
    int* p;
    try { p[2] = 1; } catch (_) { puts("caught"); } finally { puts("finally"); }
}
