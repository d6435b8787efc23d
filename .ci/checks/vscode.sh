#!/usr/bin/env bash
# Builds and lints the VS Code extension, and works with it in a real VS Code: code-server, in Chromium.
set -euo pipefail

.ci/install-packages chromium fonts-inter fonts-jetbrains-mono

version=4.114.0
code_server=${XDG_CACHE_HOME:-$HOME/.cache}/cascade/code-server-$version
if [ ! -x "$code_server/bin/code-server" ]; then
    micromamba create --yes --quiet --prefix "$code_server" --channel conda-forge "code-server=$version"
fi

vscode/build --reuse
cd vscode
npm run lint
# First on the PATH, since no extension activates unless code-server runs on its own Node.
PATH=$code_server/bin:$PATH npm test
