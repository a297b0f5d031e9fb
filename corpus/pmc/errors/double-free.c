// `realloc` has freed the old block already.
int main() {
    int* old = malloc(QSIZE);
    realloc(old, 2 * QSIZE);
    free(old);
}
