"""Writes the tests' reference tables, with values from Arb."""

from exact import F32, F64
from output import write_or_check
from references import (
    complex_plane,
    delicate,
    midpoints,
    multiprecision,
    number_types,
    omega_midpoints,
    physics,
    real,
)
from references.rows import table


def generate() -> dict[str, str]:
    return {
        "tests/data/w_f64.tsv": table(real.w_rows(F64)),
        "tests/data/w_f32.tsv": table(real.w_rows(F32)),
        "tests/data/near_midpoints.tsv": table(midpoints.rows(), midpoints.COLUMNS),
        "tests/data/omega_midpoints.tsv": table(omega_midpoints.rows(), omega_midpoints.COLUMNS),
        "tests/data/forms_f64.tsv": table([*real.form_rows(F64), *delicate.rows(F64)]),
        "tests/data/forms_f32.tsv": table([*real.form_rows(F32), *delicate.rows(F32)]),
        "tests/data/complex.tsv": table(complex_plane.rows()),
        "tests/data/complex_forms.tsv": table(complex_plane.form_rows()),
        "tests/data/wide_types.tsv": table(number_types.wide_rows(), number_types.WIDE_COLUMNS),
        "tests/data/derivatives.tsv": table(
            number_types.derivative_rows(), number_types.DERIVATIVE_COLUMNS
        ),
        "tests/data/physics.tsv": table(physics.rows()),
        "tests/data/multiprecision.tsv": table(multiprecision.rows(), multiprecision.COLUMNS),
    }


if __name__ == "__main__":
    write_or_check(__doc__, generate)
