"""Writes source files just inside and outside the parser's limits into the folder named."""

import sys
from pathlib import Path

MODEL = "category c { spec a }\nclass A { option a }\n"


def brackets(depth):
    return "condition x = " + "(" * depth + "a" + ")" * depth


def components(depth):
    heads = (f"component c{level} for A {{ solution s {{ " for level in range(depth))
    return "".join(heads) + "}}" * depth


FILES = {
    "inside-brackets": brackets(256),
    "outside-brackets": brackets(257),
    "outside-brackets-far": "condition x = " + "(" * 1_000_000,
    "inside-components": components(256),
    "outside-components": components(257),
    "outside-components-far": components(20_000),
    # Characters count once they are composed.
    "inside-name": "part " + "e\u0301" * 1024,
    "outside-name": "part " + "é" * 1025,
    # Two apostrophes enclose a string; a run of "é" takes four bytes each and eight more.
    "inside-string": f'part p "{"x" * 32767}"',
    "outside-string": f'part p "{"x" * 32768}"',
    "inside-string-escaped": f'part p "{"é" * 8189}"',
    "outside-string-escaped": f'part p "{"é" * 8190}"',
    # Chains do not nest, so they have no limit.
    "inside-chains": "condition x = " + "not " * 50_000 + "a -> " * 50_000 + "a",
}

for name, text in FILES.items():
    (Path(sys.argv[1]) / f"{name}.lineup").write_text(MODEL + text, encoding="utf-8")
