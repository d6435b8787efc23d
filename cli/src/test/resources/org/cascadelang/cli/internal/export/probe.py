"""Prints what python-control finds of the exported module `model`, a line for each finding.

Usage: probe.py UNTIL, in the module's folder.
"""

import importlib
import sys
from pathlib import Path

import control
import numpy as np
from numpy.typing import ArrayLike

INTERVALS = 100


def show(key: str, values: ArrayLike) -> None:
    print(key, *np.ravel(values).tolist())


def show_poles(key: str, poles: ArrayLike) -> None:
    show(key, np.column_stack([np.real(poles), np.imag(poles)]))


def show_steps(key: str, loop: control.StateSpace, times: ArrayLike) -> None:
    response = control.step_response(loop, times, squeeze=False).outputs
    for j, source in enumerate(loop.input_labels):
        for i, signal in enumerate(loop.output_labels):
            show(f"{key}:{source}:{signal}", response[i, j])


sys.path.insert(0, str(Path.cwd()))
model = importlib.import_module("model")
until = float(sys.argv[1])

show_poles("poles", model.closed_loop.poles())
if model.controls:
    fed_back = control.feedback(
        model.plant[model.measurements, model.controls], model.controller[model.controls, model.measurements], sign=1
    )
    show_poles("fedBack", fed_back.poles())
if hasattr(model, "K"):
    show_poles("lqrSign", np.linalg.eigvals(model.plant.A - model.Bu @ model.K @ model.Cm))
show_steps("step", model.closed_loop, np.linspace(0, until, INTERVALS + 1))
if hasattr(model, "sampled_loop"):
    show_steps("sampled", model.sampled_loop, model.period * np.arange(INTERVALS + 1))
