"""Starts and times what is measured: the command, JMH and the peer script."""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import cache
from pathlib import Path

BENCH = Path(__file__).resolve().parent
ROOT = BENCH.parent
WORK = BENCH / "target" / "work"
LAUNCHER = ROOT / "cascade"
GENERATED_CLASSES = WORK / "classes"
PEER: list[str | Path] = [sys.executable, "-B", BENCH / "peer.py"]


def run(*command: str | Path, heap: str = "2g", patience: float | None = None) -> bytes:
    """Returns the output. A command that fails, as `check` does without a certificate, ends the benchmarks."""
    environment = {**os.environ, "CASCADE_OPTS": f"-Xmx{heap}"}
    done = subprocess.run(command, cwd=WORK, env=environment, capture_output=True, check=False, timeout=patience)
    if done.returncode != 0:
        said = (done.stdout[-2000:] + done.stderr[-2000:]).decode(errors="replace")
        raise SystemExit(f"{' '.join(map(str, command))} ended with status {done.returncode}:\n{said}")
    return done.stdout


def seconds(*command: str | Path, heap: str = "2g", runs: int = 1, patience: float | None = None) -> float:
    """Returns the median time from the start of a process to its end."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        run(*command, heap=heap, patience=patience)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def check_seconds(source: Path, *options: str, heap: str = "2g", runs: int = 1, patience: float | None = None) -> float:
    return seconds(LAUNCHER, "check", "--json", source, *options, heap=heap, runs=runs, patience=patience)


@dataclass(frozen=True)
class PeerCost:
    """The peer's time for a subsystem, in all and inside Clarabel; that of one solve; and how many steps failed."""

    seconds: float
    solver_seconds: float
    median_solve_seconds: float
    failures: int


def peer_cost(plant: Path, count: int) -> PeerCost:
    return PeerCost(**json.loads(run(*PEER, plant, str(count))))


@dataclass(frozen=True)
class Score:
    """The time and the allocation of one call of a JMH benchmark."""

    seconds: float
    allocated_bytes: float


@cache
def jmh_class_path() -> str:
    skipped = [f"-Dmaven.{goal}.skip" for goal in ("test", "javadoc", "source")]
    run("mvn", "--quiet", "--file", ROOT / "pom.xml", "--projects", "bench", "--also-make", *skipped, "package")
    libraries = (BENCH / "target" / "classpath").read_text()
    return os.pathsep.join([str(BENCH / "target" / "classes"), str(GENERATED_CLASSES), libraries])


def jmh(benchmark_class: str, *, warmup_seconds: int) -> dict[str, Score]:
    """Runs each method of a class in a JVM of its own, and measures five times one second after the warm-up."""
    report = WORK / f"{benchmark_class}.json"
    options = f"-f 1 -wi {warmup_seconds} -w 1s -i 5 -r 1s -bm avgt -tu ns -prof gc -foe true -rf json".split()
    java = ["java", "-Xmx2g", "-XX:+UseSerialGC", "-cp", jmh_class_path(), "org.openjdk.jmh.Main"]
    run(*java, benchmark_class, *options, "-rff", report)
    return {
        result["benchmark"].rpartition(".")[2]: Score(
            result["primaryMetric"]["scorePercentiles"]["50.0"] / 1e9,
            result["secondaryMetrics"]["gc.alloc.rate.norm"]["score"],
        )
        for result in json.loads(report.read_text())
    }
