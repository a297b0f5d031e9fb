// What each conversion stores, what it leaves unread, and what the call gives.
#ifndef MCC
#include <stdio.h>
#include <stdlib.h>
#endif

void number(char* text, char* format) {
    long value = -1;
    int count = sscanf(text, format, &value);
    printf("%s on \"%s\": %d, %lx\n", format, text, count, value);
}

void string(char* text, char* format) {
    char* value = calloc(16, 1);
    int count = sscanf(text, format, value);
    printf("%s on \"%s\": %d, \"%s\"\n", format, text, count, value);
}

int main() {
    number(" 12", "%d"); number("12", "%hhd"); number("-12", "%2ld"); number("99999999999999999999", "%ld");
    number("0x1f", "%li"); number("017", "%li"); number("-1", "%lu"); number("fF", "%lx"); number("+", "%ld");
    number("", "%d"); number("  ", "%d"); number("1 2", "%*d%ld"); number("a5", "b%d"); number(" %5", "%%%ld");
    string(" ab cd", "%s"); string("abcd", "%3s"); string(" ab", "%2c"); string("a-c]d", "%[]a-c-]");
    string("key=value", "%[^=]"); string("=", "%[^=]");
    long first = 0;
    int count = scanf("%ld,%ld", &first, &first);
    printf("%d %ld %c\n", count, first, getchar());
    return 0;
}
