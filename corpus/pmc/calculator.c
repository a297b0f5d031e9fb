// A calculator with the variables a to z, by recursive descent. An error abandons only its own line.
int next;
int* variables;

void advance() {
    do next = getchar(); while (next == ' ');
}

int accept(int c) {
    if (next != c) return false;
    advance();
    return true;
}

int atom() {
    if (accept('-')) return -power();
    if (accept('(')) {
        int value = sum();
        if (!accept(')')) throw Syntax("a bracket is not closed");
        return value;
    }
    if (islower(next)) {
        int* variable = &variables[next - 'a'];
        advance();
        return accept('=') ? *variable = sum() : *variable;
    }
    if (!isdigit(next)) throw Syntax("an operand is missing");
    int value;
    ungetc(next, stdin);
    scanf("%ld", &value);
    advance();
    return value;
}

int power() {
    int base = atom(), result = 1;
    if (!accept('^')) return base;
    for (int exponent = power(); exponent > 0; exponent--) result *= base;
    return result;
}

int divisor() {
    int value = power();
    if (value == 0) throw Undefined;
    return value;
}

int product() {
    int value = power();
    while (true) {
        switch (next) {
        case '*': advance(); value *= power(); break;
        case '/': advance(); value /= divisor(); break;
        case '%': advance(); value %= divisor(); break;
        default: return value;
        }
    }
}

int sum() {
    int value = product();
    while (true) {
        if (accept('+')) value += product();
        else if (accept('-')) value -= product();
        else return value;
    }
}

int main() {
    variables = calloc(26, QSIZE);
    for (advance(); next != EOF; advance()) {
        try {
            int value = sum();
            if (next != '\n') throw Syntax("the line goes on");
            printf("%ld\n", value);
        } catch (Syntax why) {
            printf("error: %s\n", why);
        } catch (Undefined) {
            puts("error: division by zero");
        } finally {
            while (next != '\n' && next != EOF) advance();
        }
    }
}
