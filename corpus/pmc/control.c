// Each way for a flag to cross a loop, a switch and a try.
void name(int n) {
    switch (n) {
    case 0: printf("none "); break;
    case 1: printf("one "); return;
    case -1: printf("minus ");
    default: printf("other ");
    }
}

int kept() {
    try { return 1; } finally { printf("kept "); }
}

int replaced() {
    try { throw Lost; } finally { return 2; }
}

int main() {
    for (int n = -1; ; n++) {
        if (n == 2) continue;
        if (n == 4) break;
        name(n);
    }
    try { printf("%d ", kept()); } finally { printf("%d\n", replaced()); }
    try { assert(kept() == 2); } catch (AssertionFailure where) { puts(strrchr(where, ':')); }
}
