"""Growth: each shape at full size against a tenth of it. Ten times the time would be linear."""

from collections.abc import Callable
from pathlib import Path

import shapes
from frame import Bench

MOST_GROWTH = 15

SHAPES: list[tuple[str, Callable[[int], shapes.Files], int]] = [
    ("two-literal rules", shapes.many_rules, 60_000),
    ("rules in a dead chain", shapes.dead_chain, 60_000),
    ("alternatives", shapes.wide_category, 20_000),
    ("table rows", shapes.long_table, 225_000),
    ("files", shapes.many_files, 5_000),
    ("instances", shapes.many_instances, 100_000),
]


def write_model(bench: Bench, shape: Callable[[int], shapes.Files], size: int) -> Path:
    folder = f"{shape.__name__}-{size}"
    for name, text in shape(size).items():
        bench.write(f"{folder}/{name}", text)
    return bench.scratch / folder


def run(bench: Bench) -> None:
    for name, shape, size in SHAPES:
        large, small = write_model(bench, shape, size), write_model(bench, shape, size // 10)
        for command in ("check", "analyze"):
            whole, tenth = bench.lineup(command, large), bench.lineup(command, small)
            bench.ratio(f"{command}, {size:,} {name} against a tenth", whole.seconds,
                        tenth.seconds, MOST_GROWTH, f"{whole.megabytes:.0f} MB")
