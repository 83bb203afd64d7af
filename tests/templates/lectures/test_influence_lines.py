import pytest

from tests.support.books import run_template


def test_against_the_tables_for_four_equal_spans():
    values = run_template("lectures/influence-lines", spans=[[8]] * 4, axles=[[0], [100]], share=0.5)
    at_B = values["patterns"][3]
    assert at_B[1:5] == pytest.approx([64 * c / 224 for c in (-15, -11, 3, -1)])
    assert at_B[5:] == ["CD", "AB BC DE"]
    assert values["vehicle_S"][0][1] == pytest.approx(0.1998 * 800, rel=1e-3)
    assert values["vehicle_B"][1][1] == pytest.approx(-0.1031 * 800, rel=1e-3)
