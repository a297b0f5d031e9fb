// Cursors are words, so a function can walk its arguments twice; and functions are values.
int add(int a, int b) { return a + b; }
int larger(int a, int b) { return a > b ? a : b; }

int fold(int combine(), int count, ...) {
    int cursor, result;
    va_start(cursor);
    int again = cursor;
    while (count--) result = combine(result, va_arg(cursor));
    printf("from %d: ", va_arg(again));
    return result;
}

int main(int argc, char** argv) {
    printf("%d\n", fold(add, 3, 4, 9, atoi(argv[1])));
    printf("%d\n", fold(&larger, 3, 4, 9, atoi(argv[1])));
    return argc;
}
