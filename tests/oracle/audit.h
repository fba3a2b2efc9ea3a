/* Holds a circuit to the promise of a resilient shield, by listing every position. */
#ifndef ORACLE_AUDIT_H
#define ORACLE_AUDIT_H

#include "mask.h"

typedef enum {
    FLAW_NOT_PERMITTED,
    FLAW_NEEDLESS_DEVIATION,
    FLAW_PREFERENCE,
    FLAW_LATE_INPUT,
    FLAW_ISOLATION,
    FLAW_DEVIATES_ALARM,
    FLAW_RELEASED_ALARM,
    FLAW_ISOLATED_ALARM,
    FLAW_CAUSE,
    FLAW_NOT_FEWEST,
    FLAWS,
} Flaw;

typedef struct {
    const Scenario *scenario;
    const Machine *machine;
    const Mask *mask; /* NULL for a plain shield, of which only the causes are looked at */
    const Circuit *circuit;
    bool wants_fewest;
} Audit;

typedef struct {
    int step;    /* from 0, or NO_FAULT */
    guint flaws; /* a bit for each Flaw that can show in it */
} Finding;

Finding earliest_flaws(const Audit *audit);

/* The first flaws on these letters, a GArray of guint. */
Finding flaws_on(const Audit *audit, const GArray *letters);

/* The earliest step in which a miter's output can be true, for any letters and rivals. */
int earliest_alarm_with_rivals(const Problem *problem, const Circuit *miter);

#endif
