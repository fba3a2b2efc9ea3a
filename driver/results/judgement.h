/* Each answer, held against our checks, the known answers and the other answers to its case. */
#ifndef RESULTS_JUDGEMENT_H
#define RESULTS_JUDGEMENT_H

#include "plan/plan.h"
#include "support/row.h"
#include "support/verdict.h"

/* Why a verdict is wrong. */
typedef enum {
    NOT_REFUTED,
    REFUTED_BY_STATUS,     /* its circuit failed our check, or the program itself said so */
    REFUTED_BY_NO_CIRCUIT, /* it was to be verified, and left none */
    REFUTED_BY_GAME,       /* the checker's own game ends the other way */
    REFUTED_BY_PROOF,      /* of another job's answer */
    REFUTED_BY_TABLE,
} Refutation;

typedef struct {
    Verdict verdict;
    Refutation refutation;
    bool is_disputed;  /* another solver's answer excludes it, and neither is wrong */
    bool defies_table; /* it is proved, and is not the known answer */
} Judgement;

/* Whether a program ended well without the circuit that it owes to our check. */
bool lacks_circuit(const Row *row, const Task *task);

/* An array by job, as `rows` is. A job without a row has no verdict. */
Judgement *judge_jobs(const Plan *plan, Row *const *rows);

#endif
