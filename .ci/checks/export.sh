#!/usr/bin/env bash
# Runs exported models in Octave and in python-control, and compares their poles and responses with Cascade's.
set -euo pipefail

.ci/install-packages octave octave-control
OCTAVE=$(command -v octave-cli) PYTHON_CONTROL=$(.ci/python-tools)/bin/python \
    mvn --batch-mode --no-transfer-progress --quiet --projects cli --also-make \
    -Dexec.skip -Dtest=ExportedModelsTest -Dsurefire.failIfNoSpecifiedTests=false test
