int main() {
    int* p = (int*) malloc(8);
}
