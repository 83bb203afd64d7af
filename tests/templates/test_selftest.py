from tests.support.books import named_values, parts, read_back, recomputed, with_parts
from tools.generate import ROOT
from xlstruct.core.registry import all_functions

SELFTEST = (ROOT / "workbooks/selftest.xlsx").read_bytes()
SHEET = "xl/worksheets/sheet1.xml"


def verdict(data):
    return named_values(recomputed(data))["selftest_result"]


def test_it_calls_every_function_and_passes():
    assert all(f"{function.name}(".encode() in parts(SELFTEST)[SHEET] for function in all_functions())
    assert verdict(SELFTEST).startswith("PASS")


def test_it_is_stored_uncomputed():
    stored = [str(value) for row in read_back(SELFTEST).active.values for value in row]
    assert not any(value.startswith(("PASS", "OK")) for value in stored)


def test_one_wrong_result_fails_it():
    wrong = parts(SELFTEST)[SHEET].replace(b"<f>MMAX_SSB(", b"<f>1.001*MMAX_SSB(")
    assert verdict(with_parts(SELFTEST, {SHEET: wrong})).startswith("FAIL: 1 ")
