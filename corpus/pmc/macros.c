// Rescanning, `#`, `##` and conditions, as a C preprocessor has them.
#ifndef MCC
#include <stdio.h>
#endif
#define SPELL(...) #__VA_ARGS__
#define SHOW(...) puts(SPELL(__VA_ARGS__))
#define JOIN(a, b) a ## b
#define JOIN3(a, b, c) a ## b ## c
#define TWICE(f, x) f(f(x))
#define WRAP(x) [x]
#define SELF SELF + 1
#define PING(x) x PONG
#define PONG(x) PING(x)
#define NOTHING
#define LOG(format, ...) log(format, ## __VA_ARGS__)
#define LONG one \
    two

int main() {
    puts(SPELL(  a   +b /* gone */ "q\n" '\'' ));
    SHOW(JOIN(x, 1) JOIN(, y) JOIN(z,) JOIN3(1, , 3) JOIN(<, <=));
    SHOW(TWICE(WRAP, SELF) WRAP);
    SHOW(PING(1)(2)(3));
    SHOW(WRAP(NOTHING) WRAP((a, b)) LONG);
    SHOW(LOG(f) LOG(f, 1, 2));
    printf("%d\n",
           __LINE__);
#if defined NOTHING && (2 && 3) == 1 && !UNKNOWN && (1 || 1 / 0)
    puts("taken");
#elif 1 / 0
    it's skipped, so anything goes: @
#else
#error skipped too
#endif
}
