int main() {
    return sizeof(int);
}
