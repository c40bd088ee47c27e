#!/usr/bin/env python3
"""Replace other people's files in a folder by the forms that the benchmarks read.

    convert.py FOLDER

A .vrp file of Gehring and Homberger becomes a .sop file of benchmarks/data/all-fit. A .txt file
with a tourist trip (TTDP) becomes a table of benchmarks/data/days.
"""

import sys
from pathlib import Path

from timed_shapes import timed

# A tenth more than the best known solutions have. Fixed here, since those may improve.
VEHICLES = {
    "C1_10_1": 111,
    "C2_10_2": 33,
    "R1_10_1": 105,
    "R2_10_1": 41,
    "RC1_10_5": 100,
    "RC2_10_4": 20,
}
SCALE = 10
WEEKDAYS = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"]
LAST_MINUTE = 24 * 60 - 1


def all_fit(name: str, rows: list[list[str]]) -> str:
    """Every customer is mandatory and worth 1. Demands and capacities are dropped."""
    (visit,) = (SCALE * int(row[-1]) for row in rows if row[0] == "SERVICE_TIME")
    (nodes,) = (int(row[-1]) for row in rows if row[0] == "DIMENSION")

    def section(key: str) -> list[tuple[int, int]]:
        first = rows.index([key]) + 1
        return [(SCALE * int(a), SCALE * int(b)) for _, a, b in rows[first : first + nodes]]

    (_, depot_closes), *windows = section("TIME_WINDOW_SECTION")
    customers = list(range(1, nodes))
    text = timed(
        points=section("NODE_COORD_SECTION"),
        sets=[(1, [customer + 1]) for customer in customers],
        budget=depot_closes + SCALE,
        vehicles=VEHICLES[name],
        visits=[visit] * len(customers),
        windows=windows,
        mandatory=customers,
    )
    # The checksum is for files that give the vehicles after the sets.
    vehicles, rest = text.split("\n", 1)
    return f"NAME: {name}\n" + rest.replace("MANDATORY_SETS", f"{vehicles}\nMANDATORY_SETS")


def opening_hours(minutes: list[int]) -> str:
    """`minutes` holds when a place opens and closes on each day, from Monday."""
    days = list(zip(minutes[::2], minutes[1::2], strict=True))
    if all(opens == 0 and closes >= LAST_MINUTE for opens, closes in days):
        return "24/7"

    def clock(minute: int) -> str:
        return f"{minute // 60:02}:{minute % 60:02}"

    return "; ".join(
        f"{day} {clock(opens)}-{clock(closes)}" if opens < closes else f"{day} off"
        for day, (opens, closes) in zip(WEEKDAYS, days, strict=True)
    )


def trip(rows: list[list[str]]) -> str:
    """After a header and the hotel, each row is `id x y visit profit _ open close ... _`."""
    hotel, *places = ([float(word) for word in row] for row in rows[1:])
    lines = [
        "name,x,y,profit,depot,visit (min),opening hours",
        f"Hotel,{hotel[1]:g},{hotel[2]:g},0,yes,,",
    ]
    for number, x, y, visit, profit, _, *times in places:
        hours = opening_hours([int(time) for time in times[: 2 * len(WEEKDAYS)]])
        lines.append(f"P{number:g},{x},{y},{profit:g},,{visit:g},{hours}")
    return "\n".join(lines) + "\n"


def convert(path: Path) -> None:
    rows = [line.split() for line in path.read_text().splitlines() if line.strip()]
    if path.suffix == ".vrp":
        path.with_suffix(".sop").write_text(all_fit(path.stem, rows))
    else:
        path.with_suffix(".csv").write_text(trip(rows))
    path.unlink()


def main() -> None:
    folder = Path(sys.argv[1])
    for path in sorted([*folder.glob("*.vrp"), *folder.glob("*.txt")]):
        try:
            convert(path)
        except (LookupError, ValueError) as error:
            sys.exit(f"{path.name} is not in the expected form: {error!r}")


if __name__ == "__main__":
    main()
