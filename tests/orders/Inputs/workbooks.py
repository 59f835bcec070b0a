"""Writes workbooks into the current folder: with openpyxl, and part by part where it cannot."""

import datetime
import struct
import zipfile
from pathlib import Path

import openpyxl

RELATIONSHIP = "http://purl.oclc.org/ooxml/officeDocument/relationships"


def formats():
    book = openpyxl.Workbook()
    book.active.append(["code", "when"])
    for value, code in [(7, "000"), (1.6, "General"), (2, "0.0"), (12, '"A-"000'),
                        (1234, "00\\-00"), (0.1 + 0.2, "General"), (True, "General"),
                        (1234.5, "#,##0.00"),
                        (datetime.date(2027, 1, 2), "d-mmm"), ("=1+6", "000"), ("#N/A", "General"),
                        (1000, "0.00E+00"), (7, "General")]:
        book.active.append([value, datetime.date(2027, 3, 1)])
        book.active.cell(book.active.max_row, 1).number_format = code
    book.save("formats.xlsx")


def sheets():
    book = openpyxl.Workbook()
    book.active.append(["Cover"])
    for name, code in ("Old", "gone"), ("März", "007"), ("April", "gone"):
        sheet = book.create_sheet(name)
        sheet["B3"], sheet["B4"] = "code", code
        sheet.sheet_state = "hidden" if name == "Old" else "visible"
        book.save(f"until-{name}.xlsx")


def by_parts(path, rows, strings="", after=""):
    def relationships(*targets):
        return "<Relationships>" + "".join(
            f'<Relationship Id="{kind}" Type="{RELATIONSHIP}/{kind}" Target="{target}"/>'
            for kind, target in targets) + "</Relationships>"

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/data.xml", '<x:worksheet xmlns:x="urn:x"><x:sheetData>'
                         f"{rows}</x:sheetData>{after}</x:worksheet>")
        archive.writestr("_rels/.rels", relationships(("officeDocument", "/xl/book.xml")))
        archive.writestr("xl/_rels/book.xml.rels", relationships(
            ("worksheet", "../xl/data.xml"), ("sharedStrings", "/xl/texts.xml")))
        archive.writestr("xl/book.xml",
                         '<workbook><sheets><sheet name="S" r:id="worksheet"/></sheets></workbook>')
        archive.writestr("xl/texts.xml", f"<sst><si><t>code</t></si>{strings}</sst>")


def row(cell):
    return f"<x:row><x:c {cell}</x:c></x:row>"


def declare_size(source, path, size):
    """Changes the unzipped size that both headers give for the first part."""
    data = bytearray(Path(source).read_bytes())
    for offset in 22, data.index(b"PK\x01\x02") + 24:
        struct.pack_into("<I", data, offset, size)
    Path(path).write_bytes(data)


HEADER = row('t="s"><x:v>0</x:v>')
formats()
sheets()
by_parts("strings.xlsx", HEADER + row('t="s"><x:v>1</x:v>') + "<!-- <x:row> -->"
         + row('t="inlineStr"><x:is><x:t>A_x002D_012</x:t></x:is>')
         + row('t="str"><x:f>"00"&amp;7</x:f><x:v>007</x:v>')
         + row("><x:f>8/5</x:f><x:v>1.6</x:v>"),
         "<si><r><rPr><b/></rPr><t>two</t></r><r><t> </t></r><r><t>words</t></r>"
         "<rPh><t>guide</t></rPh></si>")
by_parts("missing-string.xlsx", HEADER + row('t="s"><x:v>9</x:v>'))
by_parts("nested.xlsx", HEADER, after="<a>" * 255 + "</a>" * 255)
by_parts("deep.xlsx", HEADER, after="<a>" * 1000000)
by_parts("merged.xlsx", HEADER, after='<x:mergeCell ref="A2:XFD1048576"/>')
by_parts("repeated.xlsx", HEADER + "<x:row>" + '<x:c t="s"><x:v>1</x:v></x:c>' * 16000 + "</x:row>",
         f"<si><t>{'x' * 32767}</t></si>")
by_parts("padded.xlsx", HEADER + " " * 20000000)
declare_size("padded.xlsx", "huge.xlsx", 2 ** 31)
declare_size("padded.xlsx", "lying.xlsx", 1000)
with zipfile.ZipFile("other.xlsx", "w") as other:
    other.writestr("content.xml", "<office/>")
