"""Runs `lambert-w --column` on seeded tables that Python's csv, pandas, NumPy and tabulate write.

Any further commands, such as earlier releases, are counted beside the first. It fails on a table
that one of them reads right and the first does not.
"""

import argparse
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import dressed_tables
import plain_tables
from plain_tables import Table

WRONG = "wrong with status 0"


class Kind(NamedTuple):
    table: Callable[[int], Table]
    # Shares of all tables.
    least_right: float
    most_wrong: float


KINDS = {
    "plain": Kind(plain_tables.table, 1, 0),
    "with key lines, legends or frames": Kind(dressed_tables.with_remarks, 0.98, 0),
    "with settings in the table's separator": Kind(dressed_tables.with_settings, 0.8, 0.015),
}


def verdict(command: str, case: Table) -> tuple[str, str]:
    arguments = [command, "--column", case.column]
    run = subprocess.run(arguments, input=case.text.encode(), capture_output=True, check=False)
    message = run.stderr.decode()
    # A missing cell and a mark that could group thousands are reported in any table.
    expected = ("the cell is empty", "has no value", "groups thousands")
    notes = [line for line in message.splitlines() if not any(text in line for text in expected)]
    if run.stdout.decode().split() != case.results or run.returncode != ("NaN" in case.results):
        return [WRONG, "wrong with status 1", "refused"][run.returncode], message
    return "right, with a needless note" if notes and case.is_plain else "right", message


def passes(name: str, kind: Kind, commands: list[str], count: int, is_verbose: bool) -> bool:
    counts = [Counter[str]() for _ in commands]
    lost = 0
    for seed in range(count):
        case = kind.table(seed)
        verdicts = [verdict(command, case) for command in commands]
        for counter, (outcome, _) in zip(counts, verdicts, strict=True):
            counter[outcome] += 1
        outcome, message = verdicts[0]
        is_lost = outcome != "right" and any(other == "right" for other, _ in verdicts)
        lost += is_lost
        if is_lost or outcome != "right" and (is_verbose or kind.least_right == 1):
            print(f"seed {seed}, --column {case.column}: {outcome}\n{case.text}{message}")
    for command, counter in zip(commands, counts, strict=True):
        print(f"{name}, {command}: {dict(counter)}")
    right, wrong = counts[0]["right"] / count, counts[0][WRONG] / count
    return right >= kind.least_right and wrong <= kind.most_wrong and not lost


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commands", nargs="+")
    parser.add_argument("--count", type=int, default=3000)
    parser.add_argument("--verbose", action="store_true", help="print each table that is not right")
    options = parser.parse_args()
    results = [
        passes(*kind, options.commands, options.count, options.verbose) for kind in KINDS.items()
    ]
    sys.exit(not all(results))


if __name__ == "__main__":
    main()
