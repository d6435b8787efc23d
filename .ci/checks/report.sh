#!/usr/bin/env bash
# Opens reports in Chromium, and measures their layout.
set -euo pipefail

.ci/install-packages chromium fonts-dejavu-core
CHROMIUM=$(command -v chromium) mvn --batch-mode --no-transfer-progress --quiet --projects cli --also-make \
    -Dexec.skip -Dtest=ReportTest -Dsurefire.failIfNoSpecifiedTests=false test
