/* What formulas still ask of the rest of a trace, by the textbook's expansion laws. */
#ifndef ORACLE_DEBTS_H
#define ORACLE_DEBTS_H

#include "problem.h"

/* A disjunction of conjunctions of subformulas. Equal ones have one number. */
typedef guint Debt;

enum {
    DEBT_FALSE,
    DEBT_TRUE,
};

typedef struct Ledger Ledger;

Ledger *ledger_new(const Problem *problem, const TlsfSample *file);
void ledger_free(Ledger *ledger);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Ledger, ledger_free)

/* Whether the formulas have outgrown brute force; the answers below then mean nothing. */
bool ledger_is_full(const Ledger *ledger);

/* All entries of a section, now or in every step from now. */
Debt section_debt(Ledger *ledger, SampleSection section, bool always);
Debt both_debts(Ledger *ledger, Debt left, Debt right);
Debt debt_after(Ledger *ledger, Debt debt, guint letter);

/* Whether no continuation pays it, though it may not be DEBT_FALSE yet. */
bool is_hopeless(Ledger *ledger, Debt debt);

#endif
