import re

from tests.support.books import parts, read_back, recomputed, with_parts
from xlstruct.templates.kit.book import build


def lay_out(book):
    page = book.page()
    page.input("annex", "Rules", "EN", choices=("EN", "NO"))
    page.calc("q_d", "Design load", 'ULS_COMBINE(2, 4, "A", annex)')


def warnings(data):
    return [cell for row in read_back(data)["Working"].values for cell in row if "cut off" in str(cell)]


def test_a_table_that_outgrows_a_fixed_range_says_so():
    spilling = build("Test", "", "", lay_out, computed=True)
    sheet = "xl/worksheets/sheet2.xml"
    fixed = with_parts(
        spilling, {"docProps/custom.xml": b"<a/>", sheet: re.sub(rb' cm="1"', b"", parts(spilling)[sheet])}
    )
    assert not warnings(recomputed(spilling, annex="NO").to_bytes())
    assert not warnings(recomputed(fixed).to_bytes())
    assert len(warnings(recomputed(fixed, annex="NO").to_bytes())) == 1
