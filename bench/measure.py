"""Measures Cascade beside a CVXPY script, and prints each figure with its target."""

from __future__ import annotations

import argparse
import json
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import networks
import plot
import tools
from tools import BENCH, LAUNCHER, ROOT, WORK, check_seconds

ENGINE_CHAIN = 1000
PEER_STEPS = 300
LARGE_STATES = 20
LARGE_CHAIN = 6
MESH_PATIENCE_SECONDS = 150
EXAMPLE = ROOT / "examples" / "four-stage.cascade"
LOOP = BENCH / "plants" / "loop.cascade"
CONVERTERS = BENCH / "plants" / "converters.cascade"
PLOT = ROOT / "docs" / "images" / "scaling.svg"


@dataclass(frozen=True)
class Row:
    what: str
    measured: str
    ratio: float | None = None
    at_least: float | None = None
    at_most: float | None = None

    def __str__(self) -> str:
        ratio = "" if self.ratio is None else f"{self.ratio:.{2 if self.ratio < 10 else 0}f}"
        target = ""
        if self.ratio is not None and self.at_least is not None:
            target = f"at least {self.at_least:g}: {'met' if self.ratio >= self.at_least else 'MISSED'}"
        if self.ratio is not None and self.at_most is not None:
            target = f"at most {self.at_most:g}: {'met' if self.ratio <= self.at_most else 'MISSED'}"
        return f"| {self.what} | {self.measured} | {ratio} | {target} |"


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e9:.3g} ns"


def ahead(what: str, ours: float, theirs: float, target: float) -> Row:
    return Row(what, f"{duration(ours)} against {duration(theirs)}", theirs / ours, at_least=target)


def within(what: str, first: float, second: float, target: float) -> Row:
    return Row(what, f"{duration(first)} against {duration(second)}", first / second, at_most=target)


@cache
def small_peer_cost() -> tools.PeerCost:
    return tools.peer_cost(networks.draw(networks.chain(ENGINE_CHAIN)).write_json(WORK / "small.json"), PEER_STEPS)


def source(links: networks.Links, *, actuators: bool = True) -> Path:
    return networks.draw(links, actuators=actuators).write_source(WORK / "network.cascade")


def engine() -> Iterator[Row]:
    large = networks.draw(networks.chain(LARGE_CHAIN), states=range(LARGE_STATES, LARGE_STATES + 1))
    large_peer = tools.peer_cost(large.write_json(WORK / "large.json"), LARGE_CHAIN)
    peer = small_peer_cost()
    scores = tools.jmh("EngineBenchmark", warmup_seconds=10)
    step = scores["smallSubsystems"].seconds / ENGINE_CHAIN
    large_step = scores["largeSubsystems"].seconds / LARGE_CHAIN
    yield ahead("A subsystem in the warm engine, against CVXPY", step, peer.seconds, 100)
    yield ahead("The same, against Clarabel's own solve time", step, peer.solver_seconds, 5)
    one_solve = large_peer.median_solve_seconds
    yield ahead(f"A subsystem of {LARGE_STATES} states, against one solve by Clarabel", large_step, one_solve, 1)
    yield Row("Steps at which the peer script fails", f"{peer.failures} of {PEER_STEPS}")


def append() -> Iterator[Row]:
    networks.draw(networks.chain(10_050)).write_json(WORK / "growing.json")
    scores = tools.jmh("AppendBenchmark", warmup_seconds=4)
    late, early = scores["afterTenThousand"].seconds, scores["afterTen"].seconds
    yield within("One more subsystem after 10,000, against after 10", late, early, 1.2)


def controller() -> Iterator[Row]:
    sources = WORK / "generated"
    tools.run(LAUNCHER, "generate", BENCH / "plants" / "controller.cascade", "--out", sources)
    tools.run("javac", "-d", tools.GENERATED_CLASSES, *sources.rglob("*.java"))
    scores = tools.jmh("ControllerBenchmark", warmup_seconds=2)
    generated = scores["generated"]
    yield within("A generated step, against the sums by hand", generated.seconds, scores["byHand"].seconds, 1.2)
    allocated = round(generated.allocated_bytes)
    yield Row("Its allocation", f"{allocated} bytes", allocated, at_most=0)


def c() -> Iterator[Row]:
    sources, program = WORK / "generated-c", WORK / "time-steps"
    tools.run(LAUNCHER, "generate", BENCH / "plants" / "controller.cascade", "--target", "c", "--out", sources)
    files = [sources / "drives_controllers.c", *sorted((BENCH / "c").glob("*.c"))]
    tools.run("gcc", "-std=c99", "-O2", "-falign-functions=64", "-I", sources, *files, "-o", program)
    took: dict[str, float] = json.loads(tools.run(program))
    yield within("`control` in C, against the sums by hand", took["control"], took["sumsByHand"], 1.1)
    yield within("`step` in C, against those sums with a test for NaN", took["step"], took["stepByHand"], 1.1)
    bare = f"{duration(took['step'])} against {duration(took['sumsByHand'])}"
    yield Row("The same, against the bare sums", bare, took["step"] / took["sumsByHand"])


def start() -> Iterator[Row]:
    plant = WORK / "example.json"
    plant.write_bytes(tools.run(LAUNCHER, "export", EXAMPLE))
    ours, theirs = tools.seconds(LAUNCHER, "check", EXAMPLE, runs=7), tools.seconds(*tools.PEER, plant, runs=7)
    yield ahead("The four-stage example from a cold start, against the peer script", ours, theirs, 1)


def scaling() -> Iterator[Row]:
    written_out = {size: check_seconds(source(networks.chain(size)), runs=3) for size in (10, 100, 1000, 10_000)}
    step = small_peer_cost().seconds
    yield ahead("`check` on 10,000 subsystems in 2 GB, against CVXPY", written_out[10_000], 10_000 * step, 80)
    from_loop = {size: check_seconds(LOOP, "--set", f"n={size}", heap="4g") for size in (1000, 10_000, 100_000)}
    yield within("A loop of 100,000 in 4 GB, against 10,000", from_loop[100_000], from_loop[10_000], 12)
    peer = {size: tools.seconds(*tools.PEER, WORK / "small.json", str(size)) for size in (10, 100, PEER_STEPS)}
    projected = {size: peer[PEER_STEPS] + (size - PEER_STEPS) * step for size in (PEER_STEPS, 1000, 10_000, 100_000)}
    plot.draw(PLOT, written_out=written_out, from_loop=from_loop, peer=peer, peer_projected=projected)


def tuning() -> Iterator[Row]:
    step = small_peer_cost().seconds
    times: dict[int, float] = {}
    for size in (100, 1000, 10_000):
        path = networks.draw(networks.chain(size)).with_cost().write_source(WORK / "network.cascade")
        times[size] = check_seconds(path)
    for size, steps in ((100, 250), (1000, 1500)):
        yield within(f"`check` on {size:,} subsystems with a cost, against one step of CVXPY", times[size], step, steps)
    yield within("`check` on 10,000 subsystems with a cost, against 1,000", times[10_000], times[1000], 12)


def evaluation() -> Iterator[Row]:
    short, long = (tools.seconds(LAUNCHER, "export", LOOP, "--set", f"n={size}") for size in (10_000, 100_000))
    yield within("`export` of a loop of 100,000, against 10,000", long, short, 12)


def repair() -> Iterator[Row]:
    short, long = (check_seconds(source(networks.chain(size), actuators=False)) for size in (1000, 10_000))
    yield within("`check` on 10,000 subsystems without actuators, against 1,000", long, short, 12)


def graphs() -> Iterator[Row]:
    short, long = (check_seconds(source(networks.tree(size))) for size in (1000, 10_000))
    yield within("`check` on a tree of 10,000, against 1,000", long, short, 12)
    try:
        measured = duration(check_seconds(source(networks.mesh(30)), patience=MESH_PATIENCE_SECONDS))
    except subprocess.TimeoutExpired:
        measured = f"more than {MESH_PATIENCE_SECONDS} s"
    yield Row("`check` on a mesh of 30 x 30", measured)


def ranges() -> Iterator[Row]:
    short, long = (check_seconds(CONVERTERS, "--set", f"n={size}") for size in (30, 300))
    yield Row("`check` on 30 converters with 119 ranges", duration(short))
    yield within("The same for 300, against 30", long, short, 12)


def editor_rows(*parts: str) -> Iterator[Row]:
    for part in parts:
        for line in tools.run(sys.executable, "-B", BENCH / "editor.py", "--only", part).decode().splitlines():
            what, _, measured = line.partition(": ")
            yield Row(what, measured)


def editor() -> Iterator[Row]:
    return editor_rows("edits", "appends")


def memory() -> Iterator[Row]:
    return editor_rows("memory")


def main() -> None:
    usual = (engine, append, controller, c, start, scaling, tuning, evaluation, repair, graphs, ranges, editor)
    parts: dict[str, Callable[[], Iterator[Row]]] = {part.__name__: part for part in (*usual, memory)}
    parser = argparse.ArgumentParser(prog="bench/run", description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(parts)}; by default all but memory")
    chosen = parser.parse_args().parts or [part.__name__ for part in usual]
    if unknown := [name for name in chosen if name not in parts]:
        parser.error(f"there is no part {unknown[0]}; choose from {', '.join(parts)}")
    WORK.mkdir(parents=True, exist_ok=True)
    # The launcher's first run builds the product and its class archive, which is not what is measured.
    tools.run(LAUNCHER, "check", EXAMPLE)
    began = time.perf_counter()
    print("| what | measured | ratio | target |\n|---|---|---|---|", flush=True)
    for name in chosen:
        for row in parts[name]():
            print(row, flush=True)
    print(f"\nThe run took {time.perf_counter() - began:.0f} s.")


if __name__ == "__main__":
    main()
