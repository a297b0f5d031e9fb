int* counter() { int count = 1; return &count; }

int main() {
    return *counter();
}
