int main() {
    int x = 1;
    {
        int x = 10, y = x, z = y;
        printf("%d %d %d\n", x, y, z);
    }
}
