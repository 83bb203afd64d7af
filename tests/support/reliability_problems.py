"""Public benchmark problems: TNO's "RP" set and three classics, as otbenchmark states them.

Each has its limit state, its variables, the distance to the nearest failure point, and the failure probability. The
distances are closed forms, or the least of many SLSQP searches on OpenTURNS' model. The probabilities are the published
ones, except for RP54, RP63, RP77, RP107, RP110 and RP111, which have closed forms or one-dimensional integrals.
"""

import math
import re

import numpy as np
from scipy.stats import norm


def alike(count, kind, mean, sd):
    return [[f"x{i}", kind, mean, sd] for i in range(1, count + 1)]


def standard(count):
    return alike(count, "normal", 0, 1)


def _each(kind, *moments):
    return [[f"x{i}", kind, mean, sd] for i, (mean, sd) in enumerate(moments, 1)]


def sum_of(form, first, last):
    return "+".join(form.format(f"x{i}") for i in range(first, last + 1))


def in_other_units(g, variables):
    """The same problem, with each variable and g itself scaled by its own power of ten."""
    scales = {name: 10.0 ** (9 - 7 * (i % 4)) for i, (name, *_) in enumerate(variables)}
    scaled = re.sub(r"x\d+", lambda name: f"({name[0]}/{scales[name[0]]:g})", g)
    return f"1e-12*({scaled})", [
        [name, kind, mean * scales[name], sd * scales[name]] for name, kind, mean, sd in variables
    ]


def beam_betas(spans, gamma_R, gamma_G, gamma_Q, sd_Q=4):
    """β in closed form of the lecture's beam with two loads, designed with these factors."""
    G, Q = np.square(spans) / 8, np.array(spans) / 4
    W = gamma_R * (gamma_G * 2 * G + gamma_Q * norm.ppf(0.95, 10, sd_Q) * Q) / norm.ppf(0.05, 200, 20)
    return (200 * W - 2 * G - 10 * Q) / np.sqrt((20 * W) ** 2 + (0.3 * G) ** 2 + (sd_Q * Q) ** 2)


RGQ = "R-G-Q", [["R", "lognormal", 300, 30], ["G", "normal", 80, 8], ["Q", "gumbel", 60, 18]]
_RP14 = [
    ["x1", "uniform", 75, 10 / math.sqrt(12)],
    ["x2", "normal", 39, 0.1],
    ["x3", "gumbel", 1500, 350],
    ["x4", "normal", 400, 0.1],
    ["x5", "normal", 250000, 35000],
]
_RP38 = "15.59e4-x1*x2^3/(2*x3^3)*(x4^2-4*x5*x6*x7^2+x4*(x6+4*x5+2*x6*x7))/(x4*x5*(x4+x6+2*x6*x7))"
_RP55 = (
    "MIN(0.2+0.6*(x1-x2)^4-(x1-x2)/SQRT(2),0.2+0.6*(x1-x2)^4+(x1-x2)/SQRT(2),x1-x2+5/SQRT(2)-2.2,x2-x1+5/SQRT(2)-2.2)"
)
_RP91 = (
    "MIN(0.847+0.96*x2+0.986*x3-0.216*x4+0.077*x2^2+0.11*x3^2+7/378*x4^2-x3*x2-0.106*x2*x4-0.11*x3*x4,"
    "84000*x1/SQRT(x3^2+x4^2-x3*x4+3*x5^2)-1,84000*x1/ABS(x4)-1)"
)
_FOUR_BRANCH = "MIN(3+0.1*(x1-x2)^2-(x1+x2)/SQRT(2),3+0.1*(x1-x2)^2+(x1+x2)/SQRT(2),x1-x2+7/SQRT(2),x2-x1+7/SQRT(2))"

PROBLEMS = {
    "RP8": ("x1+2*x2+2*x3+x4-5*x5-5*x6", _each("lognormal", *[(120, 12)] * 4, (50, 10), (40, 8)), 3.21164, 7.908e-4),
    "RP14": ("x1-32/(PI()*x2^3)*SQRT(x3^2*x4^2/16+x5^2)", _RP14, 3.194548, 7.7285e-4),
    "RP22": ("2.5-(x1+x2)/SQRT(2)+0.1*(x1-x2)^2", standard(2), 2.5, 4.2073e-3),
    "RP24": ("2.5-0.2357*(x1-x2)+0.00463*(x1+x2-20)^4", alike(2, "normal", 10, 3), 2.5 / (0.2357 * 18**0.5), 2.86e-3),
    "RP25": ("MAX(x1^2-8*x2+16,32-16*x1+x2)", standard(2), 3.368856, 4.1486e-5),
    "RP28": ("x1*x2-146.14", _each("normal", (78064, 11710), (0.0104, 0.00156)), 5.333124, 1.4533e-7),
    "RP31": ("2-x2+256*x1^4", standard(2), 2, 3.2267e-3),
    "RP33": ("MIN(-x1-x2-x3+3*SQRT(3),-x3+3)", standard(3), 3, 2.57e-3),
    "RP35": ("MIN(2-x2+EXP(-0.1*x1^2)+(0.2*x1)^4,4.5-x1*x2)", standard(2), 3, 3.4789e-3),
    "RP38": (
        _RP38,
        _each("normal", *((m, m / 10) for m in (350, 50.8, 3.81, 173, 9.38, 33.1, 0.036))),
        2.413401,
        8.1e-3,
    ),
    "RP53": ("SIN(5*x1/2)+2-(x1^2+4)*(x2-1)/20", _each("normal", (1.5, 1), (2.5, 1)), 1.185172, 0.0313),
    "RP54": (sum_of("{}", 1, 20) + "-8.951", alike(20, "exponential", 1, 1), 1.593425, 9.906e-4),
    "RP55": (_RP55, alike(2, "uniform", 0, 2 / math.sqrt(12)), 0.257302, 0.56001),
    "RP57": ("MIN(MAX(3-x1^2+x2^3,2-x1-8*x2),(x1+3)^2+(x2+3)^2-4)", standard(2), 1.732385, 0.0284),
    "RP60": (
        "MIN(x1-x5,MAX(MIN(x2-x5/2,x3-x5/2,x4-x5/2),MAX(x4-x5,MIN(x2-x5,x3-x5))))",
        _each("lognormal", (2200, 220), (2100, 210), (2300, 230), (2000, 200), (1200, 480)),
        1.697092,
        0.0450,  # by 8 million plain samples in numpy; published as 0.0456
    ),
    "RP63": (f"0.1*({sum_of('{}^2', 2, 100)})-4.5-x1", standard(100), -4.5, 3.7694e-4),
    "RP75": ("3-x1*x2", standard(2), 6**0.5, 9.8193e-3),
    "RP77": ("IF(x3<=5,x1-x2-x3,x3-x2)", _each("normal", (10, 0.5), (0, 1), (4, 1)), 21**0.5, 2.6908e-7),
    "RP89": ("MIN(8-x1^2-x2,6-x1/5-x2)", standard(2), 7.75**0.5, 5.43e-3),
    "RP91": (
        _RP91,
        _each("normal", (0.07433, 0.005), (0.1, 0.01), (13, 60), (4751, 48), (-684, 11)),
        3.195320,
        6.97e-4,
    ),
    "RP107": (f"5*SQRT(10)-({sum_of('{}', 1, 10)})", standard(10), 5, 2.8665e-7),
    "RP110": ("MIN(IF(x1<=3.5,0.85-0.1*x1,4-x1),IF(x2<=2,2.3-x2,0.5-0.1*x2))", standard(2), 4, 3.1958e-5),
    "RP111": ("12.5-ABS(x1*x2)", standard(2), 5, 8.0351e-7),
    "four-branch": (_FOUR_BRANCH, standard(2), 3, 2.2228e-3),
    "R-S": ("x1-x2", _each("normal", (4, 1), (2, 1)), 2**0.5, 0.07865),
    "axial beam": (
        "x1-x2/(100*PI())",
        [["x1", "lognormal", 300, 30], ["x2", "normal", 75000, 5000]],
        1.881047,
        0.029198,
    ),
}
