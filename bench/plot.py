"""Draws the time of a whole command against the size of the chain."""

from __future__ import annotations

from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

Curve = dict[int, float]


def draw(path: Path, *, written_out: Curve, from_loop: Curve, peer: Curve, peer_projected: Curve) -> None:
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.add_subplot(xscale="log", yscale="log", xlabel="subsystems in the chain", ylabel="seconds")
    for curve, label, style, colour in (
        (peer, "CVXPY + Clarabel", "o-", "#b3541e"),
        (peer_projected, "the same, projected", ":", "#b3541e"),
        (written_out, "cascade check, every number written out", "o-", "#1f5fa8"),
        (from_loop, "cascade check, from a loop", "s--", "#2a8a5b"),
    ):
        axes.plot(list(curve), list(curve.values()), style, color=colour, label=label)
    axes.xaxis.set_major_formatter("{x:,.0f}")
    axes.yaxis.set_major_formatter("{x:,g}")
    axes.set_title("From the start of the process to its end")
    axes.grid(color="#e2e2e2")
    axes.legend(frameon=False)
    with matplotlib.rc_context({"svg.hashsalt": "cascade"}):
        figure.savefig(path, metadata={"Date": None})
