#!/usr/bin/python3
"""Prints, per family, how the computed J and Cw compare with the published ones, as Markdown.

The tables use approximate formulas, so this is a comparison and not a test. It fails only if a
profile gets no value or one short of the solver's goal.

usage: torsion_tables.py [FOLDER]    the published tables; ../shared/steel by default
"""

import csv
import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PROGRAM = os.environ.get("SECTIONBOOK", str(ROOT / "build/sectionbook"))
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "in": 25.4}
PROPERTIES = ("J", "Cw")
SUSPECTS = "suspect-rows.csv"

Values = dict[str, dict[str, float]]


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def computed_values() -> Values:
    """J and Cw in mm, by designation."""
    with tempfile.TemporaryDirectory() as folder:
        output = subprocess.check_output(
            [PROGRAM, "find", "--columns", "J,Cw", "--units", "mm", "--limit", "all", "--json"],
            env={**os.environ, "SECTIONBOOK_DB": f"{folder}/empty.db"},
        )
    found = json.loads(output)
    values = {result["name"]: result["properties"] for result in found["results"]}
    unsolved = [name for name, both in values.items() if None in both.values()]
    rough = [warning for warning in found["warnings"] if "torsion" in warning]
    if unsolved or rough:
        sys.exit(f"not solved to the goal: {unsolved} {rough}")
    return values


def published_value(row: dict[str, str], name: str) -> float:
    """In mm; 0 where the table has none."""
    for head, cell in row.items():
        unit = re.fullmatch(rf"{name} \[([a-z]+)(\d)\]", head)
        if unit and cell:
            return float(cell) * MILLIMETRES[unit[1]] ** int(unit[2])
    return 0.0


def deviations(folder: Path, computed: Values) -> dict[str, dict[str, list[float]]]:
    """computed / published - 1 in percent, by family and property, without the suspect cells."""
    suspects = {
        (row["designation"], row["column"].split()[0]) for row in read_rows(folder / SUSPECTS)
    }
    found: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))
    for path in sorted(set(folder.glob("*.csv")) - {folder / SUSPECTS}):
        for row in read_rows(path):
            designation = row["designation"]
            for name in PROPERTIES:
                published = published_value(row, name)
                if published and designation in computed and (designation, name) not in suspects:
                    ratio = computed[designation][name] / published
                    found[row["family"]][name].append(100 * (ratio - 1))
    return found


def summary(percents: list[float]) -> str:
    if not percents:
        return "– | –"
    text = f"{statistics.median(percents):+.1f} | {min(percents):+.1f} to {max(percents):+.1f}"
    return re.sub(r"[-+]0\.0", "0.0", text).replace("-", "−")


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT.parent / "shared/steel"
    if not (folder / SUSPECTS).exists():
        print(f"skipped: the published tables are not in {folder}")
        return
    found = deviations(folder, computed_values())
    print("| family | profiles | J median | J range | Cw median | Cw range |")
    print("|---|--:|--:|--:|--:|--:|")
    for family, both in found.items():
        cells = " | ".join(summary(both[name]) for name in PROPERTIES)
        print(f"| {family} | {max(map(len, both.values()))} | {cells} |")


if __name__ == "__main__":
    main()
