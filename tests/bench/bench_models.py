"""Whole commands on published feature models, against a plain CaDiCaL loop."""

import json

from frame import Bench

# The command, the model, and the most that it may take of the baseline's time.
TARGETS = [
    ("analyze", "automotive02-v4", 0.05),
    ("check", "automotive02-v4", 0.1),
    ("count", "automotive02-v4", 0.06),
    ("analyze", "automotive01", 1),
    ("check", "automotive01", 3),
    ("analyze", "linux-2.6.33.3", 2),
]

# JSON is the dearest form of `check`, as there every finding has its own explanation.
JSON = ["--format", "json"]
FLAGS: dict[str, list[str]] = {"analyze": JSON, "check": JSON, "count": []}


def run(bench: Bench) -> None:
    for command, model, at_most in TARGETS:
        ours = bench.lineup(command, bench.source(model), *FLAGS[command])
        baseline = bench.baseline(model)
        if command == "analyze":
            [result] = json.loads(ours.output)["classes"]
            answer = f"{len(result['always'])} core, {len(result['never'])} dead"
            if answer != baseline.output.strip():
                raise RuntimeError(f"{model}: {answer}, but the baseline has {baseline.output}")
        bench.ratio(f"{command}, {model}", ours.seconds, baseline.seconds, at_most,
                    f"{ours.megabytes:.0f} MB")
