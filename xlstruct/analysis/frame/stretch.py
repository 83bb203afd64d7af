"""Whether members with no EA may be taken not to stretch, as hand methods take them.

The frame is solved once more with an ordinary section's stretch. If that changes the answer, the answer needs EA.
"""

import numpy as np

from xlstruct.analysis.equations import Array
from xlstruct.analysis.frame.system import Flexibilities

_TOLERANCE = 0.1
_NEGLIGIBLE = 1e-6
"""In kN and kNm; its square, in m."""


def gyration_radius(frame_size: float) -> float:
    """That of an ordinary section for a frame of this size, in m."""
    return min(frame_size / 100, 0.15)


def stretching(members: Flexibilities, radius: float) -> Flexibilities:
    """With EA = EI / radius² where it is blank. A member that is made soft in bending takes the median EI."""
    blank, f = members.axial == 0, members.bending / members.length**3
    stretch = members.length * radius**2 * np.minimum(f, np.quantile(f[blank], 0.5, method="lower"))
    return members._replace(axial=np.where(blank, stretch, members.axial))


def forces_differ(forces: Array, trial: Array, own: Array, lengths: Array, radius: float) -> bool:
    """`own` is the size of each member's own load.

    Moments are judged among moments, since an arch's are small beside its thrust. They are passed over only if they
    stress the frame far less than its axial forces do.
    """
    N, V = np.abs(trial[:, 0]).max(), np.abs(trial[:, 2] - trial[:, 1]).max()
    M = max(np.abs(trial[:, 1:].T * lengths).max(), (own * lengths).max() / 8)
    change = np.abs(trial - forces)
    if change[:, 0].max() > _TOLERANCE * max(N, V, own.max() / 2) + _NEGLIGIBLE:
        return True
    return bool(_TOLERANCE * N * radius < M and (change[:, 1:].T * lengths).max() > _TOLERANCE * M + _NEGLIGIBLE)


def movements_differ(movements: Array, trial: Array, misfits: Array, arms: Array) -> bool:
    """Sag between the nodes counts among the movements: it is about a third of the misfits."""
    largest = max(np.abs(trial * arms).max(), np.abs(misfits).max() / 3)
    return bool(np.abs(trial - movements)[:, :2].max() > _TOLERANCE * largest + _NEGLIGIBLE**2)
