"""coverage.py CODES ROOT: looks for each code's example and tests."""

import re
import sys
from pathlib import Path

# Tests that are named for what they read, or that try both sides at once.
NAMED_OTHERWISE = {
    "pass-syntax": "syntax/pass-keywords-as-names.lineup",
    "fail-limit": "limits/name.test",
    "pass-limit": "limits/name.test",
    "pass-import-not-found": "check/pass-import-circle.lineup",
    "pass-unsupported": "import/uvl/pass-groups.uvl",
}

codes = re.findall(r"^([a-z-]+) \(", Path(sys.argv[1]).read_text(), re.MULTILINE)
root = Path(sys.argv[2])
entries = dict(re.findall(r"^### (\S+)\n(.*?)(?=^##|\Z)",
                          (root / "docs/diagnostics.md").read_text(), re.MULTILINE | re.DOTALL))
tests = [path.name for path in (root / "tests").rglob("*")]

assert codes == list(entries), "the manual and the table of codes differ"
missing = [f"an example of {code}" for code in codes
           if f"raises={code}\n" not in entries[code] and f"...[{code}]\n" not in entries[code]]
missing += [f"a test named {outcome}-{code}" for code in codes for outcome in ("fail", "pass")
            if not any(re.match(rf"{outcome}-{code}[-.]", name) for name in tests)
            and not (root / "tests" / NAMED_OTHERWISE.get(f"{outcome}-{code}", "none")).is_file()]
assert not missing, missing
