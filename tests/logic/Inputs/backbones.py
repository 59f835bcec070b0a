"""Compares `lineup analyze` with the published core and dead features of every model."""

import csv
import json
import re
import subprocess
import sys
from pathlib import Path

models, scratch = Path(sys.argv[1]), Path(sys.argv[2])
scratch.mkdir(parents=True, exist_ok=True)
REFERENCE = re.compile(r"(?:`(?:[^`\\]|\\.)*`|[^.`]+)\.(?:`(.*)`|(.*))")


def features(references):
    matches = (REFERENCE.fullmatch(reference) for reference in references)
    return sorted(re.sub(r"\\(.)", r"\1", match[1]) if match[1] else match[2] for match in matches)


for row in csv.DictReader((models / "expected.tsv").open(), delimiter="\t"):
    source = scratch / f"{row['name']}.lineup"
    subprocess.run(["lineup", "import", models / row["file"], "-o", source], check=True)
    output = subprocess.check_output(["lineup", "analyze", source, "--format", "json"])
    [result] = json.loads(output)["classes"]
    for key, suffix in (("always", "core"), ("never", "dead")):
        expected = sorted((models / f"{row['name']}.{suffix}").read_text().splitlines())
        assert features(result[key]) == expected, f"{row['name']}: the {suffix} features differ"
    print(row["name"], "agrees")
