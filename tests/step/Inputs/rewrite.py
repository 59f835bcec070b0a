"""rewrite.py HOW FILE: prints a Part 21 file of one instance a line as other software might."""

import random
import re
import sys

how, path = sys.argv[1:]
with open(path, encoding="utf-8") as file:
    text = file.read()
head, data, tail = re.fullmatch(r"(?s)(.*?DATA;\n)(.*)(ENDSEC;.*)", text).groups()
lines = data.splitlines(keepends=True)
encoding = "utf-8"

if how == "shuffled":
    random.Random(1).shuffle(lines)
    text = head + "".join(lines) + tail
elif how == "large-numbers":
    text = re.sub(r"#(\d+)", lambda match: f"#{int(match[1]) * 1_000_000_007}", text)
elif how == "wrapped":
    flat = text.replace("\n", "")
    text = "\r\n".join(flat[at:at + 17] for at in range(0, len(flat), 17))
elif how == "commented":
    spaced = re.sub(r"'(?:[^']|'')*'|[(),=;]", lambda match: f" /* it's */ {match[0]}\t", data)
    text = "/* A comment comes first. */\n" + head + spaced + tail
elif how == "sections":
    text = head + "ENDSEC;\nDATA('more',('AUTOMOTIVE_DESIGN'));\n".join(lines) + tail
elif how == "ap242":
    text = re.sub("AUTOMOTIVE_DESIGN {.*}", "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF", text)
elif how == "unmarked":
    text = re.sub(r"(=CONDITIONAL_CONCEPT_FEATURE\('[^']*'),'[^']*'", r"\1,''", text)
    text = re.sub(r"'(mandatory|optional|finishing) component'", "''", text)
else:
    encoding = how
sys.stdout.buffer.write(text.encode(encoding))
