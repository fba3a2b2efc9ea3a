/* What a configuration's `expect` says about one column. */
#ifndef PLAN_EXPECTATION_H
#define PLAN_EXPECTATION_H

#include <stdbool.h>

typedef struct {
    const char *column;
    const char *const *choices; /* ends in NULL; each a value, or a bound such as "<= 12" */
} Expectation;

/* Why no cell of that column could ever meet the choice, or NULL. The caller frees it. */
char *expectation_fault(const char *column, const char *choice);

bool expectation_holds(const Expectation *expectation, const char *cell);

#endif
