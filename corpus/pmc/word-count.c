// Counts the lines, words and bytes of a file or of standard input, and lists the commonest words.
// To read a file, grant its folder: semlab run word-count.c --allow-dir texts -- texts/poem.txt
#define LONGEST 63
#define LISTED 3
#define SET_BYTE(p, c) (*(p) = *(p) & ~BYTE | (c))

// Each entry is two words: a string and its count.
#define ENTRY (2 * QSIZE)
int* entries;
int distinct;

void tally(char* word) {
    for (int i = 0; i < distinct; i++) {
        int* entry = entries + i * ENTRY;
        if (strcmp(entry[0], word) == 0) return entry[1]++;
    }
    entries = realloc(entries, ++distinct * ENTRY);
    entries[2 * distinct - 2] = strdup(word);
    entries[2 * distinct - 1] = 1;
}

int commonest_first(int* a, int* b) {
    return a[1] != b[1] ? b[1] - a[1] : strcmp(a[0], b[0]);
}

int main(int argc, char** argv) {
    int* file = argc > 1 ? fopen(argv[1], "r") : stdin;
    if (file == NULL) {
        perror(argv[1]);
        exit(1);
    }
    char* word = malloc(LONGEST + 1);
    int lines, words, bytes, length, c;
    do {
        c = fgetc(file);
        bytes += c != EOF;
        lines += c == '\n';
        if (c != EOF && !isspace(c)) {
            if (length < LONGEST) SET_BYTE(word + length, tolower(c)), length++;
        } else if (length > 0) {
            SET_BYTE(word + length, 0);
            tally(word);
            words++, length = 0;
        }
    } while (c != EOF);
    fclose(file);
    printf("%d %d %d\n", lines, words, bytes);
    qsort(entries, distinct, ENTRY, commonest_first);
    for (int i = 0; i < distinct && i < LISTED; i++) printf("%4d %s\n", entries[2 * i + 1], entries[2 * i]);
}
