from tests.support.books import run_template
from xlstruct import __version__


def test_a_word_narrows_the_list():
    values = run_template("design/function-finder", word="catenary")
    names = [row[0] for row in values["found"] if row[0]]
    assert {"CATENARY_H", "CATENARY_SHAPE"} <= set(names)
    assert "SNOWLOAD" not in names
    assert values["version"] == __version__
