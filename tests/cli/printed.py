"""Reads a worked solution off the terminal and redoes it, as a student with a calculator would."""

import math
import re
from dataclasses import dataclass

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
POWER = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+"
NUMBER = re.compile(rf"(−?\d+(?:\.(\d+))?)(?: × 10({POWER}))?(?:°| [a-zA-Z%][^ ]*)?")
FUNCTIONS = {
    "sqrt": math.sqrt,
    "sin": math.sin,
    "cos": math.cos,
    "arctan": lambda slope: math.degrees(math.atan(slope)),
    "pi": math.pi,
}


@dataclass
class Printed:
    value: float
    last: float  # the size of its last digit


@dataclass
class Table:
    heads: list[str]
    rows: list[dict[str, Printed]]
    sums: dict[str, Printed]


def number(text: str, power: int = 0) -> Printed | None:
    match = NUMBER.fullmatch(text)
    if not match:
        return None
    power += int((match[3] or "0").translate(RAISED))
    whole = match[1].replace("−", "-")
    # 227500 is exact, but is worked to four figures like any other result.
    significant = max(4, len(whole.strip("-0")))
    places = len(match[2]) if match[2] else min(0, significant - len(whole.lstrip("-")))
    return Printed(float(whole) * 10.0**power, 10.0 ** (power - places))


def calculate(text: str) -> float | None:
    """The value of a stage that holds only numbers; None for one in letters."""
    text = text.replace("−", "-").replace("[", "(").replace("]", ")").replace("π", "(pi)")
    text = re.sub(rf"([\d.]+) × 10({POWER})", lambda m: f"{m[1]}e{m[2].translate(RAISED)}", text)
    if "arctan" in text:
        text = text.replace("°", "")
    text = re.sub(rf"(sin|cos)({POWER})? ([\d.]+°?)", r"(\1(\3))\2", text)
    text = re.sub(r"√([\d.]+)", r"√(\1)", text).replace("√", "sqrt")
    text = re.sub(POWER, lambda m: f"**{m[0].translate(RAISED)} ", text)
    text = text.replace("°", "*(pi)/180").replace("×", "*").replace("·", "*")
    if re.search(r"[^\d.+\-*/() ]", re.sub(r"sqrt|sin|cos|arctan|pi|(?<=\d)e(?=-?\d)", "", text)):
        return None
    text = re.sub(r"(?<=[\d)]) *(?=[(sc]|arctan)", "*", text)
    return eval(text, {"__builtins__": {}}, FUNCTIONS)


def equations(output: str) -> list[list[str]]:
    """The stages of each displayed line, without its remark."""
    joined = re.sub(r"\n +(?=[=+−] )", " ", output)
    lines = [line.strip() for line in joined.splitlines() if line.startswith("  ") and " = " in line]
    lines = [line.split("    ")[0] for line in lines if not line.startswith("►")]
    return [equation.split(" = ") for line in lines for equation in re.split(",  +", line)]


def cells(line: str) -> list[re.Match]:
    return list(re.finditer(r"\S+(?: \S+)*", line))


def under(heads: list[re.Match], cell: re.Match) -> str:
    return min(heads, key=lambda head: abs(head.end() - cell.end()))[0]


def read_table(block: list[str]) -> Table | None:
    # A combining bar takes no column.
    block = [line.replace("\u0304", "") for line in block]
    first, last = (i for i, line in enumerate(block) if line.strip().startswith("─"))
    if first < 2 or not block[first - 1].strip().startswith("("):
        return None
    heads = cells(block[first - 2])[1:]
    powers = {}
    for head, unit in zip(heads, cells(block[first - 1]), strict=True):
        power = re.search(rf"×\s*10({POWER})", unit[0])
        powers[head[0]] = int(power[1].translate(RAISED)) if power else 0
    rows = [
        {head: number(cell[0], powers[head]) for head, cell in zip(powers, cells(line)[-len(heads) :])}
        for line in block[first + 1 : last]
    ]
    sums = {under(heads, cell): cell[0] for cell in cells(block[last + 1])[1:]}
    return Table(list(powers), rows, {head: number(sums[head], powers[head]) for head in sums})


def tables(output: str) -> list[Table]:
    """Those in numbers. Heads have lost their bars."""
    blocks = [block.splitlines() for block in output.split("\n\n") if "\n  Σ" in block and "\n  ─" in block]
    return [table for table in map(read_table, blocks) if table]
