"""Random networks in which every subsystem is different, and which are known to have a local certificate."""

from __future__ import annotations

import json
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float64]
Links = list[tuple[int, int]]


@dataclass(frozen=True)
class Network:
    subsystems: list[dict[str, Matrix]]
    couplings: dict[tuple[int, int], Matrix]

    def with_cost(self) -> Network:
        """Weighs each state and control alike."""
        weighted = [{**slots, "Qx": np.eye(len(slots["A"])), "Ru": np.eye(1)} for slots in self.subsystems]
        return Network(weighted, self.couplings)

    def write_source(self, path: Path) -> Path:
        """Writes a .cascade file with each number spelt out."""
        with path.open("w", encoding="ascii") as out:
            out.write("cascade Bench\n")
            for index, slots in enumerate(self.subsystems):
                out.write(f"subsystem s{index} {{\n")
                out.writelines(f"    {slot} = {literal(matrix)}\n" for slot, matrix in slots.items())
                out.write("}\n")
            out.writelines(f"coupling s{to} <- s{by} = {literal(h)}\n" for (to, by), h in self.couplings.items())
        return path

    def write_json(self, path: Path) -> Path:
        """Writes what `cascade export` would."""
        subsystems = [{"name": f"s{index}", **slots} for index, slots in enumerate(self.subsystems)]
        couplings = [{"to": f"s{to}", "from": f"s{by}", "H": h} for (to, by), h in self.couplings.items()]
        path.write_text(json.dumps({"subsystems": subsystems, "couplings": couplings}, default=np.ndarray.tolist))
        return path


def literal(matrix: Matrix) -> str:
    return "[" + "; ".join(" ".join(map(repr, row)) for row in matrix.tolist()) + "]"


def chain(size: int) -> Links:
    return [(index - 1, index) for index in range(1, size)]


def tree(size: int) -> Links:
    """Hangs each subsystem on a random earlier one."""
    parents = np.random.default_rng(size).integers(np.arange(1, size))
    return list(zip(parents.tolist(), range(1, size), strict=True))


def mesh(side: int) -> Links:
    places = np.arange(side * side).reshape(side, side)
    return [link for line in (*places.tolist(), *places.T.tolist()) for link in pairwise(line)]


def draw(links: Links, *, states: range = range(1, 5), actuators: bool = True) -> Network:
    """Chooses the storage Q and the dissipation first, and solves for A. Then it takes a random gain out of A."""
    rng = np.random.default_rng(len(links))
    orders = rng.integers(states.start, states.stop, 1 + max(map(max, links))).tolist()
    roots = [rng.normal(size=(n, n)) / np.sqrt(n) for n in orders]
    storage = [root @ root.T + np.eye(len(root)) / 3 for root in roots]
    dissipation = [np.diag(rng.uniform(0.5, 2.5, n)) for n in orders]
    bv = [rng.normal(size=(n, 1)) for n in orders]
    couplings = {}
    for i, j in links:
        couplings[i, j], couplings[j, i] = (rng.normal(scale=0.5, size=(1, orders[k])) for k in (j, i))
        # For R = U S V', the matrix [t U S U', R; R', V S V' / t] is positive semidefinite with any t > 0.
        exchange = storage[i] @ bv[i] @ couplings[i, j] + couplings[j, i].T @ bv[j].T @ storage[j]
        left, sizes, right = np.linalg.svd(exchange, full_matrices=False)
        split = 2 ** rng.uniform(-1, 1)
        dissipation[i] += split * (left * sizes) @ left.T
        dissipation[j] += (right.T * sizes) @ right / split
    subsystems = []
    for q, w, coupling_input in zip(storage, dissipation, bv, strict=True):
        n = len(q)
        spin, bw, bu = np.triu(rng.normal(size=(n, n))), rng.normal(size=(n, 1)), rng.normal(size=(n, 1))
        slots = {"A": np.linalg.solve(q, spin - spin.T - w / 2), "Bv": coupling_input, "Bw": bw, "C": (q @ bw).T}
        if actuators:
            slots |= {"A": slots["A"] + bu @ rng.normal(scale=2, size=(1, n)), "Bu": bu}
        subsystems.append(slots)
    return Network(subsystems, couplings)
