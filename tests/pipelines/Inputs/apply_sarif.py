"""Reads a log as a SARIF consumer does, and applies the first fix of its first result."""

import json
import sys
from pathlib import Path
from urllib.parse import unquote, urlsplit

log = json.loads(Path(sys.argv[1]).read_text())
assert log["version"] == "2.1.0"
assert set(log) <= {"$schema", "version", "runs", "properties"}
(run,) = log["runs"]
assert run["columnKind"] == "unicodeCodePoints"

for result in run["results"]:
    rule = run["tool"]["driver"]["rules"][result["ruleIndex"]]
    assert rule["id"] == result["ruleId"]
    # Formatting without arguments fails on a brace that is not doubled.
    assert "category engine { spec diesel }" in rule["help"]["text"].format()
    assert "](" not in result["message"]["text"].format().replace("\\]", "")

first = run["results"][0]
assert first["relatedLocations"][0]["physicalLocation"]["region"]["startLine"] == 1
(change,) = first["fixes"][0]["artifactChanges"]
file = Path(unquote(urlsplit(change["artifactLocation"]["uri"]).path))
lines = file.read_text().split("\n")
(replacement,) = change["replacements"]
region = replacement["deletedRegion"]
line = lines[region["startLine"] - 1]
lines[region["startLine"] - 1] = (line[:region["startColumn"] - 1]
                                  + replacement["insertedContent"]["text"]
                                  + line[region["endColumn"] - 1:])
file.write_text("\n".join(lines))
