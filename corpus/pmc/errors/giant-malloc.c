// What no machine has is NULL; what this run may not have is a limit.
int main() {
    printf("%p\n", malloc(1 << 47));
    malloc(1 << 46);
}
