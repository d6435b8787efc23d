#!/usr/bin/env bash
# Holds generated C to its promises: strict C99, clean under the sanitizers and cppcheck, usable from C++, and free of
# any library or writable global on a Cortex-M4. It prints the sizes there.
set -euo pipefail

.ci/install-packages gcc g++ libc6-dev cppcheck gcc-arm-none-eabi

cascade=${CASCADE:-$PWD/cascade}
grid=$PWD/examples/runtime/src/main/cascade/grid.cascade
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
    echo "c: $1" >&2
    exit 1
}

# The forms that the grid lacks: no states, and a law so large that it is a table.
cat >wide.cascade <<'END'
cascade Wide
design { goal = stable }
subsystem wide { A = eye(17)  Bv = eye(17)  Bu = eye(17)  uMax = ones(17, 1) }
subsystem small { A = 1  Bv = 1  Bu = 1 }
coupling wide <- small = 0.1 * ones(17, 1)
gain wide <- wide = -3.3 * eye(17)
gain wide <- small = -0.1 * ones(17, 1)
gain small <- small = -2.7
END

generate() {
    "$cascade" generate --target c --self-test "$@" >log 2>&1 || fail "generating failed: $(cat log)"
}
generate "$grid" --out double
generate "$grid" --out float --float
generate wide.cascade --out wide

strict=(-Wall -Wextra -pedantic -Werror -Wshadow -Wconversion -Wdouble-promotion -Wmissing-prototypes)
cortex=(-mcpu=cortex-m4 -mthumb -mfpu=fpv4-sp-d16 -mfloat-abi=hard -ffreestanding -Os)

for folder in double float wide; do
    (
        cd "$folder"
        gcc -std=c99 "${strict[@]}" -O2 -fsanitize=address,undefined -fno-sanitize-recover=all ./*.c -o self-test
        ./self-test || fail "the self-test fails in $folder"
        cppcheck --quiet --std=c99 --error-exitcode=1 --enable=warning,style,performance,portability ./*.c

        for source in *_controller.c *_controllers.c; do
            arm-none-eabi-gcc -std=c99 "${strict[@]}" "${cortex[@]}" -c "$source"
        done
        # Doubles need the compiler's own arithmetic there, and it may copy an array with memcpy or memset.
        allowed=' [TtRr] | U (__aeabi_d|memcpy|memset)'
        [ "$folder" != float ] || allowed=' [TtRr] '
        if arm-none-eabi-nm --print-file-name ./*.o | grep -Ev "$allowed"; then
            fail "the code in $folder has a global variable, or needs a library"
        fi
        echo "$folder, on a Cortex-M4:"
        arm-none-eabi-size ./*.o
    )
done

cat >user.cpp <<'END'
#include "grid_controllers.h"
#include "grid_west_controller.h"

int main() {
    grid_controllers law;
    const double voltages[] = {48, 48, 48};
    double u[GRID_CONTROLLERS_CONTROLS];
    grid_controllers_reset(&law);
    return grid_controllers_step(&law, voltages, voltages, u) && u[0] == 49 ? 0 : 1;
}
END
gcc -std=c99 -c double/grid_controllers.c
g++ -std=c++11 -Wall -Wextra -pedantic -Werror -I double user.cpp grid_controllers.o -o user
./user || fail "a program in C++ does not get the operating point"

if gcc -std=c99 -ffast-math -c double/grid_controllers.c 2>log; then
    fail "the code compiles with -ffast-math, under which it cannot refuse NaN"
fi
