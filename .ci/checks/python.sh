#!/usr/bin/env bash
# Lints, format-checks and type-checks every Python file of the project.
set -euo pipefail

tools=$PWD/target/python-tools
[ -x "$tools/bin/mypy" ] || micromamba create --quiet --yes --prefix "$tools" --channel conda-forge \
    python=3.14 ruff=0.16.9 mypy=1.20.0 numpy=2.5 matplotlib-base=3.11

mapfile -d '' files < <(git ls-files -z '*.py')
"$tools/bin/ruff" check --no-cache "${files[@]}"
"$tools/bin/ruff" format --no-cache --check "${files[@]}"
"$tools/bin/mypy" --strict --cache-dir "$tools/cache" "${files[@]}"
