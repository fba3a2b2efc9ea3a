/* Solvers' totals over instances. `solvers` are indexes among the study's, as guint. */
#ifndef REPORTS_SCORES_H
#define REPORTS_SCORES_H

#include "reports/suite_result.h"

typedef struct {
    guint tasks;
    guint solved;
    guint at_limit;
    guint failed; /* all others, such as those with a wrong or disputed answer */
    guint wrong;
} SolverTally;

SolverTally tally_of(const GPtrArray *instances, guint solver);

/* Each of these stores a score, or NAN, for each of the solvers. All scores are over the same
 * instances, whose number it returns. */

/* PAR-2 = Σ (solved ? time : 2 × limit), over the instances that all of them ran. */
guint score_par2(const GPtrArray *instances, const GArray *solvers, double *scores);

/* (Π figure / the first solver's figure)^(1/n), over the instances that all of them solved with a
 * figure above 0. A solver that never has the figure takes no part. */
guint score_ratios(const GPtrArray *instances, const GArray *solvers, const char *column,
                   double *scores);

#endif
