// The controllers of plants/controller.cascade as one would write them without a generator.

#include "by_hand.h"

#include <math.h>

void sums_by_hand(const double *x, double *u)
{
    u[0] = -4.1 * x[0] - 3.2 * x[1] + 0.11 * x[2] + 0.12 * x[3];
    u[1] = -4.3 * x[2] - 3.4 * x[3] + 0.21 * x[0] + 0.22 * x[1] + 0.23 * x[4] + 0.24 * x[5];
    u[2] = -4.5 * x[4] - 3.6 * x[5] + 0.31 * x[2] + 0.32 * x[3];
}

bool step_by_hand(const double *x, double *u)
{
    double first = -4.1 * x[0] - 3.2 * x[1] + 0.11 * x[2] + 0.12 * x[3];
    double second = -4.3 * x[2] - 3.4 * x[3] + 0.21 * x[0] + 0.22 * x[1] + 0.23 * x[4] + 0.24 * x[5];
    double third = -4.5 * x[4] - 3.6 * x[5] + 0.31 * x[2] + 0.32 * x[3];
    if (!isfinite(first + second + third)) {
        return false;
    }
    u[0] = first;
    u[1] = second;
    u[2] = third;
    return true;
}
