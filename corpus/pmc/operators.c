// Every operator, on variables and through memory.
int limit = 1 << 4 | 1;
char* format = "%ld %ld %ld %ld\n";

int main() {
    int a = -7, b = 2;
    printf(format, a + b, a - b, a * b, -a);
    printf(format, a / b, a % b, a >> 1, b << 65);
    printf(format, a & 12, a | b, a ^ b, ~a);
    printf(format, a < b, b <= a, a == a, a != a);
    printf(format, 0x7fffffffffffffff + 1, (1 << 63) / -1, 010 + 089, limit);
    int* p = &*malloc(2 * QSIZE);
    p[1] = 5;
    *p = p[1]++;
    p[0] *= --p[1];
    b--, ++a;
    printf(format, *p, *(p + QSIZE), a, b);
}
