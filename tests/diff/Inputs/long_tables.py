"""Compares `lineup diff` on seeded pairs of long tables with the sets that the tables spell out."""

import itertools
import json
import random
import subprocess
from pathlib import Path

COLUMNS = ["a", "b", "c", "d", "m"]
CODES = ["s0", "s1", "s2", "s3"]
HEAD = "".join(f"{'multiple ' * (name == 'm')}category {name} {{ spec {' spec '.join(CODES)} }}\n"
               for name in COLUMNS)
AT_MOST_ONE = [frozenset()] + [frozenset([code]) for code in CODES]
ANY_NUMBER = [frozenset(codes) for size in range(len(CODES) + 1)
              for codes in itertools.combinations(CODES, size)]


def random_row(rng):
    def cell():
        if rng.random() < 0.05:
            return ("*",)
        return tuple(rng.sample(CODES + ["-"], rng.choice([1, 1, 1, 2])))
    return {name: cell() for name in COLUMNS}


def allowed(rows):
    def matching(name, cell):
        return [chosen for chosen in (ANY_NUMBER if name == "m" else AT_MOST_ONE)
                if "*" in cell or chosen & set(cell) or ("-" in cell and not chosen)]
    return {configuration for row in rows for configuration in
            itertools.product(*(matching(name, row[name]) for name in COLUMNS))}


def write(path, rows, rng):
    order = rng.sample(COLUMNS, len(COLUMNS))
    body = "".join("(" + ", ".join(" or ".join(row[name]) for name in order) + ")\n"
                   for row in rng.sample(rows, len(rows)))
    Path(path).write_text(f"{HEAD}class C {{ option {'.*, '.join(COLUMNS)}.*\n"
                          f"table ({', '.join(order)}) {{\n{body}}} }}\n")


def edited(rows, rng):
    """Splitting a row changes the text and not the meaning."""
    rows = [dict(row, a=(value,)) for row in rows for value in row["a"]]
    return rows[rng.randrange(3):] + [random_row(rng) for _ in range(rng.randrange(2))]


outcomes = set()
for seed in range(24):
    rng = random.Random(seed)
    before = [random_row(rng) for _ in range(120)]
    after = edited(before, rng)
    write("old.lineup", before, rng)
    write("new.lineup", after, rng)
    changes = json.loads(subprocess.check_output(
        ["lineup", "diff", "old.lineup", "new.lineup", "--format", "json"]))["changes"]
    old, new = allowed(before), allowed(after)
    for kind, expected in [("configurations-removed", old - new),
                           ("configurations-added", new - old)]:
        examples = [example["configuration"] for change in changes if change["kind"] == kind
                    for example in change["examples"]]
        assert bool(examples) == bool(expected), (seed, kind)
        outcomes.add((kind, bool(expected)))
        for example in examples:
            assert tuple(frozenset(code for code in CODES if f"{name}.{code}" in example)
                         for name in COLUMNS) in expected, (seed, example)
assert len(outcomes) == 4
