"""Growth: every command on each shape, against a tenth of it. Ten times the time is linear."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import shapes
from frame import Bench

MOST_GROWTH = 15


@dataclass(frozen=True)
class Shape:
    name: str
    generate: Callable[[int], shapes.Files]
    size: int
    specification: str  # What `why` and `orders` ask about.
    left_out: tuple[str, ...] = ()


SHAPES = [
    # Counting the solutions of random two-literal rules is #P-hard.
    Shape("rules", shapes.many_rules, 60_000, "x5", left_out=("count",)),
    Shape("chained rules", shapes.dead_chain, 60_000, "x5"),
    Shape("alternatives", shapes.wide_category, 20_000, "x5"),
    Shape("table rows", shapes.long_table, 225_000, "c5.s11"),
    Shape("files", shapes.many_files, 5_000, "c3.a"),
    Shape("instances", shapes.many_instances, 100_000, "engine.small"),
]


def without_a_statement(files: shapes.Files) -> shapes.Files:
    """Drops the rule, row, solution or instance in the middle of the last file."""
    name, text = list(files.items())[-1]
    lines = text.splitlines(keepends=True)
    starts = ("  rule", "    (", "  solution s", "extend", "instance c")
    droppable = [index for index, line in enumerate(lines) if line.startswith(starts)]
    del lines[droppable[len(droppable) // 2]]
    return {**files, name: "".join(lines)}


def commands(bench: Bench, shape: Shape, size: int) -> dict[str, list[str | Path]]:
    """Writes the shape at that size, and gives the arguments of each command on it."""
    def write(folder: str, files: shapes.Files) -> Path:
        for name, text in files.items():
            bench.write(f"{folder}/{name}", text)
        return bench.scratch / folder

    files, stem = shape.generate(size), f"{shape.generate.__name__}-{size}"
    model, changed = write(stem, files), write(f"{stem}-changed", without_a_statement(files))
    orders = bench.write(f"{stem}.csv", f"options\n{shape.specification}\n")
    step, output = bench.scratch / f"{stem}.stp", bench.scratch / "output"
    return {
        "check": ["check", model],
        "analyze": ["analyze", model],
        "count": ["count", model],
        "resolve": ["resolve", model, "--class", "C"],
        "bom": ["bom", model, "--class", "C"],
        "why": ["why", model, "--class", "C", shape.specification],
        "orders": ["orders", model, "--class", "C", "--orders", orders, "--bom"],
        "build STEP": ["build", model, "-o", step],
        "import STEP": ["import", step, "-o", output],
        "build JSON": ["build", model, "--emit", "json", "-o", output],
        "fmt": ["fmt", "--check", model],
        "report": ["report", model, "-o", output],
        "diff": ["diff", model, changed],
    }


def run(bench: Bench) -> None:
    for shape in SHAPES:
        large, small = commands(bench, shape, shape.size), commands(bench, shape, shape.size // 10)
        for command in large:
            if command in shape.left_out:
                continue
            # Status 1 is the answer no: a dead option, an invalid order, a file to format.
            whole, tenth = (bench.lineup(*arguments[command], "-j", "1", statuses=(0, 1))
                            for arguments in (large, small))
            bench.ratio(f"{command}, {shape.size:,} {shape.name} against a tenth", whole.seconds,
                        tenth.seconds, MOST_GROWTH, f"{whole.megabytes:.0f} MB")
