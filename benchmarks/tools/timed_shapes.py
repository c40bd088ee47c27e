#!/usr/bin/env python3
"""Write instances with vehicles, visit times and windows, shaped like people's rounds and trips.

    timed_shapes.py FOLDER [SEED] [--shifts]

With --shifts, the vehicles differ in their ends, departures, budgets and breaks. One unit is a
second, of travel too. The same seed gives the same bytes. The reference values are for seed 1.
"""

import argparse
import math
import random
import re
from collections.abc import Callable
from pathlib import Path

from shapes import Point, sop

HOUR = 3600
Window = tuple[int, int]


def region(rng: random.Random, count: int, towns: int, radius: int) -> list[Point]:
    """The depot in the middle, and places in towns of very different sizes."""
    centres = [
        (
            rng.uniform(-radius, radius),
            rng.uniform(-radius, radius),
            rng.uniform(0.02, 0.08) * radius,
        )
        for _ in range(towns)
    ]
    chosen = rng.choices(centres, [1 / rank for rank in range(1, towns + 1)], k=count)
    return [(0, 0)] + [
        (round(rng.gauss(x, spread)), round(rng.gauss(y, spread))) for x, y, spread in chosen
    ]


def timed(
    points: list[Point],
    sets: list[tuple[int, list[int]]],
    budget: int,
    vehicles: int,
    visits: list[int],
    windows: list[Window],
    mandatory: list[int] | None = None,
) -> str:
    """`visits` and `windows` leave out the depot."""
    text = f"VEHICLES: {vehicles}\n" + sop(points, sets, budget, mandatory=mandatory)
    times = "SERVICE_TIME_SECTION\n" + "".join(
        f"{node} {time}\n" for node, time in enumerate(visits, 2)
    )
    times += "TIME_WINDOW_SECTION\n" + "".join(
        f"{node} {a} {b}\n" for node, (a, b) in enumerate(windows, 2)
    )
    return text.replace("GTSP_SET_SECTION", times + "GTSP_SET_SECTION")


def slot(rng: random.Random, point: Point, hours: int, budget: int) -> Window:
    """An appointment of so many hours that a vehicle can keep."""
    away = math.ceil(math.hypot(*point))
    opens = rng.randrange(0, budget - hours * HOUR + 1, HOUR)
    closes = opens + hours * HOUR
    return (opens, closes) if away < closes and opens + HOUR + away < budget else (0, budget)


def service(count: int, vehicles: int, radius: int, duties: int) -> Callable[[random.Random], str]:
    """Jobs of 10 to 45 minutes in an 8-hour shift, most with an appointment of 2 or 4 hours."""

    def make(rng: random.Random) -> str:
        points, budget = region(rng, count, 30, radius), 8 * HOUR
        windows = [slot(rng, point, rng.choice([2, 2, 4, 8]), budget) for point in points[1:]]
        sets = [(10 * rng.randint(1, 10), [node]) for node in range(2, count + 2)]
        return timed(
            points,
            sets,
            budget,
            vehicles,
            [60 * rng.randint(10, 45) for _ in sets],
            windows,
            rng.sample(range(1, count + 1), duties),
        )

    return make


def couriers(count: int, vehicles: int) -> Callable[[random.Random], str]:
    """Stops of one to three minutes, so that a route has over a hundred."""

    def make(rng: random.Random) -> str:
        points, budget = region(rng, count, 40, 4000), 8 * HOUR
        windows = [slot(rng, point, rng.choice([2, 4, 8, 8]), budget) for point in points[1:]]
        sets = [(10 * rng.randint(1, 5), [node]) for node in range(2, count + 2)]
        return timed(points, sets, budget, vehicles, [rng.randint(60, 180) for _ in sets], windows)

    return make


def city(count: int, days: int, per_set: int) -> Callable[[random.Random], str]:
    """Sights on foot: a few famous ones, and doors that open late or close early."""

    def make(rng: random.Random) -> str:
        points, budget = region(rng, count, 25, 4500), 10 * HOUR
        windows = [
            (rng.choice([0, 0, 1, 2, 5]) * HOUR, rng.choice([6, 7, 8, 9]) * HOUR)
            for _ in points[1:]
        ]
        nodes = list(range(2, count + 2))
        sets = [
            (min(500, int(5 * rng.paretovariate(1.3))), nodes[k : k + per_set])
            for k in range(0, count, per_set)
        ]
        return timed(
            points,
            sets,
            budget,
            days,
            [60 * rng.choice([5, 15, 30, 60, 90]) for _ in nodes],
            windows,
        )

    return make


def with_shifts(rng: random.Random, text: str) -> str:
    """Give each vehicle its own shift. Some begin at a place, and some end where they like."""
    header = dict(re.findall(r"^([A-Z_]+): (.*)$", text, re.MULTILINE))
    duties = set(map(int, header.get("MANDATORY_SETS", "").split()))
    homes = [home for home in range(1, int(header["SETS"])) if home not in duties]
    rows = ["SHIFT_SECTION"]
    for number in range(1, int(header["VEHICLES"]) + 1):
        start = rng.choice([0, rng.choice(homes)])
        end = rng.choice([start, start, 0, "ANYWHERE"])
        departure = 60 * rng.choice([8, 8, 9, 10])
        budget = int(header["TMAX"]) - HOUR * rng.choice([0, 0, 1, 3])
        pause = rng.choice(["- -", "720 750", "750 810"])
        rows.append(f"{number} - {start} {end} {departure} {budget} {pause}")
    text = text.replace(
        f"VEHICLES: {header['VEHICLES']}", "SOPMV_FORMAT: 3\nSOPMV_UNIT: s\nSOPMV_DEPARTURE: 480"
    )
    return text.replace("GTSP_SET_SECTION", "\n".join([*rows, "GTSP_SET_SECTION"]))


SHAPES: dict[str, Callable[[random.Random], str]] = {
    "service-600": service(600, 8, 2700, 40),
    "service-1500": service(1500, 30, 3600, 200),
    "service-4000": service(4000, 20, 5400, 60),
    "service-12000": service(12_000, 60, 5400, 150),
    "couriers-1200": couriers(1200, 3),
    "couriers-5000": couriers(5000, 1),
    "couriers-8000": couriers(8000, 12),
    "city-1500": city(1500, 5, 1),
    "city-6000": city(6000, 3, 1),
    "city-chains-4000": city(4000, 4, 10),
}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write the ten timed shapes.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("seed", nargs="?", default="1")
    parser.add_argument("--shifts", action="store_true")
    args = parser.parse_args()
    args.folder.mkdir(parents=True, exist_ok=True)
    for name, make in SHAPES.items():
        rng = random.Random(f"{name} {args.seed}")
        text = with_shifts(rng, make(rng)) if args.shifts else make(rng)
        (args.folder / f"{name}.sop").write_text(f"NAME: {name}\n" + text)
