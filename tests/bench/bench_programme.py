"""A full check of a generated vehicle programme: time, memory, growth and threads."""

import programme
from frame import Bench


def run(bench: Bench) -> None:
    large = bench.write("programme.lineup", programme.generate(1))
    small = bench.write("programme-tenth.lineup", programme.generate(0.1))
    whole = bench.lineup("check", large, "--format", "json", "-j", "1")
    tenth = bench.lineup("check", small, "--format", "json", "-j", "1")
    threaded = bench.lineup("check", large, "--format", "json", "-j", "2")
    if threaded.output != whole.output:
        raise RuntimeError("the findings depend on the number of threads")

    bench.figure("check, vehicle programme", whole.seconds, "s", at_most=3)
    bench.figure("check, vehicle programme: memory", whole.megabytes, "MB", at_most=500)
    bench.ratio("check -j 2 against -j 1, in wall time", threaded.wall_seconds, whole.wall_seconds,
                0.9)
    bench.ratio("check, vehicle programme against a tenth", whole.seconds, tenth.seconds, 15)
    bench.figure("analyze, vehicle programme", bench.lineup("analyze", large).seconds, "s")
