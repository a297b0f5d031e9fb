int main() {
    int squares[10];
}
