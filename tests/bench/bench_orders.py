"""Judging orders: a year of real sales, a million rows, and the demand of a vehicle programme."""

import itertools
import random
from collections.abc import Iterable
from pathlib import Path

import programme
from frame import Bench, Measurement

MILLION = 1_000_000
# A tenth of the vehicle programme.
CATEGORIES = 100
POSITIONS = 7500
ORDERS = 4000


def write_lines(bench: Bench, name: str, lines: Iterable[str]) -> Path:
    """Streams, since a child process starts with its parent's peak memory."""
    path = bench.scratch / name
    with path.open("w", encoding="utf-8") as file:
        file.writelines(line + "\n" for line in lines)
    return path


def judge(bench: Bench, model: Path, orders: Path, *flags: str) -> Measurement:
    return bench.lineup("orders", model, "--orders", orders, "-o", bench.scratch / "verdicts",
                        *flags, statuses=(0, 1))


def distinct_orders(bench: Bench) -> None:
    """No two rows are alike, so remembering verdicts does not help."""
    names = [f"c{index}" for index in range(12)]
    source = [f"category {name} {{ spec a spec b spec c spec d }}" for name in names]
    source += ["class C {", *(f"mandatory {name} option {name}.*" for name in names),
               "rule c9.a and c10.a -> c11.a or c11.b", "}"]
    model = bench.write("wide.lineup", "\n".join(source))
    results = []
    for count in MILLION // 10, MILLION:
        rows = itertools.islice(itertools.product("abcd", repeat=len(names)), count)
        lines = map(",".join, itertools.chain([tuple(names)], rows))
        results.append(judge(bench, model, write_lines(bench, "wide.csv", lines)))
    tenth, whole = results
    bench.ratio("orders, a million distinct rows against a tenth", whole.seconds, tenth.seconds, 12)
    bench.figure("orders, a million distinct rows: memory", whole.megabytes, "MB", at_most=100)


def demand(bench: Bench) -> None:
    """Complete orders that differ in a few choices; most of them are valid."""
    model = bench.write("programme-tenth.lineup", programme.generate(0.1))
    rng = random.Random(1)
    lines = [",".join(f"c{index}" for index in range(CATEGORIES))]
    for _ in range(ORDERS):
        cells = ["s0"] * CATEGORIES
        for index in rng.sample(range(CATEGORIES), 3):
            cells[index] = f"s{rng.randrange(1, 5)}"
        lines.append(",".join(cells))
    orders = write_lines(bench, "programme.csv", lines)
    judge(bench, model, orders, "--class", "M0", "--format", "csv")
    verdicts = (bench.scratch / "verdicts").read_text(encoding="utf-8").splitlines()[1:]
    valid = {line for line, verdict in zip(lines[1:], verdicts) if ",true," in verdict}
    orders = write_lines(bench, "programme.csv", [lines[0], *sorted(valid)])
    seconds = judge(bench, model, orders, "--class", "M0", "--bom").seconds
    rate = len(valid) * POSITIONS / seconds / MILLION
    bench.figure("orders --bom, vehicle programme: positions", rate, "M/s", at_least=1)


def sales(bench: Bench) -> None:
    model = bench.models / "renault" / "medium.lineup"
    year = bench.models / "renault" / "medium-sales.csv"
    bench.figure("orders, 9,151 Renault rows", judge(bench, model, year).seconds, "s", at_most=2)
    header, *rows = year.read_text(encoding="utf-8").splitlines()
    lines = itertools.chain([header], itertools.islice(itertools.cycle(rows), MILLION))
    million = judge(bench, model, write_lines(bench, "million.csv", lines))
    bench.figure("orders, those rows repeated to a million", million.seconds, "s")
    bench.figure("orders, those rows repeated to a million: memory", million.megabytes, "MB",
                 at_most=100)


def run(bench: Bench) -> None:
    distinct_orders(bench)
    demand(bench)
    sales(bench)
