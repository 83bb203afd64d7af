import pytest

from tests.support.formulas import assert_formula, assert_working_holds


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("SNOWLOAD(3.25)", 2.6),
        ("SNOWLOAD(3.25,30)", 2.6),
        ("SNOWLOAD(3.25,45)", 1.3),
        ("SNOWLOAD(3.25,70)", 0),
        ("SNOWLOAD(3.25,70,,,TRUE)", 2.6),
        ("SNOWLOAD(2,0,0.8,0.5)", 0.64),
        ('SNOWLOAD(" 3,25 ",0,1.2)', 3.12),
        ("SNOWLOAD(-1)", "#NUM!"),
        ("SNOWLOAD(1,91)", "#NUM!"),
        ("SNOWLOAD(Z99)", "#VALUE!"),
        ("SNOWLOAD(NA())", "#N/A"),
        ("SUM(SNOWLOAD(2,{0;45;60}))", 2.4),
        ('WORKING_VALUE("s","SNOWLOAD",3.25,45)', 1.3),
    ],
)
def test_snow(formula, expected):
    assert_formula(formula, expected)


def test_working_with_sliding_blocked():
    assert_working_holds("SNOWLOAD", 3.25, 70, None, None, True)
