"""Types each model file in a folder from nothing, asking for completion and hover at each offset.

    type_examples.py FOLDER

Every request must succeed, every range must be a real one at the cursor, and the finished file
must have no error. A name that is declared already must be on offer when it is mentioned.
"""

import pathlib
import re
import sys

import client

METHODS = ["textDocument/completion", "textDocument/hover"]
MENTION = re.compile(r"^\s*(?:use|choose|mandatory|withdraw|contains|made from) \Z", re.MULTILINE)


def check_range(text, place, cursor):
    line_start = text.rfind("\n") + 1
    start, end = (client.offset_at(text[line_start:], {**place[edge], "line": 0}) + line_start
                  for edge in ("start", "end"))
    assert place["start"]["line"] == place["end"]["line"] == cursor["line"], place
    assert start <= len(text) == end, f"{place} is not at the cursor after {text[-40:]!r}"


def type_file(path):
    editor = client.Editor("--sync")
    editor.initialize()
    uri, whole = client.uri_of(path), client.read(path)
    editor.open(uri, "")
    for offset, character in enumerate(whole):
        editor.edit(uri, offset, offset, character)
        text, place = editor.texts[uri], editor.at(uri, offset + 1)
        requests = [editor.start_request(method, place) for method in METHODS]
        completion, hover = map(editor.result_of, requests)
        items = completion["items"]
        for item in items[:1] + items[-1:]:
            check_range(text, item["textEdit"]["range"], place["position"])
        if hover:
            check_range(text, hover["range"], place["position"])

        if MENTION.search(text[text.rfind("\n") + 1:]):
            name = re.match(r"\w*", whole[offset + 1:])[0]
            if re.search(rf"\b(?:part|category|instance) {name}\b", text) and name:
                assert name in [item["label"] for item in items], (path, text[-60:], name)
    errors = [finding for finding in editor.diagnostics[uri] if finding["severity"] == 1]
    assert not errors, (path, errors)
    editor.stop()


if __name__ == "__main__":
    paths = sorted(pathlib.Path(sys.argv[1]).rglob("*.lineup"))
    assert paths
    for path in paths:
        type_file(path)
