"""Times `cascade lsp` from an edit to its verdict and hints, and watches its memory.

Run it as `python3 bench/editor.py`. The memory figures need the JDK's jcmd on the PATH.
"""

from __future__ import annotations

import argparse
import json
import math
import os
import random
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

Message = dict[str, Any]

LAUNCHER = Path(__file__).resolve().parent.parent / "cascade"
LINES_IN_SIGHT = 60
# Long enough for the server to begin its idle work, which the next edit must then cancel.
PAUSE_SECONDS = 0.5


def dynamics(rng: random.Random) -> str:
    """Returns the line with the state matrix of an unstable two-state unit, which needs a controller."""
    return f"    A  = [{-rng.uniform(1, 2):.4f} 1; -1 {rng.uniform(2, 3):.4f}]"


def unit(index: int, rng: random.Random) -> list[str]:
    """Returns the lines of one subsystem and of its link to the one before."""
    name, before = f"s{index}", f"s{index - 1}"
    ports = ["    Bv = [1; 0]", "    Bw = [1; 0]", "    Bu = [0; 1]", "    C  = [1 0]"]
    link = [
        f"coupling {name} <- {before} = [{rng.uniform(0.2, 0.4):.4f} 0]",
        f"coupling {before} <- {name} = [{rng.uniform(0.2, 0.4):.4f} 0]",
    ]
    return [f"subsystem {name} {{", dynamics(rng), *ports, "}", *(link if index > 1 else []), ""]


def line_range(first: int, end: int) -> Message:
    return {"start": {"line": first, "character": 0}, "end": {"line": end, "character": 0}}


class Connection:
    """The editor's end of the Language Server Protocol, with one request under way at a time."""

    def __init__(self, requests: IO[bytes], answers: IO[bytes]) -> None:
        self.requests = requests
        self.answers = answers
        self.last_id = 0

    def notify(self, method: str, params: Message) -> None:
        self.write({"method": method, "params": params})

    def call(self, method: str, params: Message) -> Message:
        self.last_id += 1
        self.write({"id": self.last_id, "method": method, "params": params})
        answer = self.until(lambda message: message.get("id") == self.last_id)
        if "error" in answer:
            raise SystemExit(f"{method} failed: {answer['error']['message']}")
        return answer

    def write(self, message: Message) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.requests.write(f"Content-Length: {len(body)}\r\n\r\n".encode() + body)
        self.requests.flush()

    def until(self, awaited: Callable[[Message], bool]) -> Message:
        while True:
            header = self.answers.readline()
            if not header:
                raise SystemExit("The language server ended.")
            self.answers.readline()
            message: Message = json.loads(self.answers.read(int(header.partition(b":")[2])))
            if awaited(message):
                return message


class Chain:
    """An open document with a chain of subsystems, each written out."""

    def __init__(self, server: Connection, pid: int, uri: str, size: int) -> None:
        self.server = server
        self.pid = pid
        self.document = {"uri": uri}
        self.rng = random.Random(size)
        self.size = size
        self.version = 1
        lines = ["cascade Chain", ""] + [line for index in range(1, size + 1) for line in unit(index, self.rng)]
        self.line_count = len(lines)
        self.dynamics_lines = [number for number, line in enumerate(lines) if line.startswith("    A ")]
        opened = {"uri": uri, "languageId": "cascade", "version": 1, "text": "\n".join(lines) + "\n"}
        server.notify("textDocument/didOpen", {"textDocument": opened})
        self.await_verdict()

    def edit(self) -> float:
        """Changes the dynamics of a random subsystem."""
        line = self.rng.choice(self.dynamics_lines)
        return self.replace(line, line + 1, [dynamics(self.rng)])

    def append(self) -> float:
        self.size += 1
        lines = unit(self.size, self.rng)
        end = self.line_count
        self.line_count += len(lines)
        return self.replace(end, end, lines)

    def replace(self, first: int, end: int, lines: list[str]) -> float:
        """Returns the milliseconds until the new verdict and the hints around the change have arrived."""
        self.version += 1
        change = {"range": line_range(first, end), "text": "\n".join(lines) + "\n"}
        document = {**self.document, "version": self.version}
        start = time.perf_counter()
        self.server.notify("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})
        self.await_verdict()
        in_sight = line_range(max(0, first - LINES_IN_SIGHT // 2), first + LINES_IN_SIGHT // 2)
        if not self.server.call("textDocument/inlayHint", {"textDocument": self.document, "range": in_sight})["result"]:
            raise SystemExit("There are no hints.")
        return 1000 * (time.perf_counter() - start)

    def await_verdict(self) -> None:
        def is_verdict(message: Message) -> bool:
            status = message.get("params", {})
            return (
                message.get("method") == "cascade/status"
                and status["version"] == self.version
                and not status["solving"]
            )

        status = self.server.until(is_verdict)["params"]
        if status.get("verdict") != "certified":
            raise SystemExit(f"The chain is not certified ({status['label']}): {status['detail']}")

    def pause(self) -> None:
        """Stops typing for a moment, in which an editor refreshes its colours, outline and folds."""
        end = time.monotonic() + PAUSE_SECONDS
        for method in ("semanticTokens/full", "documentSymbol", "foldingRange"):
            self.server.call(f"textDocument/{method}", {"textDocument": self.document})
        time.sleep(max(0, end - time.monotonic()))

    def live_megabytes(self) -> float:
        """Returns the size of the server's heap after a full collection."""
        histogram = ["jcmd", str(self.pid), "GC.class_histogram"]
        # Only every fourth full collection squeezes out all dead objects; the others count some as padding.
        return min(int(subprocess.check_output(histogram).split()[-1]) for _ in range(4)) / 1e6

    def resident_megabytes(self) -> float:
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(self.pid)])) * 1024 / 1e6


@contextmanager
def opened_chain(command: Path, size: int) -> Iterator[Chain]:
    """Starts a fresh server, and waits for its first verdict."""
    pipe = subprocess.PIPE
    with (
        tempfile.TemporaryDirectory() as folder,
        subprocess.Popen([command, "lsp"], stdin=pipe, stdout=pipe) as process,
    ):
        try:
            assert process.stdin is not None
            assert process.stdout is not None
            server = Connection(process.stdin, process.stdout)
            server.call("initialize", {"processId": os.getpid(), "rootUri": None, "capabilities": {}})
            server.notify("initialized", {})
            yield Chain(server, process.pid, Path(folder, "chain.cascade").as_uri(), size)
        finally:
            process.kill()


def typed(chain: Chain, action: Callable[[], float], count: int, burst: int) -> list[float]:
    """Times an action again and again, with a pause before each burst. No run is left out as a warm-up."""
    times = []
    for done in range(count):
        if done % burst == 0:
            chain.pause()
        times.append(action())
    return times


def print_times(title: str, times: list[float], target: int) -> None:
    ordered = sorted(times)
    median, high = (ordered[math.ceil(share * len(ordered)) - 1] for share in (0.5, 0.95))
    print(
        f"{title}, {len(times)} times: median {median:.0f} ms, 95th percentile {high:.0f} ms (target {target}),"
        f" worst {ordered[-1]:.0f} ms",
        flush=True,
    )


def edits(command: Path) -> None:
    with opened_chain(command, 100) as chain:
        print_times("Editing one of 100 subsystems", typed(chain, chain.edit, count=300, burst=10), target=100)


def appends(command: Path) -> None:
    with opened_chain(command, 1000) as chain:
        print_times("Appending to 1,000 subsystems", typed(chain, chain.append, count=40, burst=1), target=500)


def memory(command: Path) -> None:
    with opened_chain(command, 100) as chain:
        for thousands in range(1, 6):
            typed(chain, chain.edit, count=1000, burst=100)
            print(
                f"Memory after {thousands},000 edits of 100 subsystems: {chain.live_megabytes():.1f} MB of live heap,"
                f" {chain.resident_megabytes():.0f} MB resident",
                flush=True,
            )


def main() -> None:
    parts = {part.__name__: part for part in (edits, appends, memory)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, help="run one part")
    parser.add_argument("--cascade", type=Path, default=LAUNCHER, help="the command to measure")
    arguments = parser.parse_args()
    for name, part in parts.items():
        if arguments.only in (None, name):
            part(arguments.cascade)


if __name__ == "__main__":
    main()
