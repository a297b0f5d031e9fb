// Flags, widths, precisions and lengths.
#ifndef MCC
#include <stdio.h>
#include <stdlib.h>
#endif

void show(char* format, long value) {
    printf("%s=[", format);
    printf("] %d\n", printf(format, value));
}

int main() {
    show("%d", 0x1ffffffffL); show("%ld", 0x1ffffffffL); show("%hd", 40000); show("%hhu", -1); show("%zu", -1);
    show("%+05d", 42); show("% d", 42); show("%-+6d", -42); show("%08.3d", 42); show("%.0d", 0); show("%+.0d", 0);
    show("%#o", 8); show("%#o", 0); show("%#.0o", 0); show("%#x", 0); show("%#010X", 255); show("%llx", -1);
    show("%3c", 321); show("%p", 0); show("%-8p", 255); show("%s", 0); show("%.3s", 0); show("%5%", 0);
    printf("[%*d] [%-*.*s] [%.*d]\n", -4, 7, 5, 2, "text", -1, 0);
    char* buffer = malloc(4);
    int length = snprintf(buffer, 4, "%s-%d", "ab", 123);
    printf("%d %s %d\n", length, buffer, snprintf(0, 0, "%100d", 1));
    return 0;
}
