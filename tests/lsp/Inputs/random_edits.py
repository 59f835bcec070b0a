"""Edits the examples at random, and compares the server's findings with a fresh `lineup check`.

    random_edits.py EXAMPLES FOLDER [SEEDS]

The server sees only buffers and `check` only a copy on disk. Most edits keep the syntax, so that
logic findings come, move and go. Odd seeds run with threads, and do not wait between edits.
"""

import json
import os
import pathlib
import random
import re
import shutil
import subprocess
import sys

import client

ROUNDS = 20
SCRAPS = ["{", "}", "(", ")", '"', "`", "/*", "*/", "//", ".", ",", "->", "ö", "😀", "\r", "x"]
BLANKS = [" ", "\n", "\r\n", "/* 😀 */", "// note\n", "/* a\nb */"]
WARNINGS = ["dead-specification", "forced-option", "unused-solution", "missing-final"]
DOCUMENT_REQUESTS = ["documentSymbol", "foldingRange", "semanticTokens/full", "codeLens",
                     "documentLink", "formatting", "inlayHint", "codeAction"]
POSITION_REQUESTS = ["hover", "completion", "definition", "references", "documentHighlight",
                     "selectionRange", "prepareTypeHierarchy"]


def choose_edit(rng, text):
    """Returns the start, the end and the new text."""
    def pick(pattern):
        found = list(re.finditer(pattern, text, re.MULTILINE))
        return rng.choice(found) if found else re.match("", text)

    kind = rng.randrange(12)
    if kind < 3:
        at = pick(r"\s").start()
        return at, at, rng.choice(BLANKS)
    if kind < 6:
        at = pick(r"^(?= *(?:option|rule|replaceable) )").start()
        ref = pick(r"(?<=[ (])(?!std)\w+\.[a-z]\w*(?=[ ,\n])")[0]
        return at, at, f"  rule {rng.choice(['', 'not ', 'not '])}{ref}\n"
    if kind == 6:
        at = pick(r"^(?= *(?:option|solution|availability|use) )").start()
        return at, at, f"// allow: {', '.join(rng.sample(WARNINGS, 2))}\n"
    if kind == 7:
        return *pick(r"^ *(?:rule|//|option|solution .*\}).*\n").span(), ""
    if kind == 8:
        line = pick(r"^.*\n")
        return line.start(), line.start(), line[0]
    if kind == 9:
        return *pick(r"\w+").span(), pick(r"\w+")[0]
    at = rng.randrange(len(text) + 1)
    return at, min(len(text), at + rng.randrange(4)), rng.choice(SCRAPS)


def splits_line_end(text, offset):
    return text[offset - 1:offset + 1] == "\r\n"


def server_findings(editor, folder):
    def place(text, position):
        start = client.offset_at(text, {**position, "character": 0})
        return position["line"] + 1, client.offset_at(text, position) - start + 1

    return sorted(
        (os.path.relpath(client.path_of(uri), folder), finding["code"],
         "error" if finding["severity"] == 1 else "warning",
         *place(text, finding["range"]["start"]), *place(text, finding["range"]["end"]),
         finding["message"].replace(f"{folder}/", ""))
        for uri, text in editor.texts.items() for finding in editor.diagnostics.get(uri, [])
    )


def fresh_findings(editor, folder, copy, root):
    for uri, text in editor.texts.items():
        (copy / os.path.relpath(client.path_of(uri), folder)).write_bytes(text.encode())
    run = subprocess.run(["lineup", "check", "--format=json", root], cwd=copy, capture_output=True)
    keys = ["file", "code", "severity", "line", "column", "endLine", "endColumn", "message"]
    return sorted(tuple(finding[key] for key in keys)
                  for finding in json.loads(run.stdout)["diagnostics"]
                  if not finding["file"].startswith("<std>"))


def ask_everything(editor, rng, uri):
    text = editor.texts[uri]
    for method in DOCUMENT_REQUESTS:
        whole = {"textDocument": {"uri": uri}, "range": client.range_of(text, 0, len(text))}
        editor.request("textDocument/" + method, whole)
    for method in POSITION_REQUESTS:
        place = editor.at(uri, rng.randrange(len(text) + 1))
        editor.request("textDocument/" + method, {**place, "positions": [place["position"]]})


def play(seed, example, scratch):
    rng, threaded = random.Random(seed), seed % 2 == 1
    folder, copy = scratch / f"{seed}", scratch / f"{seed}-copy"
    for target in (folder, copy):
        shutil.copytree(example if example.is_dir() else example.parent, target)
    root = "lineup.json" if example.is_dir() else example.name
    editor = client.Editor(*([] if threaded else ["--sync"]))
    editor.initialize()
    for path in sorted(folder.rglob("*.lineup")) if example.is_dir() else [folder / root]:
        editor.open(client.uri_of(path), client.read(path))

    codes = set()
    for turn in range(ROUNDS):
        before = dict(editor.texts)
        for _ in range(rng.randint(1, 2)):
            uri = rng.choice(sorted(editor.texts))
            start, end, new_text = choose_edit(rng, editor.texts[uri])
            if not any(splits_line_end(editor.texts[uri], at) for at in (start, end)):
                editor.edit(uri, start, end, new_text)
        ask_everything(editor, rng, uri)

        expected = fresh_findings(editor, folder, copy, root)
        while threaded and server_findings(editor, folder) != expected:
            if editor.receive(timeout=30) is None:
                break
        actual = server_findings(editor, folder)
        assert actual == expected, f"seed {seed}, round {turn}: {set(actual) ^ set(expected)}"
        codes |= {finding[1] for finding in expected}

        if any(finding[2] == "error" for finding in expected):
            for uri, text in before.items():
                editor.edit(uri, 0, len(editor.texts[uri]), text)
    editor.stop()
    return codes


def main(examples, scratch, seeds="6"):
    folder = pathlib.Path(examples)
    models = sorted(folder.glob("*.lineup")) + [p.parent for p in folder.glob("*/lineup.json")]
    codes = set()
    for seed in range(int(seeds)):
        codes |= play(seed, models[seed // 2 % len(models)], pathlib.Path(scratch).resolve())
    assert {"syntax", "unknown-name", "dead-specification", "unused-solution"} <= codes, codes


if __name__ == "__main__":
    main(*sys.argv[1:])
