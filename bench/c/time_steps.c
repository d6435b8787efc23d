// Prints the processor time of one call of generated C and of the same by hand, in seconds, as JSON.
// The functions are in other files, so the compiler can neither inline nor drop a call.

#include <stdio.h>
#include <string.h>
#include <time.h>

#include "by_hand.h"
#include "drives_controllers.h"

enum { CONTROL, SUMS_BY_HAND, STEP, STEP_BY_HAND, VARIANTS };
enum { ROUNDS = 300, CALLS = 200000 };

static const double X[] = {0.3, -1.2, 0.7, 2.1, -0.4, 0.9};

static double seconds_a_call(int variant, double *u)
{
    drives_controllers law;
    drives_controllers_reset(&law);
    clock_t start = clock();
    switch (variant) {
    case CONTROL:
        for (int i = 0; i < CALLS; i++) drives_controllers_control(X, u);
        break;
    case SUMS_BY_HAND:
        for (int i = 0; i < CALLS; i++) sums_by_hand(X, u);
        break;
    case STEP:
        for (int i = 0; i < CALLS; i++) drives_controllers_step(&law, X, NULL, u);
        break;
    default:
        for (int i = 0; i < CALLS; i++) step_by_hand(X, u);
    }
    return (double) (clock() - start) / CLOCKS_PER_SEC / CALLS;
}

int main(void)
{
    double least[VARIANTS] = {1, 1, 1, 1};
    double u[VARIANTS][3] = {{0}};
    for (int round = 0; round < ROUNDS; round++) {
        for (int variant = 0; variant < VARIANTS; variant++) {
            double seconds = seconds_a_call(variant, u[variant]);
            least[variant] = seconds < least[variant] ? seconds : least[variant];
            if (memcmp(u[variant], u[CONTROL], sizeof u[CONTROL]) != 0) {
                fputs("the sums by hand are not those of the generated controllers\n", stderr);
                return 1;
            }
        }
    }
    printf("{\"control\": %g, \"sumsByHand\": %g, \"step\": %g, \"stepByHand\": %g}\n",
            least[CONTROL], least[SUMS_BY_HAND], least[STEP], least[STEP_BY_HAND]);
    return 0;
}
