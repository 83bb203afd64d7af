"""Workbooks with what only Excel writes: links to other files, shared formulas and a calculation chain."""

import re

from tests.support.books import parts, with_parts

ADD_IN = r"file:///C:\Users\Student%201\AppData\Roaming\Microsoft\Excel\XLSTART\xlstruct.xlam"
SHEET = "xl/worksheets/sheet1.xml"

_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_STORED = (
    '<sheetNames><sheetName val="Loads"/></sheetNames><sheetDataSet><sheetData sheetId="0">'
    '<row r="1"><cell r="A1"><v>%d</v></cell></row></sheetData></sheetDataSet>'
)


def edited(data, part, old, new):
    """The workbook with a pattern replaced in one part."""
    text, count = re.subn(old, new, parts(data)[part].decode())
    assert count, f"{old} is not in {part}"
    return with_parts(data, {part: text.encode()})


def with_part(data, part, kind, content, identifier):
    """The workbook with one more part below xl/."""
    override = f"application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"
    related = f'<Relationship Id="{identifier}" Type="{_TYPES}/{kind}" Target="{part}"/>'
    data = edited(
        data, "[Content_Types].xml", "(?=</Types>)", f'<Override PartName="/xl/{part}" ContentType="{override}"/>'
    )
    data = edited(data, "xl/_rels/workbook.xml.rels", "(?=</Relationships>)", related)
    return with_parts(data, {f"xl/{part}": content.encode()})


def with_links(data, *targets):
    """Link n is to the nth target. In a linked workbook, Loads!A1 was last seen to hold 10·n."""
    for n, target in enumerate(targets, 1):
        stored = _STORED % (10 * n) if target.endswith(".xlsx") else ""
        book = f'<externalBook xmlns:r="{_TYPES}" r:id="rId1">{stored}</externalBook>'
        link = f'<externalLink xmlns="{_MAIN}">{book}</externalLink>'
        data = with_part(data, f"externalLinks/externalLink{n}.xml", "externalLink", link, f"link{n}")
        path = f'<Relationship Id="rId1" Type="{_TYPES}/externalLinkPath" Target="{target}" TargetMode="External"/>'
        listing = f'<Relationships xmlns="{_RELATIONSHIPS}">{path}</Relationships>'
        data = with_parts(data, {f"xl/externalLinks/_rels/externalLink{n}.xml.rels": listing.encode()})
    listed = "".join(f'<externalReference r:id="link{n}"/>' for n in range(1, len(targets) + 1))
    return edited(data, "xl/workbook.xml", "(?<=</sheets>)", f"<externalReferences>{listed}</externalReferences>")


def with_calculation_chain(data, *cells):
    chain = "".join(f'<c r="{cell}" i="1"/>' for cell in cells)
    return with_part(data, "calcChain.xml", "calcChain", f'<calcChain xmlns="{_MAIN}">{chain}</calcChain>', "chain")


def with_shared_formula(data, first, *others, index=0):
    """The formula of the first cell, shared with the others."""
    shared = f'<f t="shared" si="{index}"'
    data = edited(data, SHEET, f'(<c r="{first}"[^>]*>)<f>', rf'\1{shared} ref="{first}:{others[-1]}">')
    for cell in others:
        data = edited(data, SHEET, f'(<c r="{cell}"[^>]*>)<f>[^<]*</f>', rf"\1{shared}/>")
    return data
