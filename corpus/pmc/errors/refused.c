int main() {
    system("true");
}
