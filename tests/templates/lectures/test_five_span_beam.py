import pytest

from tests.support.books import run_template


def test_the_lectures_values():
    values = run_template("lectures/five-span-beam")
    printed = {"M_span_g": 28.8, "M_span_q": 42.8, "M_support_g": -49.3, "M_support_q": -55.6, "V_support_q": 59.1}
    assert {name: round(values[name], 1) for name in printed} == printed
    assert (round(values["M_support"]), round(values["V_support"])) == (-158, 182)


def test_other_inputs_against_the_tables_for_five_equal_spans():
    values = run_template("lectures/five-span-beam", spans=[[6]] * 5, g_k=10, q_k=30, annex="EN")
    assert values["M_span"] == pytest.approx(36 * (13.5 * 0.04605 + 45 * 0.08553), rel=1e-4)
    assert values["M_support"] == pytest.approx(-36 * (13.5 * 0.07895 + 45 * 0.11124), rel=1e-4)
    assert values["M_support_pattern"] == "2, 3, 5"
