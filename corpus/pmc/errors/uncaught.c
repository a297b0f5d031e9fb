int main() {
    try { throw Empty("the queue"); } catch (Full) {} finally { puts("cleaned up"); }
}
