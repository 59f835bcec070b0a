"""random_rules.py FOLDER COUNT: seeded models that mix every operator, with repeats, empty
categories and bounds out of range. Each must survive the round trip and mean the same in STEP.
"""

import random
import subprocess
import sys
from pathlib import Path

from same_meaning import compare

MEMBERS = {"a": ["x", "y", "z"], "b": ["x", "y"], "m": ["p", "q", "r"], "one": ["only"], "none": []}
SPECS = [f"{category}.{name}" for category, names in MEMBERS.items() for name in names]


def expression(rng, depth, conditions):
    def some(least, most):
        operands = [expression(rng, depth - 1, conditions) for _ in range(rng.randint(least, most))]
        return operands + operands[:1] * (rng.random() < 0.2)

    if depth == 0 or rng.random() < 0.2:
        return rng.choice(SPECS + conditions + [f"{category}.*" for category in MEMBERS])
    kind = rng.choice(["not", "and", "or", "->", "<->", "oneof", "atleast", "atmost"])
    if kind == "not":
        return "not " + some(1, 1)[0]
    if kind in ("and", "or", "->", "<->"):
        return "(" + f" {kind} ".join(some(2, 2)[-2:] if kind == "<->" else some(2, 3)) + ")"
    bound = "" if kind == "oneof" else f"{rng.randint(0, 5)}, "
    return f"{kind}({bound}{', '.join(some(1, 5))})"


def table(rng):
    def cell(category):
        values = MEMBERS[category] + ["-"]
        return "*" if rng.random() < 0.3 else " or ".join(rng.choices(values, k=rng.randint(1, 2)))

    head = rng.sample(sorted(MEMBERS), rng.randint(1, 5))
    rows = " ".join("(" + ", ".join(map(cell, head)) + ")" for _ in range(rng.randint(0, 5)))
    return f"table ({', '.join(head)}) {{ {rows} }}"


def model(rng):
    lines = [f"{'multiple ' * (category == 'm')}category {category} "
             f"{{ {' '.join('spec ' + name for name in names)} }}"
             for category, names in MEMBERS.items()]
    conditions = []
    for name in ("c0", "c1"):
        lines.append(f"condition {name} = {expression(rng, 2, conditions)}")
        conditions.append(name)
    lines.append("class Top { option a.*, b.*, m.*, one.* }")
    for index in range(5):
        rule = expression(rng, 3, conditions)
        item = rng.choice([f"rule {rule}", f'rule r: {rule} because "why"', table(rng),
                           f"rule {rng.choice(SPECS)} -> {expression(rng, 1, conditions)}",
                           f"non replaceable standard ({rule})"])
        lines.append(f"class C{index} : Top {{ {item} }}")
    lines.append(f"optional component k for Top when {expression(rng, 1, conditions)} {{")
    lines.append(f"solution s when {expression(rng, 2, conditions)} "
                 f"{{ use p when {rng.choice(SPECS)} }} }}")
    lines.append("part p")
    return "\n".join(lines) + "\n"


def main(folder, count):
    folder.mkdir(parents=True, exist_ok=True)
    for seed in range(count):
        rng = random.Random(seed)
        source = folder / f"{seed}.source.lineup"
        # A model with a void class does not build.
        while True:
            source.write_text(model(rng))
            if subprocess.run(["lineup", "check", source], capture_output=True).returncode == 0:
                break
        print("seed", seed, flush=True)
        script = Path(__file__).with_name("round-trip.sh")
        subprocess.run(["bash", script, folder / str(seed), source], check=True)
        compare(source, folder / f"{seed}.stp")


main(Path(sys.argv[1]), int(sys.argv[2]))
