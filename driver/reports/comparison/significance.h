/* Whether two sets of times differ by more than their own scatter explains. */
#ifndef REPORTS_COMPARISON_SIGNIFICANCE_H
#define REPORTS_COMPARISON_SIGNIFICANCE_H

#include <glib.h>

/* P(|T| >= t) for Student's T with that many degrees of freedom, at least 1. */
double student_tails(double t, guint freedom);

/* Welch's test on the times' logarithms: the chance of geometric means this far apart, if the true
 * ones were no further apart than the factor `margin`. Each array has two or more positive doubles.
 */
double chance_of_difference(const GArray *a, const GArray *b, double margin);

#endif
