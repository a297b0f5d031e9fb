int main() {
    return 3 − 1;
}
