// Operands and arguments go from right to left, except around `>` and `>=`.
int say(int c) { return putchar(c); }

int main() {
    say('a') + say('b');
    say('c') < say('d');
    say('e') > say('f');
    printf("\n", say('g'), say('h'));
}
