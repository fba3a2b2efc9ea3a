/* What an answer says about its case. */
#ifndef RESULTS_CLAIM_H
#define RESULTS_CLAIM_H

#include "plan/plan.h"
#include "support/row.h"

/* The least k lies from `least` to `most`, where INFINITY stands for no k. */
typedef struct {
    double least;
    double most;
    bool is_realizable;
    bool is_unrealizable;
} Claim;

/* A row without an answer claims nothing. */
Claim claim_of(const Row *row, const Task *task);
Claim known_claim(const KnownAnswer *known);

/* Whether they cannot both be true. */
bool claims_conflict(Claim one, Claim other);

/* Whether the fact bears the claim out, provided that they do not conflict. */
bool confirms(Claim fact, Claim claim);

#endif
