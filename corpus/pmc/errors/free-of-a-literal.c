int main() {
    free("text");
}
