#!/usr/bin/env python3
"""Write instances shaped like people's own data rather than like the benchmarks.

    shapes.py FOLDER [SEED]

The same seed gives the same bytes. The reference values are for seed 1.
"""

import math
import random
import sys
from collections.abc import Callable
from pathlib import Path

Point = tuple[int, int]
SIDE = 100_000
CENTRE = (SIDE // 2, SIDE // 2)


def sop(
    points: list[Point],
    sets: list[tuple[int, list[int]]],
    budget: int,
    *,
    mandatory: list[int] | None = None,
    end_set: int = 0,
    matrix: list[list[int]] | None = None,
) -> str:
    """`sets` leaves out set 0, which is node 1."""
    lines = [
        "TYPE: TSP",
        f"DIMENSION: {len(points)}",
        f"TMAX: {budget}",
        "START_SET: 0",
        f"END_SET: {end_set}",
        f"SETS: {len(sets) + 1}",
    ]
    if mandatory:
        lines.append("MANDATORY_SETS: " + " ".join(map(str, sorted(mandatory))))
    if matrix:
        lines += [
            "EDGE_WEIGHT_TYPE: EXPLICIT",
            "EDGE_WEIGHT_FORMAT: FULL_MATRIX",
            "EDGE_WEIGHT_SECTION",
        ]
        lines += [" ".join(map(str, row)) for row in matrix]
    else:
        lines += ["EDGE_WEIGHT_TYPE: CEIL_2D", "NODE_COORD_SECTION"]
        lines += [f"{node} {x} {y}" for node, (x, y) in enumerate(points, 1)]
    lines += ["GTSP_SET_SECTION: set_id set_profit id-vertex-list", "0 0 1"]
    lines += [
        f"{k} {profit} " + " ".join(map(str, nodes)) for k, (profit, nodes) in enumerate(sets, 1)
    ]
    return "\n".join(lines) + "\n"


def uniform(rng: random.Random, count: int) -> list[Point]:
    return [CENTRE] + [(rng.randrange(SIDE), rng.randrange(SIDE)) for _ in range(count)]


def towns(rng: random.Random, count: int, how_many: int) -> list[Point]:
    centres = [
        (rng.randrange(SIDE), rng.randrange(SIDE), rng.uniform(300, 2500)) for _ in range(how_many)
    ]
    weights = [1 / rank for rank in range(1, how_many + 1)]
    return [CENTRE] + [
        (round(rng.gauss(x, spread)), round(rng.gauss(y, spread)))
        for x, y, spread in rng.choices(centres, weights, k=count)
    ]


def singles(points: list[Point], profit: Callable[[Point], int]) -> list[tuple[int, list[int]]]:
    return [(profit(point), [node]) for node, point in enumerate(points[1:], 2)]


def stars(rng: random.Random) -> Callable[[Point], int]:
    return lambda _: 10 * rng.randint(1, 5)


def short_walk(count: int, budget: int) -> Callable[[random.Random], str]:
    def make(rng: random.Random) -> str:
        points = uniform(rng, count)
        return sop(points, singles(points, stars(rng)), budget)

    return make


def towns_tour(count: int, budget: int) -> Callable[[random.Random], str]:
    def make(rng: random.Random) -> str:
        points = towns(rng, count, 40)
        return sop(points, singles(points, stars(rng)), budget)

    return make


def few_famous(rng: random.Random) -> str:
    points = uniform(rng, 3000)
    return sop(
        points, singles(points, lambda _: min(100_000, int(rng.paretovariate(0.9)))), 250_000
    )


def far_pays(rng: random.Random) -> str:
    points = uniform(rng, 2000)
    return sop(
        points, singles(points, lambda p: 1 + int((math.dist(p, CENTRE) / 7000) ** 2)), 200_000
    )


def chain_stores(rng: random.Random) -> str:
    points = uniform(rng, 6000)
    return sop(
        points, [(rng.randint(1, 100), list(range(2 + k, 6002, 150))) for k in range(150)], 70_000
    )


def corridor(rng: random.Random) -> str:
    points = [(0, 0), *uniform(rng, 4000)[1:], (SIDE, SIDE)]
    sets = singles(points, stars(rng))
    sets[-1] = (0, sets[-1][1])
    return sop(points, sets, 175_000, end_set=len(sets))


def rounds(rng: random.Random) -> str:
    points = towns(rng, 3000, 60)
    return sop(
        points, singles(points, stars(rng)), 520_000, mandatory=rng.sample(range(1, 3001), 25)
    )


def hills(rng: random.Random) -> str:
    points = uniform(rng, 900)
    height = [6000 * math.sin(x / 9000) * math.cos(y / 13_000) for x, y in points]

    def effort(i: int, j: int) -> int:
        detour = 1 if i == j else rng.uniform(1.1, 1.5)
        return math.ceil(
            math.dist(points[i], points[j]) * detour + 3 * max(0, height[j] - height[i])
        )

    matrix = [[effort(i, j) for j in range(len(points))] for i in range(len(points))]
    return sop(points, singles(points, stars(rng)), 300_000, matrix=matrix)


SHAPES: dict[str, Callable[[random.Random], str]] = {
    "short-walk-1000": short_walk(1000, 100_000),
    "short-walk-5000": short_walk(5000, 45_000),
    "short-walk-20000": short_walk(20_000, 40_000),
    "long-walk-5000": short_walk(5000, 600_000),
    "towns-700": towns_tour(700, 150_000),
    "towns-2500": towns_tour(2500, 150_000),
    "towns-10000": towns_tour(10_000, 150_000),
    "few-famous-3000": few_famous,
    "far-pays-2000": far_pays,
    "chain-stores-6000": chain_stores,
    "corridor-4000": corridor,
    "rounds-3000": rounds,
    "hills-900": hills,
}

if __name__ == "__main__":
    folder, seed = Path(sys.argv[1]), sys.argv[2] if len(sys.argv) > 2 else "1"
    folder.mkdir(parents=True, exist_ok=True)
    for name, make in SHAPES.items():
        (folder / f"{name}.sop").write_text(
            f"NAME: {name}\n" + make(random.Random(f"{name} {seed}"))
        )
