"""same_meaning.py SOURCE FILE.stp: a standard-only reader of the file must find, for each class,
the valid configurations that the source has, and in some of them the same selected uses.

It prints each class's count.
"""

import json
import subprocess
import sys
from pathlib import Path

from standard_reader import File

BILLS_PER_CLASS = 4


def lineup(*arguments):
    result = subprocess.run(["lineup", *map(str, arguments)], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


def ticked(name):
    return "`" + name.replace("\\", "\\\\").replace("`", "\\`") + "`"


def exactly(file, chosen):
    """An expression that holds for this configuration alone."""
    return "(" + " and ".join(
        ("" if spec in chosen else "not ")
        + f"{ticked(file.values[category][0])}.{ticked(file.values[spec][0])}"
        for spec, category in file.category.items()) + ")"


def uses_in(bill):
    """`solution.use` and `final.use` for each line of a bill."""
    found = []
    for line in bill["lines"]:
        for next_line in [line] + [x for final in line["finals"] for x in final.get("lines", [])]:
            found.append(".".join(next_line["path"].split(".")[-2:]))
    return sorted(found)


def compare(source, path):
    file = File(path)
    file.check_inclusions()
    extra = Path(f"{path}.extra.lineup")
    counts = {}
    for name, number in file.classes.items():
        def ask(command, rule, *more):
            extra.write_text(f"extend class {ticked(name)} {{ rule {rule} }}\n")
            return lineup(command, source, extra, "--class", name, *more)

        found = list(file.configurations(number))
        counts[name] = len(found)
        assert int(lineup("count", source, "--class", name)) == len(found), f"{name}: other count"
        if not found:
            continue
        # As many, and none besides: the same.
        others = ask("count", "not (" + " or ".join(exactly(file, c) for c in found) + ")")
        assert int(others) == 0, f"{name}: other configurations"
        if file.by_entity["PRODUCT_DEFINITION_USAGE"]:
            for chosen in found[::len(found) // BILLS_PER_CLASS + 1]:
                bill = json.loads(ask("bom", exactly(file, chosen), "--format", "json"))
                assert uses_in(bill) == file.selected_uses(number, chosen), f"{name}: other uses"
    return counts


if __name__ == "__main__":
    for class_name, count in compare(sys.argv[1], sys.argv[2]).items():
        print(class_name, count)
