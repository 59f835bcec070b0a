"""Misspells each mention of a name in a model in turn, and demands one unknown-name for each."""

import json
import re
import subprocess
import sys

text = open(sys.argv[1], encoding="utf-8").read()
# Blank out comments and strings, so that the offsets of the rest stay the same.
code = re.sub(r'//.*|"[^"]*"', lambda match: " " * len(match[0]), text)
DECLARATION = (r"(?m)(?:^|\{) *(?:multiple |optional )?(?:category|spec|package|condition|class"
               r"|product|part(?! usage)|component|solution|final|instance) (\w+)(?!\.)\b")
declarations = list(re.finditer(DECLARATION, code))
names = {match[1] for match in declarations}
declared_at = {match.start(1) for match in declarations}

tried = 0
for word in re.finditer(r"\w+", code):
    if word[0] not in names or word.start() in declared_at:
        continue
    changed = text[:word.end()] + "q" + text[word.end():]
    result = subprocess.run(["lineup", "check", "-", "--format", "json"], input=changed.encode(),
                            stdout=subprocess.PIPE, check=False)
    findings = [(each["code"], each["line"], each["column"])
                for each in json.loads(result.stdout)["diagnostics"]]
    line = text.count("\n", 0, word.start()) + 1
    column = word.start() - text.rfind("\n", 0, word.start())
    assert findings == [("unknown-name", line, column)], (word[0], line, findings)
    tried += 1
assert tried > 100, tried
