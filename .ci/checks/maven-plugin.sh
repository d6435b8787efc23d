#!/usr/bin/env bash
# Builds the plug-in's example as a user's project: it must compile its controllers, and fail without a certificate.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
    cat "$work/log" >&2
    echo "maven-plugin: $1" >&2
    exit 1
}

# A repository that shares the user's downloads, but has this build's Cascade without installing it there.
repository=$work/repository
mkdir -p "$repository/org/cascadelang"
find ~/.m2/repository -mindepth 1 -maxdepth 1 ! -name org -exec ln -s {} "$repository" \;
find ~/.m2/repository/org -mindepth 1 -maxdepth 1 ! -name cascadelang -exec ln -s {} "$repository/org" \;
version=$(sed -n 's/^version=//p' core/target/maven-archiver/pom.properties)
install -D pom.xml "$repository/org/cascadelang/cascade-parent/$version/cascade-parent-$version.pom"
for module in core lang generator maven-plugin; do
    name=cascade-$module-$version
    install -D "$module/pom.xml" "$repository/org/cascadelang/cascade-$module/$version/$name.pom"
    cp "$module/target/$name.jar" "$repository/org/cascadelang/cascade-$module/$version"
done

cp -r examples/maven "$work/project"
cd "$work/project"
build() {
    mvn --batch-mode --no-transfer-progress -Dmaven.repo.local="$repository" package >"$work/log" 2>&1
}

build || fail "the example does not build"
jar --list --file target/*.jar | grep com/example/heating/HeatingControllers.class || fail "the controllers are not in the jar"

sed -i 's/goal = strictlyPassive/feedback = none/' src/main/cascade/heating.cascade
if build; then
    fail "the build passed without a certificate"
fi
grep -E 'heating.cascade:[0-9]+:[0-9]+: error' "$work/log" || fail "the failure has no place"
