"""Exports seeded random classes, and compares them with a listing of all configurations."""

import itertools
import random
import subprocess

from count import count_file

CATEGORIES = {"p": ["a", "b", "c"], "q": ["a", "x.y", "x_y"], "a": ["or", "helper1", "7"]}
SPECS = [(category, spec) for category, specs in CATEGORIES.items() for spec in specs]


def expression(rng, depth):
    """Source text, and its truth as a function of a configuration."""
    if depth == 0:
        category, spec = rng.choice(SPECS)
        if rng.random() < 0.15:
            return f"({category}.*)", lambda has: any(owner == category for owner, _ in has)
        return f"{category}.`{spec}`", lambda has: (category, spec) in has
    texts, tests = zip(*(expression(rng, rng.randrange(depth)) for _ in range(4)))
    a, b, *_ = tests
    bound, listed = rng.randrange(5), ", ".join(f"({text} or {text})" for text in texts)
    return rng.choice([
        (f"(not {texts[0]})", lambda has: not a(has)),
        (f"({texts[0]} and {texts[1]})", lambda has: a(has) and b(has)),
        (f"({texts[0]} or {texts[1]})", lambda has: a(has) or b(has)),
        (f"({texts[0]} -> {texts[1]})", lambda has: not a(has) or b(has)),
        (f"({texts[0]} <-> {texts[1]})", lambda has: a(has) == b(has)),
        (f"oneof({listed})", lambda has: sum(test(has) for test in tests) == 1),
        (f"atleast({bound}, {listed})", lambda has: sum(test(has) for test in tests) >= bound),
        (f"atmost({bound}, {listed})", lambda has: sum(test(has) for test in tests) <= bound)])


def make_class(rng):
    """Source text, and the number of its valid configurations."""
    limits = {name: (rng.random() < 0.3, rng.choice([1, 3])) for name in CATEGORIES}
    offered = rng.sample(SPECS, rng.randint(5, len(SPECS)))
    rules = [expression(rng, 3) for _ in range(rng.randint(1, 2))]
    lines = [f"{'multiple ' * (limits[name][1] > 1)}category {name} {{"
             + "".join(f" spec `{spec}`" for spec in specs) + " }"
             for name, specs in CATEGORIES.items()]
    lines += ["class C {", *(f"option {category}.`{spec}`" for category, spec in offered),
              *(f"mandatory {name}" for name in CATEGORIES if limits[name][0]),
              *(f"rule {text}" for text, _ in rules), "}"]
    subsets = (set(each) for size in range(10) for each in itertools.combinations(offered, size))
    return "\n".join(lines), sum(
        all(test(has) for _, test in rules) and all(
            least <= sum(owner == name for owner, _ in has) <= most
            for name, (least, most) in limits.items())
        for has in subsets)


for seed in range(60):
    source, expected = make_class(random.Random(seed))
    for path in ("class.cnf", "class.uvl") if expected else ():
        subprocess.run(["lineup", "build", "-", "-o", path], input=source, text=True, check=True,
                       capture_output=True)
        assert count_file(path) == expected, (path, source)
