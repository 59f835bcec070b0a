"""Models that are large in one direction, each with its count worked out by other means.

Usage: shapes.py SHAPE. Runs `lineup count` on the model and fails if the two counts differ.
"""

import random
import subprocess
import sys
from math import comb


def category(name, size, multiple=True):
    specs = " ".join(f"spec {name}{i}" for i in range(size))
    return f"{'multiple ' if multiple else ''}category {name} {{ {specs} }}\n"


def model(categories, items):
    return "".join(categories) + "class C {\n" + "\n".join(items) + "\n}\n"


def row_text(names, row):
    return "(" + ", ".join(f"{name}{value}" for name, value in zip(names, row)) + ")"


def free_options():
    return model([category("x", 200)], ["option x.*"]), 2**200


def at_most_fifty():
    """The first 20 options come in pairs, the second of which needs the first."""
    rules = [f"rule x{i + 1} -> x{i}" for i in range(0, 20, 2)]
    count = sum(comb(10, both) * comb(10 - both, one) * comb(380, rest)
                for both in range(11) for one in range(11 - both)
                for rest in range(51 - 2 * both - one))
    return model([category("x", 400)], ["option x.*", "rule atmost(50, x.*)", *rules]), count


def wide_category():
    """Each member allows one extra of its own, and the first also needs it."""
    size = 2310
    rules = [f"rule y{i} -> x{i}" for i in range(size)]
    categories = [category("x", size, multiple=False), category("y", size)]
    return model(categories, ["option x.*, y.*", "rule x0 -> y0", *rules]), 1 + 1 + 2 * (size - 1)


def or_of_ands():
    terms = (" and ".join(f"x{5 * term + i}" for i in range(5)) for term in range(40))
    rule = "rule " + " or ".join(terms)
    return model([category("x", 200)], ["option x.*", rule]), 32**40 - 31**40


def long_chain():
    """No two neighbours are both left out, which the Fibonacci numbers count."""
    size = 10000
    shorter, count = 1, 2
    for _ in range(size - 1):
        shorter, count = count, shorter + count
    rules = [f"rule x{i} or x{i + 1}" for i in range(size - 1)]
    return model([category("x", size)], ["option x.*", *rules]), count


def long_table():
    rng = random.Random(1)
    names = "abcdef"
    rows = [tuple(rng.randrange(8) for _ in names) for _ in range(20000)]
    lines = [row_text(names, row) for row in rows]
    items = [f"option {name}.*" for name in names] + [f"table ({', '.join(names)}) {{", *lines, "}"]
    return model([category(name, 8, multiple=False) for name in names], items), len(set(rows))


def joined_tables():
    """Each table starts with the column in which the one before it ends."""
    rng = random.Random(2)
    names = "abcdefghijklm"
    items = [f"option {name}.*" for name in names]
    ways = [1] * 5
    for first in range(0, 12, 4):
        head = names[first:first + 5]
        rows = sorted({tuple(rng.randrange(5) for _ in head) for _ in range(1500)})
        items += [f"table ({', '.join(head)}) {{", *(row_text(head, row) for row in rows), "}"]
        ways = [sum(ways[row[0]] for row in rows if row[-1] == value) for value in range(5)]
    return model([category(name, 5, multiple=False) for name in names], items), sum(ways)


def shared_conditions():
    """Written out, the last condition would have 2^60 operands. It says no more than the first."""
    conditions = ["condition c0 = x0 or x1\n"]
    conditions += [f"condition c{i + 1} = c{i} and x{i + 2} or c{i} and not x{i + 2}\n"
                   for i in range(60)]
    return model([category("x", 62), *conditions], ["option x.*", "rule c60"]), 3 * 2**60


source, expected = globals()[sys.argv[1]]()
counted = subprocess.run(["lineup", "count", "-"], input=source, text=True, check=True,
                         stdout=subprocess.PIPE).stdout
assert counted == f"{expected}\n", f"counted {counted}, expected {expected}"
