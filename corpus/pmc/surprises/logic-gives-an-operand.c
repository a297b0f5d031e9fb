int main() {
    printf("%d %d %d\n", 2 && 3, 5 || 0, 0 || 5);
}
