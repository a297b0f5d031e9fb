// `malloc` counts bytes, and an index counts words.
int main() {
    int* squares = malloc(10);
    for (int i = 0; i < 10; i++) squares[i] = i * i;
}
