// The library gets no slack, so the zero after the block does not end the string.
int main() {
    char* text = malloc(3);
    memcpy(text, "abc", 3);
    puts(text);
}
