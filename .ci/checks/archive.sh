#!/usr/bin/env bash
# Runs the main job from the archive: in a read-only folder with spaces in its name, through a symbolic link, as an
# ordinary user, and on Java 17 and 25 without their compilers. Standard error may hold only remarks on the design.
set -euo pipefail

work=$(mktemp -d)
trap 'chmod -R u+w "$work" && rm -rf "$work"' EXIT
chmod 755 "$work"

fail() {
    echo "archive: $1" >&2
    exit 1
}

jdk() {
    local release
    for release in /usr/lib/jvm/*/release; do
        if grep -q "^JAVA_VERSION=\"$1[.\"]" "$release" && [ -x "${release%/*}/bin/javac" ]; then
            echo "${release%/*}"
            return
        fi
    done
    micromamba create --quiet --yes --prefix "$work/jdk$1" --channel conda-forge "openjdk=$1" >&2
    echo "$work/jdk$1/lib/jvm"
}

home="$work/Program Files"
mkdir "$home" "$work/links"
tar -xzf dist/target/cascade-*.tar.gz --strip-components=1 -C "$home"
chmod -R a-w "$home"
ln -s "../Program Files/bin/cascade" "$work/links/cascade"
for file in bin/cascade.cmd lib/jvm.options LICENSE notices/THIRD-PARTY.txt docs/commands.md; do
    [ -s "$home/$file" ] || fail "$file is missing"
    jar --list --file dist/target/cascade-*.zip | grep "/$file\$" >/dev/null || fail "$file is not in the zip"
done

# Root could write to the read-only folder.
as_user=()
[ "$(id -u)" -ne 0 ] || as_user=(setpriv --reuid=65534 --regid=65534 --clear-groups)

cascade() {
    "${as_user[@]}" env -i PATH=/usr/bin:/bin HOME="$job" JAVA_HOME="$java_home" \
        CASCADE_OPTS=--limit-modules=java.se,jdk.unsupported "$work/links/cascade" "$@" >"$job/out" 2>"$job/err" ||
        fail "cascade $* failed on Java $version: $(cat "$job/err")"
    if grep -Ev '\.cascade:[0-9]+:[0-9]+: (warning|info|note)|^ *[0-9]* \| ' "$job/err"; then
        fail "cascade $* printed the above on Java $version"
    fi
}

for version in 17 25; do
    java_home=$(jdk $version)
    job="$work/job $version"
    mkdir -m 777 "$job"
    cp dist/src/test/resources/* "$job"
    (
        cd "$job"
        cascade generate "$home/examples/four-stage.cascade"
        grep -q '^certified' out || fail "the example is not certified on Java $version"
        "$java_home/bin/javac" -Xlint:all -Werror -d classes src-gen/*/*.java
        cascade report "$home/examples/four-stage.cascade" --out report.html
        cascade export loads.cascade
        grep -q '"A":\[\[-1.5\]\]' out || fail "the MAT-file is misread on Java $version"
        cascade new Größe
        cascade lock Größe.cascade
        rm Größe.cascade.lock
        LANGUAGE=de LC_ALL=C.UTF-8 HOME=$job JAVA_HOME=$java_home "$work/links/cascade" lock Größe.cascade | true
        [ -s Größe.cascade.lock ] || fail "a closed pipe kept the lock from being written"
        compgen -G '.cache/cascade/*.jsa' >/dev/null || fail "no classes were archived on Java $version"
    )
done
diff -r "$work/job 17/src-gen" "$work/job 25/src-gen" || fail "Java 17 and 25 generate different code"
