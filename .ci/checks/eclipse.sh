#!/usr/bin/env bash
# Publishes the plug-in that the build has made, installs it in a real Eclipse, and tests it there under Xvfb.
set -euo pipefail

.ci/install-packages fonts-dejavu-core libgtk-3-0 libwebkit2gtk-4.1-0 openbox xauth xdotool xvfb
mvn --batch-mode --no-transfer-progress -Plint,update-site,workbench --projects lang.ui/site,lang.ui/tests verify
