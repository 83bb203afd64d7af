import pytest

from tests.support.books import run_template


def test_both_methods():
    values = run_template(
        "lectures/allowable-stress", alloy="AA 5083-H321", profile="RECT 60x100", g_k=1, q_k=6, eta=1.02
    )
    assert values["factored"] == pytest.approx((1.35 + 9) * 2 / 0.1 / (220 / 1.02 / 1.1))
    assert values["allowable"] == pytest.approx(7 * 2 / 0.1 / (220 / 1.02 / 1.5))
    assert values["s_eq"] == pytest.approx(1.1 * 10.35 / 7)
    assert (values["factored_check"], values["allowable_check"]) == ("NOT OK", "OK")
