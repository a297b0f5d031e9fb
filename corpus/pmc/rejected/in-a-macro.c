// The error has the line of the macro's use.
#define BUMP() cuont++
int main() {
    int count;
    BUMP();
}
