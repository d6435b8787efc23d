#ifndef BY_HAND_H
#define BY_HAND_H

#include <stdbool.h>

void sums_by_hand(const double *x, double *u);

/** The same sums, which like a generated step refuse an input that is not finite. */
bool step_by_hand(const double *x, double *u);

#endif
