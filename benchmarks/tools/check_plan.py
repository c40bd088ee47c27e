#!/usr/bin/env python3
"""Check a plan of several routes, with visit times and windows, sharing no code with the product.

    sopmv solve FILE --vehicles 2 --json |
        check_plan.py FILE --vehicles 2 [--mandatory 7,9] [--budget B]

Reads the JSON result on standard input and replays the "nodes" of each of its "routes".
Exit 0 if the plan is feasible and its profit agrees, else 1 with the reason. Reads the clean
files in benchmarks/data: .sop, top, toptw and stoptw. It is no model for a tolerant reader.
"""

import argparse
import json
import math
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

import check_tour

SLACK = 1e-6  # For sums of decimals in floating point.


@dataclass
class Problem:
    travel: Callable[[int, int], float]
    budget: float
    vehicles: int
    start: int
    end: int
    set_of: dict[int, int]
    profit: dict[int, float]
    mandatory: list[int] = field(default_factory=list)
    visit: dict[int, float] = field(default_factory=dict)
    windows: dict[int, list[tuple[float, float]]] = field(default_factory=dict)


def _read_top(rows: list[list[str]]) -> Problem:
    """Rows count from 1, from the start to the end. Distances are not rounded."""
    places = {node: tuple(map(float, row)) for node, row in enumerate(rows[3:], 1)}
    return Problem(
        travel=lambda a, b: math.dist(places[a][:2], places[b][:2]),
        budget=float(rows[2][1]),
        vehicles=int(rows[1][1]),
        start=1,
        end=len(places),
        set_of={node: node for node in places},
        profit={node: p[2] for node, p in places.items()},
    )


def _read_toptw(rows: list[list[str]]) -> Problem:
    """Node 0 is the depot. Distances are cut to one decimal (Solomon) or two (Cordeau)."""
    places = {int(row[0]): list(map(float, row[1:])) for row in rows[2:]}
    scale = 10 if all(p[0].is_integer() and p[1].is_integer() for p in places.values()) else 100

    def travel(a: int, b: int) -> float:
        return math.floor(scale * math.dist(places[a][:2], places[b][:2]) + 1e-9) / scale

    return Problem(
        travel=travel,
        budget=places[0][-1],
        vehicles=1,
        start=0,
        end=0,
        set_of={node: node for node in places},
        profit={node: p[3] for node, p in places.items()},
        visit={node: p[2] for node, p in places.items()},
        windows={node: [(p[-2], p[-1])] for node, p in places.items()},
    )


def _read_sop(path: Path, text: str) -> Problem:
    tour = check_tour.read_instance(path)
    (start,), (end,) = (
        [n for n, s in tour.set_of.items() if s == k] for k in (tour.start_set, tour.end_set)
    )

    def header(key: str) -> list[int]:
        found = re.search(rf"^{key} *:(.*)$", text, re.M)
        return list(map(int, found[1].split())) if found else []

    def section(key: str) -> list[list[int]]:
        found = re.search(rf"^{key}\n([\d\s]*)", text, re.M)
        return (
            [list(map(int, line.split())) for line in found[1].splitlines() if line]
            if found
            else []
        )

    windows: dict[int, list[tuple[float, float]]] = {}
    for node, opens, closes in section("TIME_WINDOW_SECTION"):
        windows.setdefault(node, []).append((opens, closes))
    return Problem(
        travel=tour.distance,
        budget=tour.budget,
        vehicles=(header("VEHICLES") or [1])[0],
        start=start,
        end=end,
        set_of=tour.set_of,
        profit=dict(tour.profit),
        mandatory=header("MANDATORY_SETS"),
        visit={row[0]: row[1] for row in section("SERVICE_TIME_SECTION")},
        windows=windows,
    )


def read_problem(path: str | Path) -> Problem:
    text = Path(path).read_text()
    if "DIMENSION" in text:
        return _read_sop(Path(path), text)
    rows = [line.replace(";", " ").split() for line in text.splitlines() if line.strip()]
    return _read_top(rows) if rows[0][0] == "n" else _read_toptw(rows)


def finish_time(problem: Problem, route: list[int]) -> float:
    """Leaves at 0, waits where it is early, and must begin each visit within a window."""
    time = 0.0
    for before, node in pairwise(route[:-1]):
        time += problem.travel(before, node)
        begins = [
            max(time, opens)
            for opens, closes in problem.windows.get(node, [(0, math.inf)])
            if time <= closes + SLACK
        ]
        if not begins:
            raise ValueError(f"node {node} is reached at {time}, after its last window")
        time = min(begins) + problem.visit.get(node, 0)
    return time + problem.travel(route[-2], route[-1])


def evaluate(problem: Problem, routes: list[list[int]]) -> float:
    """Return the profit of a feasible plan; raise ValueError for any other."""
    if not 0 < len(routes) <= problem.vehicles:
        raise ValueError(f"{len(routes)} routes for {problem.vehicles} vehicles")
    sets = list({problem.set_of[problem.start], problem.set_of[problem.end]})
    for route in routes:
        if len(route) < 2 or (route[0], route[-1]) != (problem.start, problem.end):
            raise ValueError("a route does not run from the start to the end")
        if (time := finish_time(problem, route)) > problem.budget + SLACK:
            raise ValueError(f"a route takes {time}, over the budget {problem.budget}")
        sets += [problem.set_of[node] for node in route[1:-1]]
    if len(set(sets)) != len(sets):
        raise ValueError("a set is visited twice")
    if missing := sorted(set(problem.mandatory) - set(sets)):
        raise ValueError(f"mandatory sets {missing} are not visited")
    return sum(problem.profit[set_id] for set_id in sets)


def main() -> None:
    parser = argparse.ArgumentParser(description="Check a JSON result read from standard input.")
    parser.add_argument("instance")
    parser.add_argument("--vehicles", type=int)
    parser.add_argument("--mandatory", help="set ids, separated by commas")
    parser.add_argument("--budget", type=float, help="of each route")
    args = parser.parse_args()
    problem = read_problem(args.instance)
    problem.vehicles = args.vehicles or problem.vehicles
    if args.budget is not None:
        problem.budget = args.budget
    if args.mandatory is not None:
        problem.mandatory = [int(set_id) for set_id in args.mandatory.split(",") if set_id]
    result = json.load(sys.stdin)
    try:
        profit = evaluate(problem, [route["nodes"] for route in result["routes"]])
    except ValueError as error:
        sys.exit(f"invalid: {error}")
    if abs(profit - result["profit"]) > SLACK:
        sys.exit(f"invalid: the profit is {profit}, the result says {result['profit']}")
    print(f"valid: profit {profit:g}")


if __name__ == "__main__":
    main()
