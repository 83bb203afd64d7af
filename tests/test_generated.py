import pytest

from tools.generate import ROOT, generated_files, is_fresh

FILES = generated_files()


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_generated_file_is_fresh(path):
    assert is_fresh(path, FILES[path]()), "run: python -m tools.generate"


def test_nothing_else_lies_among_the_generated_files():
    assert {*ROOT.glob("workbooks/**/*.xlsx"), *ROOT.glob("udfs/vba/*")} <= set(FILES)
