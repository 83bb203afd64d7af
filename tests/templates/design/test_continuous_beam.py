import pytest

from tests.support.books import run_template


def run(spans, g, q, supports, **others):
    columns = {"spans": spans, "g_k": g, "q_k": q, "stiffness": [1e4] * len(spans), "supports": supports}
    return run_template("design/continuous-beam", **{n: [[v] for v in c] for n, c in columns.items()}, **others)


def test_the_five_spans_of_the_ts500_lecture():
    values = run([5] * 5, [25] * 5, [20] * 5, [], annex="TS500", V_Rd=200)
    assert values["in_spans"][2][1] == pytest.approx(108.7171053)
    assert values["in_spans"][2][5] == "1, 3, 5"
    assert values["M_Ed_hog"] == pytest.approx(-187.799, rel=1e-5)
    assert (values["hogging_check"], values["shear_check"], values["verdict"]) == ("OK", "NOT OK", "NOT OK")


def test_a_balcony_that_lifts():
    values = run([10, 4.8], [2, 2], [4, 4], ["pin", "pin", "free"], annex="NO", category="A")
    assert [row[0] for row in values["at_nodes"] if row[0]] == [1, 2, 3]
    assert [row[3] for row in values["deflections"][:2]] == pytest.approx([40, 38.4])
    assert values["R_up"] == pytest.approx(0.6768)
    assert values["verdict"] == "NOT OK: a support lifts"


def test_a_beam_that_is_strong_enough_but_sags():
    values = run([6], [10], [10], [])
    assert values["deflection"] == pytest.approx(5 * 20 * 6**4 / 3840 / 24)
    assert (values["sagging_check"], values["verdict"]) == ("OK", "NOT OK")


def test_uplift_hogs_within_the_span():
    values = run([8], [1], [-30], [], category="wind", anchorage=500, loads=[["point", 1, 48, 4, None, None]])
    assert values["M_Ed_hog"] == pytest.approx(8 * (1 - 45))
    assert values["verdict"] == "NOT OK"
    assert [row[1] for row in values["extremes"]] == pytest.approx([24, 96, 51.2])


def test_eight_spans_fit():
    values = run([4] * 8, [10] * 8, [0] * 8, ["fixed"] * 9, annex="EN-ab", cc=3)
    assert values["M_Ed_sag"] == pytest.approx(1.1 * 1.35 * 160 / 24)
    assert values["verdict"] == "OK"
