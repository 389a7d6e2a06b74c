"""The published steel tables, held against the catalog. Run it to print the deviation per family."""

import csv
import json
import math
import re
import statistics
import subprocess
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterator

from harness import PROGRAM, STEEL_TABLES

REJECTED = "ISWPB 280x280x284.13"
MILLIMETRES = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "in": 25.4}
OUR_NAMES = {"rx": "kx", "ry": "ky", "Iu": "I1", "Iv": "I2", "ru": "k1", "rv": "k2"}
COMPARED = {"A", "cx", "cy", "Ix", "Iy", "Ixy", "Wel_x", "Wel_y", "Wpl_x", "Wpl_y", *OUR_NAMES}
COMPARED |= {"alpha", "tan_alpha"}
# In percent, beside half a unit of the last significant digit.
TOLERANCES = {"MC": 3, "HP": 3, "L": 3.5, "ST": 4, "ARCELOR-Z": 6, "M": 7.5, "MT": 7.5}


@dataclass
class Cell:
    designation: str
    family: str
    column: str
    published: float
    rounding: float
    computed: float

    def deviation(self) -> float:
        return 100 * abs(self.computed / self.published - 1)

    def agrees(self) -> bool:
        percent = 6.5 if (self.family, self.column) == ("L", "Iv") else TOLERANCES.get(self.family, 2)
        return abs(self.computed - self.published) <= percent / 100 * self.published + self.rounding


def table_paths() -> list[Path]:
    return sorted(path for path in STEEL_TABLES.glob("*.csv") if path.name != "suspect-rows.csv")


def read_table(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def published_rows() -> list[dict[str, str]]:
    rows = (row for path in table_paths() for row in read_table(path))
    return [row for row in rows if row["designation"] != REJECTED]


def suspect_cells() -> set[tuple[str, str]]:
    rows = read_table(STEEL_TABLES / "suspect-rows.csv")
    return {(row["designation"], row["column"]) for row in rows}


def rounding(text: str) -> float:
    """Half a unit of the last significant digit; tables give at least three."""
    whole, _, decimals = text.partition(".")
    zeros = min(len(whole) - len(whole.rstrip("0")), max(len(whole) - 3, 0))
    return 0.5 * 10.0 ** (-len(decimals) if decimals else zeros)


def computed_value(shown: dict[str, Any], column: str, unit: str) -> float:
    """What `show --json --units mm` gives for that column, in the column's unit."""
    properties = shown["properties"]
    angle = abs(properties["theta"])
    if column == "tan_alpha":
        return math.tan(math.radians(angle))
    if column == "alpha":
        return math.radians(angle) if unit == "rad" else angle
    if column == "cx":
        value = shown["centroid_from"]["left"]
    elif column == "cy":
        value = shown["centroid_from"]["top" if shown["shape"] == "tee" else "bottom"]
    else:
        value = properties[OUR_NAMES.get(column, column)]
    return float(value / MILLIMETRES[unit[:2]] ** int(unit[2:] or 1))


def compare(rows: list[dict[str, str]], shown: list[dict[str, Any]]) -> Iterator[Cell]:
    suspects = suspect_cells()
    for row, profile in zip(rows, shown, strict=True):
        for head, text in row.items():
            column, _, unit = re.sub(r"[][]", "", head).partition(" ")
            if column in COMPARED and text and (row["designation"], head) not in suspects:
                computed = computed_value(profile, column, unit)
                yield Cell(row["designation"], row["family"], column, float(text), rounding(text), computed)


def main() -> None:
    rows = published_rows()
    names = [row["designation"] for row in rows]
    command = [PROGRAM, "show", *names, "--json", "--units", "mm", "--db", "/nonexistent/none.db"]
    shown = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)["sections"]
    groups = {"A": "A", "Centroid": "cx cy", "Ix": "Ix", "Iy": "Iy", "Wpl": "Wpl_x Wpl_y"}
    groups["I1, I2"] = "Iu Iv"
    found: dict[tuple[str, str], list[float]] = defaultdict(list)
    for cell in compare(rows, shown):
        for title, columns in groups.items():
            if cell.column in columns.split():
                found[cell.family, title].append(cell.deviation())
    listing = [PROGRAM, "families", "--json", "--db", "/nonexistent/none.db"]
    print("| Family | Standard | Profiles | " + " | ".join(groups) + " |")
    print("|---|---|--:|" + "--:|" * len(groups))
    for family in json.loads(subprocess.run(listing, capture_output=True, check=True).stdout)["families"]:
        cells = [family["name"], family["standard"], str(family["profiles"])]
        for title in groups:
            values = found[family["name"], title]
            worst = math.ceil(10 * max(values, default=0)) / 10
            cells.append(f"{statistics.median(values):.2f} / {worst:.1f}" if values else "–")
        print("| " + " | ".join(cells) + " |")


if __name__ == "__main__":
    main()
