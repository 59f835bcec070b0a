"""Saves a sound model, and one with a mistake, in each of the ways that editors do."""

import sys
import unicodedata
from pathlib import Path

FORMS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "utf16le": lambda text: ("\ufeff" + text).encode("utf-16-le"),
    "utf16be": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "utf16le-bare": lambda text: text.encode("utf-16-le"),
    "utf16be-bare": lambda text: text.encode("utf-16-be"),
    "utf32": lambda text: text.encode("utf-32"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "no-break": lambda text: unicodedata.normalize("NFC", text).replace(
        "class ", "class\u00a0").encode(),
}
for name, save in FORMS.items():
    Path(f"good-{name}.lineup").write_bytes(save(Path(sys.argv[1]).read_text()))
    Path(f"wrong-{name}.lineup").write_bytes(save("// A mistake\nclass Größe : Unknown\n"))
