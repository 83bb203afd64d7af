import math

import pytest

from tests.support.books import run_template


def test_the_stored_inputs():
    assert run_template("lectures/service-life")["F_t"] == pytest.approx(3 * 1.038508177)


def test_other_inputs():
    values = run_template("lectures/service-life", structure="temporary", use="C3", annex="EN")
    assert values["F_t"] == pytest.approx(5 * (1 + 0.3 / 9 * math.log(0.2)))
    assert values["p_life"] == pytest.approx(1 - 0.98**10)
