import pytest

from tests.support.books import run_template


def test_other_inputs_by_the_method_of_joints():
    values = run_template("lectures/truss", span=12, depth=4, load=80, stiffness=1e5)
    chords, posts, diagonals = [90] * 4 + [-150, -120, -120, -150], [80, 0, 80], [50, 50]
    assert [row[1] for row in values["forces"]] == pytest.approx(chords + posts + diagonals)
    assert values["N_FG"] == pytest.approx(values["N_top"])
    work = 4 * 90 * 0.375 * 3 + 2 * 150 * 0.625 * 5 + 2 * 120 * 0.75 * 3 + 2 * 50 * 0.625 * 5
    assert values["movements"][2][2] == pytest.approx(work / 100)
