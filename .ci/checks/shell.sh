#!/usr/bin/env bash
# Lints every shell script of the project, whatever its name.
set -euo pipefail

.ci/install-packages shellcheck
git grep -lzE '^#!(/bin/|/usr/bin/env )(ba)?sh' -- ':!*.md' | xargs -0 shellcheck --external-sources
