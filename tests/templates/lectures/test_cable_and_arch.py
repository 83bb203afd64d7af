import math

import pytest

from tests.support.books import run_template


def test_the_lectures_task():
    assert run_template("lectures/cable-and-arch")["H_chain"] == pytest.approx(1.073883766)


def test_other_inputs():
    length = 10 * math.sinh(1)
    values = run_template("lectures/cable-and-arch", span=10, length=length, mass=100 * length, rise=2.5)
    assert (values["H_chain"], values["sag"]) == pytest.approx((5 * 0.981, 5 * (math.cosh(1) - 1)))
    assert values["thrust"] == pytest.approx(200)
