import pytest

from tests.support.books import run_template


def test_the_lectures_values():
    values = run_template("lectures/tension-rod")
    assert round(values["d_min"], 1) == 46.1
    assert [row[4] for row in values["materials"]] == pytest.approx([6369.4, 86.96, 4800, 5726872, 109.89], rel=1e-4)


def test_other_inputs():
    values = run_template("lectures/tension-rod", force=314.159265, strength=400, diameter=30)
    assert values["d_min"] == pytest.approx(1000**0.5)
    assert values["tension_check"] == "NOT OK"
