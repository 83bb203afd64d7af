import pytest

from tests.support.books import run_template


def test_other_inputs():
    bridge = [["gr1a TS", 1000], ["gr1a UDL", 500], ["gr3", 1200], ["bridge wind", 100]]
    inputs = {"class_used": 3, "storeys": 3, "A_floor": 10, "g_k": 5, "N_wind": 200, "M_G": 2000}
    values = run_template("lectures/dutch-combinations", **inputs, bridge_loads=bridge)
    assert [row[1:] for row in values["gammas"]] == [
        [1.2, 1.1, 0.9, 1.35],
        [1.35, 1.2, 0.9, 1.5],
        [1.5, 1.3, 0.9, 1.65],
    ]
    assert values["N_Ed"] == pytest.approx(1.3 * 200 + 1.65 * (200 + 0.5 * 90))
    assert values["column_by_class"][0][1] == pytest.approx(1.1 * 200 + 1.35 * 245)
    assert values["M_Ed"] == pytest.approx(1.1 * (1.35 * 3500 + 90))
