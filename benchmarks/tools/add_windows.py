#!/usr/bin/env python3
"""Give a .sop file vehicles, visit times, time windows and mandatory sets, by a seed.

    add_windows.py FILE VEHICLES SEED > OUT.sop

The budget is divided among the vehicles. Each node has one window, which a route that goes
straight there can meet. Whether all mandatory sets fit together is not checked.
"""

import random
import re
import sys
from pathlib import Path

import check_tour


def add_windows(path: Path, vehicles: int, seed: str) -> str:
    instance = check_tour.read_instance(path)
    rng = random.Random(f"{path.stem} {vehicles} {seed}")
    budget = -(-instance.budget // vehicles)
    usual_visit = max(1, instance.budget // (4 * len(instance.profit)))
    visits, windows, in_reach = ["1 0"], [f"1 0 {budget}"], set()
    for node in sorted(instance.set_of)[1:]:
        visit, way = rng.randint(1, 2 * usual_visit), instance.distance(1, node)
        latest = budget - way - visit
        middle = rng.randint(way, max(way, latest))
        half = round(budget * rng.choice([0.03, 0.1, 0.25, 1]))
        visits.append(f"{node} {visit}")
        windows.append(f"{node} {max(0, middle - half)} {min(budget, middle + half)}")
        if 3 * way < budget and way <= latest:
            in_reach.add(instance.set_of[node])
    mandatory = sorted(rng.sample(sorted(in_reach), len(in_reach) // 8))
    listed = " ".join(map(str, mandatory))
    header = f"TMAX: {budget}\nVEHICLES: {vehicles}\nMANDATORY_SETS: {listed}"
    sections = "\n".join(["SERVICE_TIME_SECTION", *visits, "TIME_WINDOW_SECTION", *windows])
    text = re.sub(r"TMAX: *\d+", header, path.read_text())
    return text.replace("GTSP_SET_SECTION", sections + "\nGTSP_SET_SECTION")


if __name__ == "__main__":
    print(add_windows(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3]), end="")
