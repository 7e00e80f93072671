"""Refuses a NumPy that is too old, before the compiled module fails on it with no cause given."""

import numpy as np

NEEDED = (2, 2)

if tuple(int(part) for part in np.__version__.split(".")[:2]) < NEEDED:
    raise ImportError(
        f"lambertw needs NumPy {NEEDED[0]}.{NEEDED[1]} or later, and this is {np.__version__}"
    )
