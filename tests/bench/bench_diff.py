"""`diff` of a large model against itself with one rule changed, against a `check` of it."""

import json
import re

from frame import Bench


def run(bench: Bench) -> None:
    old = bench.source("automotive02-v4")
    text = old.read_text(encoding="utf-8")
    check = bench.lineup("check", old, "--format", "json")
    # Turning `a -> b` into `a -> not b` loses configurations and gains others, so both versions
    # need the solver, examples and a count.
    rules = list(re.finditer(r"(?m)^ *rule [\w.]+ -> (?=[\w.]+$)", text))
    cut = rules[len(rules) // 2].end()
    new = bench.write("changed.lineup", text[:cut] + "not " + text[cut:])
    ours = bench.lineup("diff", old, new, "--format", "json")
    if not json.loads(ours.output)["breaking"]:
        raise RuntimeError("the changed rule makes no difference, so the benchmark is too easy")
    bench.ratio("diff with one rule changed, automotive02-v4", ours.seconds, check.seconds, 3,
                f"{ours.megabytes:.0f} MB")
