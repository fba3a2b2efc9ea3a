/* Every question about one problem, put to both the product and brute force. */
#ifndef ORACLE_COMPARE_H
#define ORACLE_COMPARE_H

#include "product.h"

enum {
    NO_K = 0,
    LARGEST_COUNTED_K = 5,
};

/* What the comparisons met, so that a test can tell that they were not idle. */
typedef struct {
    guint too_large;
    guint with_two_readings;
    guint corrected_fewest; /* circuits, with several outputs */
    guint with_alarms;
    guint statuses[SHIELDSYNTH_HOLDS_OUT + 1];
    guint least_k[LARGEST_COUNTED_K + 1]; /* the last counts larger ones too */
    guint late_with_valid;                /* these three need k >= 2 */
    guint late_with_restart;
    guint late_with_resume_all;
    guint without_inputs;
    guint without_outputs;
    guint with_three_files;
    guint damage_harmless;
    guint damage_harmful;
    guint long_traces;
} Tally;

/* Of a small, realizable problem; NO_K where there is none. */
guint least_k(const Automata *automata);

/* The first disagreement, or NULL. The seed decides the damage and the further questions. */
char *disagreement(const Problem *problem, guint32 seed, Tally *tally);

#endif
