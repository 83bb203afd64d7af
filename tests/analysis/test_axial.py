import pytest

from tests.support.formulas import assert_formula, assert_working_holds


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("ROD_DIAMETER(1000,600)", 46.0658866),  # NTNU 2
        ("ROD_DIAMETER(-1000,600)", "#NUM!"),
        ("HANGING_LENGTH(500,78.5)", 6369.426752),  # NTNU 2
        ("EULER_LOAD(200000,1050000,2)", 518.154231),  # Exam 4
        ("SLENDERNESS(3,100^4/12,100^2)", 30 * 12**0.5),
        ('BUCKLING_LENGTH(4,"Pinned pinned")', 4),
        ('BUCKLING_LENGTH(4,"pin-fixed")', 2.8),
        ('BUCKLING_LENGTH(4,"cantilever")', 8),
        ('BUCKLING_LENGTH(4,"fixed-fixed")', 2),
        ('BUCKLING_LENGTH(4,"fixed-guided")', 4),
        ('BUCKLING_LENGTH(4,"sliding-pinned")', 8),
        ('BUCKLING_LENGTH(4,"pinned-free")', "#VALUE!"),
        ("SWAY_AMPLIFIER(100,500)", 1.25),
        ("SWAY_AMPLIFIER(500,500)", "#NUM!"),
        ("SWAY_AMPLIFIER(-100,500)", "#NUM!"),
    ],
)
def test_values(formula, expected):
    assert_formula(formula, expected)


def test_working_of_a_column_near_buckling():
    assert_working_holds("SWAY_AMPLIFIER", 400, 500)
