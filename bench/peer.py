"""The alternative to Cascade: the sequential design of arXiv 1902.07114 as a script for CVXPY and Clarabel.

`peer.py PLANT.json [COUNT]` takes the first subsystems of a chain in the form of `cascade export`, and prints as JSON
what they cost. It checks no certificate and repairs nothing: after a failed step it goes on as if a new chain began.
"""

from __future__ import annotations

import json
import statistics
import sys
import time
import warnings
from dataclasses import dataclass
from pathlib import Path

import cvxpy as cp
import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.float64]

LEAST_MARGIN = 1e-7


@dataclass(frozen=True)
class Handover:
    """What a step leaves to the next: its messenger, and its storage times Bv and Bu."""

    name: str
    m: Matrix
    q_bv: Matrix
    q_bu: Matrix


class Designer:
    def __init__(self, couplings: dict[tuple[str, str], Matrix]) -> None:
        self.couplings = couplings
        self.solves: list[float] = []

    def step(self, name: str, unit: dict[str, Matrix], last: Handover | None) -> Handover | None:
        """Tries to do without new gains first."""
        return self.solve(name, unit, last, gains=False) or self.solve(name, unit, last, gains=True)

    def solve(self, name: str, unit: dict[str, Matrix], last: Handover | None, *, gains: bool) -> Handover | None:
        """Finds X = inv(Q), and with it the gains, for which the step's matrix is as far from singular as can be."""
        n, controls = unit["Bu"].shape
        x = cp.Variable((n, n), symmetric=True)
        motion = (unit["A"] + unit["Bv"] @ self.couplings.get((name, name), np.zeros(unit["Bv"].T.shape))) @ x
        if gains:
            motion = motion + unit["Bu"] @ cp.Variable((controls, n))
        losses = -motion - motion.T
        if last is not None:
            exchange = last.q_bv @ self.couplings[last.name, name] @ x
            driven = unit["Bv"] @ self.couplings[name, last.name]
            if gains:
                exchange = exchange + last.q_bu @ cp.Variable((last.q_bu.shape[1], n))
                driven = driven + unit["Bu"] @ cp.Variable((controls, len(last.m)))
            losses = cp.bmat([[losses, exchange.T + driven], [exchange + driven.T, last.m]])
        margin = cp.Variable()
        definite = [matrix >> margin * np.eye(matrix.shape[0]) for matrix in (x, losses)]
        problem = cp.Problem(cp.Maximize(margin), [unit["C"] @ x == unit["Bw"].T, margin <= 1, *definite])
        try:
            # With its default of 1e-8, Clarabel breaks down on subsystems of 20 states.
            problem.solve(solver=cp.CLARABEL, static_regularization_constant=1e-6)
        except cp.SolverError:
            return None
        self.solves.append(problem.solver_stats.solve_time)
        if margin.value is None or margin.value < LEAST_MARGIN:
            return None
        q, whole = np.linalg.inv(x.value), losses.value
        schur = whole[:n, :n] - whole[:n, n:] @ np.linalg.solve(whole[n:, n:], whole[n:, :n])
        return Handover(name, q @ schur @ q, q @ unit["Bv"], q @ unit["Bu"])


def main(path: str, count: str | None = None) -> None:
    warnings.simplefilter("ignore")
    plant = json.loads(Path(path).read_text())
    units = plant["subsystems"][: int(count) if count else None]
    designer = Designer({(term["to"], term["from"]): np.array(term["H"]) for term in plant["couplings"]})
    last, failures = None, 0
    start = time.perf_counter()
    for unit in units:
        last = designer.step(unit["name"], {slot: np.array(unit[slot]) for slot in ("A", "Bv", "Bw", "Bu", "C")}, last)
        failures += last is None
    seconds = time.perf_counter() - start
    each = {"seconds": seconds / len(units), "solver_seconds": sum(designer.solves) / len(units)}
    print(json.dumps({**each, "median_solve_seconds": statistics.median(designer.solves), "failures": failures}))


if __name__ == "__main__":
    main(*sys.argv[1:])
