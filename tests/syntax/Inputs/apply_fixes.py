"""Prints a source file with the first fix of each diagnostic in a JSON report applied."""

import json
import sys
from pathlib import Path

text = Path(sys.argv[1]).read_text(encoding="utf-8")
starts = [0] + [index + 1 for index, character in enumerate(text) if character == "\n"]
edits = [(starts[edit["line"] - 1] + edit["column"] - 1,
          starts[edit["endLine"] - 1] + edit["endColumn"] - 1, edit["replacement"])
         for diagnostic in json.loads(Path(sys.argv[2]).read_text(encoding="utf-8"))["diagnostics"]
         for edit in diagnostic["fixes"][0]["edits"]]
for begin, end, replacement in sorted(edits, reverse=True):
    text = text[:begin] + replacement + text[end:]
sys.stdout.write(text)
