// `p + 1` is one byte on, and `p[1]` is one word on, whatever the type says.
int main() {
    char* text = "abcdefghij";
    printf("%c %c\n", *(text + 1), text[1]);
}
