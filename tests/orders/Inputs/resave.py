"""resave.py FILE SEPARATOR FORM: writes a CSV file to standard output as another program would."""

import csv
import io
import re
import sys

path, separator, form = sys.argv[1:]
with open(path, encoding="utf-8-sig", newline="") as file:
    rows = list(csv.reader(file, delimiter=separator))


def text(rows, **dialect):
    out = io.StringIO()
    csv.writer(out, **dialect).writerows(rows)
    return out.getvalue()


def workbook():
    import openpyxl
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in rows:
        sheet.append([int(cell) if re.fullmatch(r"-?\d+", cell) else cell for cell in row])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def padded():
    shouted = [[cell.upper() for cell in rows[0]], *rows[1:]]
    return text([f" {cell}\u00a0 " for cell in row] for row in shouted).encode()


sys.stdout.buffer.write({
    "semicolons": lambda: text(rows, delimiter=";").encode("utf-8-sig"),
    "bars": lambda: text(rows, delimiter="|", lineterminator="\r").encode(),
    "quoted": lambda: text(rows, quoting=csv.QUOTE_ALL).encode(),
    "utf16": lambda: text(rows, delimiter="\t").encode("utf-16"),
    "padded": padded,
    "xlsx": workbook,
    # Each of these puts two lines above the header.
    "title": lambda: text([["Orders; March, all dealers"], [], *rows]).encode(),
    "sep": lambda: ("sep=:\r\n" + text([["Orders"], *rows], delimiter=":")).encode(),
}[form]())
