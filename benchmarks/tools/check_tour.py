#!/usr/bin/env python3
"""Check a tour against an instance file, sharing no code with the product.

    sopmv solve FILE --json | check_tour.py FILE [--mandatory 7,9,10] [--budget B]

Reads the JSON result on standard input and recomputes its length and profit from
"nodes". Exit 0 if the tour is feasible and both figures agree, else 1 with the reason.
Reads the clean .sop and .oplib files in benchmarks/data; it is no model for a tolerant reader.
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


@dataclass
class Instance:
    metric: str
    budget: int
    start_set: int = 0
    end_set: int = 0
    points: dict[int, tuple[float, float]] = field(default_factory=dict)
    matrix: dict[tuple[int, int], int] = field(default_factory=dict)
    profit: dict[int, int] = field(default_factory=dict)
    set_of: dict[int, int] = field(default_factory=dict)

    def distance(self, a: int, b: int) -> int:
        if a == b:
            return 0
        if self.metric == "EXPLICIT":
            return self.matrix[a, b]
        (xa, ya), (xb, yb) = self.points[a], self.points[b]
        squared = (xa - xb) ** 2 + (ya - yb) ** 2
        if self.metric == "CEIL_2D":
            return math.ceil(math.sqrt(squared))
        if self.metric == "EUC_2D":
            return int(math.sqrt(squared) + 0.5)
        if self.metric == "ATT":
            return math.ceil(math.sqrt(squared / 10))
        if self.metric == "GEO":
            lat_a, lon_a, lat_b, lon_b = map(_geo_radians, (xa, ya, xb, yb))
            q1 = math.cos(lon_a - lon_b)
            q2, q3 = math.cos(lat_a - lat_b), math.cos(lat_a + lat_b)
            return int(6378.388 * math.acos(((1 + q1) * q2 - (1 - q1) * q3) / 2) + 1)
        raise ValueError(f"unsupported EDGE_WEIGHT_TYPE {self.metric}")


def _geo_radians(degrees_dot_minutes: float) -> float:
    degrees = int(degrees_dot_minutes)
    return 3.141592 * (degrees + 5 * (degrees_dot_minutes - degrees) / 3) / 180


def _matrix(layout: str, n: int, values: list[str]) -> dict[tuple[int, int], int]:
    layouts: dict[str, Callable[[int, int], bool]] = {
        "FULL_MATRIX": lambda i, j: True,
        "UPPER_ROW": lambda i, j: j > i,
        "UPPER_DIAG_ROW": lambda i, j: j >= i,
        "LOWER_DIAG_ROW": lambda i, j: j <= i,
    }
    keeps = layouts[layout]
    cells = [(i, j) for i in range(1, n + 1) for j in range(1, n + 1) if keeps(i, j)]
    given = dict(zip(cells, map(int, values), strict=True))
    return {(j, i): value for (i, j), value in given.items()} | given


def read_instance(path: str | Path) -> Instance:
    header: dict[str, str] = {}
    sections: dict[str, list[list[str]]] = {}
    rows: list[list[str]] = []
    for line in Path(path).read_text().splitlines():
        if keyword := re.match(r"\s*([A-Z_]+)\s*:?\s*(.*?)\s*$", line):
            if keyword[1].endswith("_SECTION"):
                rows = sections[keyword[1]] = []
            else:
                header[keyword[1]] = keyword[2]
        elif line.strip():
            rows.append(line.split())

    instance = Instance(header["EDGE_WEIGHT_TYPE"], int(header.get("TMAX") or header["COST_LIMIT"]))
    for node, x, y in sections.get("NODE_COORD_SECTION", []):
        instance.points[int(node)] = float(x), float(y)
    if instance.metric == "EXPLICIT":
        values = [value for row in sections["EDGE_WEIGHT_SECTION"] for value in row]
        instance.matrix = _matrix(header["EDGE_WEIGHT_FORMAT"], int(header["DIMENSION"]), values)

    if "GTSP_SET_SECTION" in sections:
        for set_id, profit, *nodes in (map(int, row) for row in sections["GTSP_SET_SECTION"]):
            instance.profit[set_id] = profit
            instance.set_of |= dict.fromkeys(nodes, set_id)
        instance.start_set = int(header.get("START_SET", 0))
        instance.end_set = int(header.get("END_SET", 0))
    else:  # Plain orienteering: each node is a set with the node's own id.
        for place, score in (map(int, row) for row in sections["NODE_SCORE_SECTION"]):
            instance.profit[place], instance.set_of[place] = score, place
        instance.start_set = instance.end_set = int(sections["DEPOT_SECTION"][0][0])
    return instance


def evaluate(instance: Instance, nodes: list[int], mandatory: list[int]) -> tuple[int, int]:
    """Return (profit, length) of a feasible tour; raise ValueError for any other."""
    if len(nodes) < 2 or not set(nodes) <= instance.set_of.keys():
        raise ValueError("the tour needs two ends and only nodes of the instance")
    sets = [instance.set_of[node] for node in nodes]
    if (sets[0], sets[-1]) != (instance.start_set, instance.end_set):
        raise ValueError("the tour does not run from the start set to the end set")
    if instance.start_set == instance.end_set:
        if nodes[0] != nodes[-1]:
            raise ValueError("a closed tour must end at the node where it starts")
        sets.pop()
    if len(set(sets)) != len(sets):
        raise ValueError("a set is visited twice")
    if missing := sorted(set(mandatory) - set(sets)):
        raise ValueError(f"mandatory sets {missing} are not visited")
    length = sum(instance.distance(a, b) for a, b in pairwise(nodes))
    if length > instance.budget:
        raise ValueError(f"length {length} exceeds the budget {instance.budget}")
    return sum(instance.profit[set_id] for set_id in sets), length


def main() -> None:
    parser = argparse.ArgumentParser(description="Check a JSON result read from standard input.")
    parser.add_argument("instance")
    parser.add_argument("--mandatory", default="", help="set ids, separated by commas")
    parser.add_argument("--budget", type=int)
    args = parser.parse_args()
    instance = read_instance(args.instance)
    if args.budget is not None:
        instance.budget = args.budget
    result = json.load(sys.stdin)
    mandatory = [int(set_id) for set_id in args.mandatory.split(",") if set_id]
    try:
        actual = evaluate(instance, result["nodes"], mandatory)
    except ValueError as error:
        sys.exit(f"invalid: {error}")
    claimed = result["profit"], result["length"]
    if claimed != actual:
        sys.exit(f"invalid: (profit, length) is {actual}, the result says {claimed}")
    print(f"valid: profit {actual[0]}, length {actual[1]} of {instance.budget}")


if __name__ == "__main__":
    main()
