"""Seeded models that are large in one direction. Each takes a size and gives files by name."""

import random

Files = dict[str, str]


def options(count: int) -> str:
    return "multiple category o {\n" + "".join(f"  spec x{i}\n" for i in range(count)) + "}\n"


def many_rules(count: int) -> Files:
    """Two-literal rules between random options. Choosing nothing is always valid."""
    rng = random.Random(1)
    pairs = (rng.sample(range(count), 2) for _ in range(count))
    rules = "".join(f"  rule x{a} -> {rng.choice(['', 'not '])}x{b}\n" for a, b in pairs)
    return {"model.lineup": f"{options(count)}class C {{\n  option o.*\n{rules}}}\n"}


def dead_chain(count: int) -> Files:
    """Each option needs the next, and the last one contradicts itself: one cause kills them all."""
    rules = "".join(f"  rule x{i} -> x{i + 1}\n" for i in range(count))
    last = f"  rule x{count} -> x{count + 1}\n  rule x{count} -> not x{count + 1}\n"
    return {"model.lineup": f"{options(count + 2)}class C {{\n  option o.*\n{rules}{last}}}\n"}


def wide_category(count: int) -> Files:
    """One mandatory category, and a component with a solution for each of its specifications."""
    solutions = "".join(f"  solution s{i} when x{i}\n" for i in range(count))
    return {"model.lineup": options(count).removeprefix("multiple ")
            + f"class C {{ mandatory o option o.* }}\ncomponent k for C {{\n{solutions}}}\n"}


def long_table(count: int) -> Files:
    """Random rows over eight columns of twelve specifications, of which one is in no row."""
    rng = random.Random(1)
    names = [f"c{column}" for column in range(8)]
    specifications = " ".join(f"spec s{i}" for i in range(12))
    categories = "".join(f"category {name} {{ {specifications} }}\n" for name in names)
    rows = "".join(
        "    (" + ", ".join(f"s{rng.randrange(11 if name == 'c5' else 12)}" for name in names)
        + ")\n" for _ in range(count))
    offers = ", ".join(f"{name}.*" for name in names)
    return {"model.lineup": f"{categories}class C {{\n  option {offers}\n"
                            f"  table ({', '.join(names)}) {{\n{rows}  }}\n}}\n"}


def many_files(count: int) -> Files:
    """Each file adds a category, a rule and a component."""
    files = {"class.lineup": "class C\n"}
    for i in range(count):
        files[f"area{i // 100}/c{i}.lineup"] = (
            f"category c{i} {{ spec a spec b spec c }}\n"
            f"extend class C {{ mandatory c{i} option c{i}.* "
            f"rule c{i}.a -> not c{(i + 1) % count}.b }}\n"
            f"component k{i} for C {{ solution s when c{i}.a solution t when not c{i}.a }}\n")
    return files


def many_instances(count: int) -> Files:
    """Cars that each contain their engine."""
    head = ("category engine { spec small spec large }\n"
            "class C { mandatory engine option engine.* }\n"
            "product car : C { choose engine.large }\npart block\n"
            "component power for C {\n  solution small when engine.small\n"
            "  solution large when engine.large { use block }\n}\n")
    cars = "".join(
        f'instance e{i} : block {{ serial = "{i}" }}\n'
        f'instance c{i} : car {{ serial = "{i}" contains e{i} as power.large.block }}\n'
        for i in range(count // 2))
    return {"model.lineup": head + cars}
