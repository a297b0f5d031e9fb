int main() {
    printf("%d and %d\n", 1);
}
