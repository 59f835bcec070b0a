"""Runs the examples of the manual's pages: run_page.py SCRATCH PAGE...

A fence's words say what its block is:
  lineup             a complete model, which must pass `lineup check`
  lineup raises=CODE a model that must raise that code, and no other error
  lineup fragment    text that must merely parse
  ... file=NAME      written to the page's folder; with `append`, added to the file
  console            each `$ ` line is run there, and must print the lines under it, in which `...`
                     stands for any text or, alone, for any lines
Relative links must lead somewhere.
"""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
FENCE = re.compile(r"^```([^\n]*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def findings(text, folder):
    run = subprocess.run(["lineup", "check", "-", "--format", "json", "-Wredundant-rule"],
                         input=text, cwd=folder, capture_output=True, text=True)
    return json.loads(run.stdout)["diagnostics"]


def check_model(text, words, folder):
    found = findings(text, folder)
    errors = {finding["code"] for finding in found if finding["severity"] == "error"}
    if "fragment" in words:
        errors &= {"syntax"}
    if "raises" in words:
        errors.discard(words["raises"])
        if words["raises"] not in {finding["code"] for finding in found}:
            yield f"does not raise {words['raises']}"
    if errors:
        yield f"raises {sorted(errors)}: {[finding['message'] for finding in found]}"


def pattern_of(expected):
    return "".join("(?:.*\n)*?" if line.strip() == "..."
                   else ".*".join(map(re.escape, line.rstrip().split("..."))) + "\n"
                   for line in expected.splitlines())


def run_console(text, folder):
    for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
        yield from run_command(command, expected, folder)


def run_command(command, expected, folder):
    run = subprocess.run(["bash", "-c", command], cwd=folder, text=True, errors="replace",
                         stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    actual = "".join(line.rstrip() + "\n" for line in run.stdout.lstrip("\ufeff").splitlines())
    if not re.fullmatch(pattern_of(expected), actual):
        yield f"`{command}` printed:\n{actual}"


def run_block(info, text, folder):
    kind, *rest = info.split() or [""]
    words = {key: value for key, _, value in (word.partition("=") for word in rest)}
    if "file" in words:
        path = folder / words["file"]
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a" if "append" in words else "w") as file:
            file.write(text)
    elif kind == "lineup":
        yield from check_model(text, words, folder)
    elif kind == "console":
        yield from run_console(text, folder)


def broken_links(page, prose):
    for target, anchor in re.findall(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)", prose):
        path = page.parent / target if target else page
        if not path.exists():
            yield f"{page}: the link to {target} leads nowhere"
        elif anchor and anchor not in anchors(path):
            yield f"{page}: {path.name} has no heading for #{anchor}"


def anchors(page):
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)}


def run_page(page, scratch):
    folder = scratch / page.stem
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "examples", folder / "examples")
    text = page.read_text()
    for block in FENCE.finditer(text):
        line = text.count("\n", 0, block.start()) + 1
        for problem in run_block(block[1], block[2], folder):
            yield f"{page}:{line}: {problem}"
    yield from broken_links(page, re.sub(r"`[^`\n]*`", "", FENCE.sub("", text)))


problems = [problem for page in sys.argv[2:] for problem in run_page(Path(page), Path(sys.argv[1]))]
print(*problems, sep="\n")
sys.exit(1 if problems else 0)
