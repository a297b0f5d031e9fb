// The next node is read from one that is gone.
int main() {
    int* list = calloc(2, QSIZE);
    for (; list != NULL; list = list[1]) free(list);
}
