import pytest

from tests.support.books import run_template


def test_the_lectures_values():
    values = run_template("lectures/roof-combinations")
    assert [values[name] for name in ("E_a", "E_bq", "E_bs", "q_d")] == pytest.approx([4.5, 11.8515, 5.7015, 11.8515])


def test_a_heavy_roof():
    values = run_template("lectures/roof-combinations", g_k=20, q_k=1, s_k=4, span=4)
    assert values["q_d"] == values["E_a"] == pytest.approx(31.2)
    assert values["M_Ed"] == pytest.approx(62.4)
    expected = {"q_EQU": 18, "q_GEO": 25.2, "q_acc": 26, "q_seismic": 21.3, "q_char": 24, "q_freq": 22, "q_qp": 20.8}
    assert {name: values[name] for name in expected} == pytest.approx(expected)
    assert dict(values["by_code"])["TS500"] == pytest.approx(36)
