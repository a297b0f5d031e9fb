// Strings, numbers from text, sorting, searching and random numbers.
#ifndef MCC
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif

void convert(char* text, int base) {
    char* end = 0;
    long value = strtol(text, &end, base);
    printf("%ld \"%s\"\n", value, end);
}

int by_last_digit(long* a, long* b) { return *a % 10 - *b % 10; }

int main() {
    convert(" -0x1Fg", 0); convert("0xg", 16); convert("zz!", 36); convert(" +", 10); convert("-99999999999999999999", 10);
    char* text = calloc(32, 1);
    strncpy(text, "ab", 8);
    strncat(strcat(text, "cab"), "cdef", 2);
    memmove(text + 1, text, 4);
    printf("%s %s %s %s\n", text, strchr(text, 'c'), strrchr(text, 'c'), strstr(text, "ab"));
    printf("%d %d\n", strchr(text, 0) == text + strlen(text), memchr(text, 'z', 32) == 0);
    long* numbers = calloc(9, 8);
    srand(2020);
    for (int i = 0; i < 9; i++) numbers[i] = rand() % 100;
    qsort(numbers, 9, 8, by_last_digit);
    for (int i = 0; i < 9; i++) printf("%ld ", numbers[i]);
    for (long key = 0; key < 10; key++) putchar(bsearch(&key, numbers, 9, 8, by_last_digit) ? '+' : '-');
    srand(-1);
    printf("\n%d\n", rand());
    return 0;
}
