"""Writes every coefficient table of the library."""

import complex_tables
import elementary_tables
import kernel_tables
import series_tables
import shader_tables
from exact import F32, F64
from output import write_or_check


def generate() -> dict[str, str]:
    return {
        "src/arithmetic/tables/single.rs": elementary_tables.source(F32),
        "src/arithmetic/tables/double.rs": elementary_tables.source(F64),
        "src/arithmetic/tables/wide.rs": elementary_tables.wide_source(),
        "src/method/tables.rs": series_tables.source(),
        "src/real/tables/single.rs": kernel_tables.single_source(),
        "src/real/tables/double.rs": kernel_tables.double_source(),
        "src/real/tables/omega_single.rs": kernel_tables.omega_source(F32),
        "src/real/tables/omega_double.rs": kernel_tables.omega_source(F64),
        "src/complex/tables.rs": complex_tables.source(),
        "src/wgsl/tables.wgsl": shader_tables.source(),
    }


if __name__ == "__main__":
    write_or_check(__doc__, generate)
