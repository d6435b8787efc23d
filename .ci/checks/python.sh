#!/usr/bin/env bash
# Lints, format-checks and type-checks every Python file of the project.
set -euo pipefail

tools=$(.ci/python-tools)

mapfile -d '' files < <(git ls-files -z '*.py')
"$tools/bin/ruff" check --no-cache "${files[@]}"
"$tools/bin/ruff" format --no-cache --check "${files[@]}"
"$tools/bin/mypy" --strict --cache-dir "$tools/cache" "${files[@]}"
