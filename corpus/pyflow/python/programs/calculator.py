class ParseError(Exception):
    def __init__(self, what, at):
        super().__init__(f"{what} at token {at}")
        self.at = at

class Parser:
    def __init__(self, text):
        for symbol in "+-*/()":
            text = text.replace(symbol, " " + symbol + " ")
        self.tokens, self.at = text.split() + ["end"], 0

    def take(self, *wanted):
        token = self.tokens[self.at]
        if token in wanted:
            self.at += 1
            return token

    def atom(self):
        if self.take("-"):
            return -self.atom()
        if self.take("("):
            value = self.total()
            if not self.take(")"):
                raise ParseError("no closing bracket", self.at)
            return value
        try:
            value = int(self.tokens[self.at])
        except ValueError:
            raise ParseError("no number", self.at) from None
        self.at += 1
        return value

    def product(self):
        value = self.atom()
        while True:
            op = self.take("*", "/")
            if op is None:
                return value
            value = value * self.atom() if op == "*" else value // self.atom()

    def total(self):
        value = self.product()
        while self.tokens[self.at] in ("+", "-"):
            value += (1 if self.take("+", "-") == "+" else -1) * self.product()
        return value

for text in ["1+2*3", "(8-2)*-(3+4)/5", "2*(3", "4+*", "1/(2-2)"]:
    try:
        print(text, "=", Parser(text).total())
    except ParseError as e:
        print(text, "->", e)
    except ArithmeticError:
        print(text, "-> undefined")
