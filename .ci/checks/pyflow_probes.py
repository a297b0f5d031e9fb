"""Prints a Python program that tries every operator, built-in and method of the subset on a grid of arguments.

Each probe prints its own text, and then its result or the class of its exception. The grid leaves out the
departures that docs/languages/pyflow.md lists, and whatever would exhaust memory.
"""

from collections.abc import Iterator
from itertools import product

HARNESS = """
class Plain:
    def __repr__(self): return "Plain()"
class Eq:
    def __init__(self, v): self.v = v
    def __eq__(self, other): return self.v == (other.v if isinstance(other, Eq) else other)
    def __lt__(self, other): return self.v < other.v if isinstance(other, Eq) else NotImplemented
    def __repr__(self): return "Eq(%r)" % (self.v,)
class Seq:
    def __len__(self): return 3
    def __getitem__(self, index): return [1, 2, 3][index]
    def __repr__(self): return "Seq()"
def show(x):
    return "iterator of %r" % list(x) if hasattr(x, "__next__") else repr(x)
def probe(text, run):
    try: result = show(run())
    except Exception as error: result = type(error).__name__
    print(text, "gives", result)
def after(x, change):
    return show(change(x)), x
"""


def words(text: str) -> list[str]:
    return text.split()


HUGE = "2**70"
VALUES = words(
    f"0 1 -3 7 True False None {HUGE} -{HUGE} '' 'a' '12' 'abcab' [] [1,2] [2,1,2] () (1,) (1,2) {{}} {{1:2}} range(3) "
    "range(5,0,-2) slice(1,2) Plain() Eq(1) [Eq(1),Eq(0)] Seq() [(1,2)] {1:2}.values() ValueError(1)"
)
SET_LIKE = words("{1:2}.keys() {1:2}.items()")
ARGUMENTS = words(f"0 2 -1 True None {HUGE} '' 'a' 'ab' [1] (1,2) {{1:2}} Eq(1) int")
BOUNDS = words(f"None 0 1 -1 2 -2 5 -7 {HUGE} -{HUGE}")
BUILT_INS = words(
    "abs all any bin bool callable chr dict divmod enumerate filter getattr hasattr hex int isinstance issubclass iter "
    "len list map max min next oct ord pow range repr reversed slice sorted str sum tuple zip KeyError StopIteration"
)
STR_METHODS = (
    "count endswith find index isalpha isdigit islower isspace isupper join lower lstrip replace rfind rstrip split "
    "startswith strip upper"
)
METHODS = {
    "[1,2,1]": "append clear copy count extend index insert pop remove reverse sort",
    "[]": "index pop sort",
    "(1,2,1)": "count index",
    "range(1,7)": "count index",
    "' ab a '": STR_METHODS,
    "''": STR_METHODS,
    "{1:2,'a':3}": "clear copy get items keys pop popitem setdefault update values",
    "{}": "get pop popitem",
}


def operators() -> Iterator[str]:
    for op, a, b in product(words("+ - * // % ** << >> & | ^ < <= > >="), VALUES, VALUES):
        if op not in ("**", "<<") or not (HUGE in b or b.startswith("-")):
            yield f"({a}) {op} ({b})"
    for op, a, b in product(words("== != in"), VALUES + SET_LIKE, VALUES + SET_LIKE):
        yield f"({a}) {op} ({b})"
    for a in VALUES + SET_LIKE:
        yield from (f"{op} ({a})" for op in words("- + ~ not"))
        yield from (f"({a})[{b}]" for b in VALUES)
        yield f"{{{a}: 1}}"


def built_ins() -> Iterator[str]:
    for name in BUILT_INS:
        yield from (f"{name}({a})" for a in ["", *VALUES, *SET_LIKE])
        for a, b in product(ARGUMENTS, ARGUMENTS):
            if name not in ("iter", "str") and not (name == "pow" and b in ("-1", HUGE)):
                yield f"{name}({a}, {b})"
    for a, b, c in product(words("0 3 -4 2**70+1"), words("0 1 5 -1 -3"), words("1 -1 7 -7 0 8")):
        yield f"pow({a}, {b}, {c})"
    numerals = [*words("0 -0 +5 1_0 _1 1_ 1__0 0x1f 0X_1F +0b11 0o17 017 00 0_0 --1 z 0x 0b2"), "", " 12 ", "9" * 30]
    for numeral, base in product(numerals, words("0 1 2 8 10 36 base=16")):
        yield f"int('{numeral}', {base})"


def methods() -> Iterator[str]:
    for receiver, names in METHODS.items():
        for name, count in product(words(names), range(3)):
            for arguments in product(ARGUMENTS, repeat=count):
                yield f"after({receiver}, lambda x: x.{name}({', '.join(arguments)}))"
    for text, separator, most in product(["a b  c ", "  ", ",a,,b"], [None, " ", ",", ""], range(-1, 3)):
        yield f"{text!r}.split(sep={separator!r}, maxsplit={most})"
        yield f"{text!r}.replace({separator!r}, 'xy', {most})"


def slices() -> Iterator[str]:
    for start, stop in product(BOUNDS, BOUNDS):
        for name, part in product(words("find rfind count index startswith endswith"), ["", "ab"]):
            yield f"'ab\\xe9ab'.{name}({part!r}, {start}, {stop})"
        yield from (f"[1, {first}, 3, 2].index(2, {start}, {stop})" for first in ("2", "Eq(2)"))
        for step in words(f"None 1 -1 2 -3 0 {HUGE}"):
            yield from (f"{whole}[{start}:{stop}:{step}]" for whole in ("[0,1,2,3,4]", "'a\\xe9bcd'", "range(2,12,2)"))
            yield f"after([0,1,2,3,4], lambda x: x.__delitem__(slice({start}, {stop}, {step})))"
            yield f"after([0,1,2,3,4], lambda x: x.__setitem__(slice({start}, {stop}, {step}), [8, 9]))"


def formats() -> Iterator[str]:
    parts = (["", "<", "^", "*>"], ["", *"+ -"], ["", "0"], ["", *"489"], ["", ","], ["", *"dxXbos"])
    for spec, value in product(product(*parts), words("1234 -5 True 'ab'")):
        yield f'f"{{{value}:{"".join(spec)}}}"'
    for flags, width, kind in product(["", *"-0+ #", "-0", "#0"], ["", "6", "6.3", ".0"], "dorsxXic%z"):
        yield from (f"'<%{flags}{width}{kind}>' % {value}" for value in words(f"42 -42 'abcd' True {HUGE}"))
    yield from (f"'%{kind}' % ({value})" for kind, value in product("srd", VALUES))


if __name__ == "__main__":
    print(HARNESS)
    for group in (operators, built_ins, methods, slices, formats):
        for expression in group():
            print(f"probe({expression!r}, lambda: {expression})")
