/* Satisfiability questions about an and-inverter graph, answered by CaDiCaL. Inputs and latches are
 * free variables. A gate becomes clauses when a question first reaches it. */
#ifndef AIG_SAT_H
#define AIG_SAT_H

#include "aig/aig.h"

typedef struct Sat Sat;

typedef enum {
    SAT_UNDECIDED,
    SAT_SATISFIABLE,
    SAT_UNSATISFIABLE,
} SatAnswer;

enum {
    SAT_NO_LIMIT = -1
};

/* Borrows `aig`, which may gain gates between questions. */
Sat *sat_new(const Aig *aig);
void sat_free(Sat *sat);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sat, sat_free)

/* From now on, one of these literals must be true. */
void sat_add_clause(Sat *sat, const Lit *lits, guint count);
void sat_add_equality(Sat *sat, Lit a, Lit b);

/* Whether all `assumptions` can be true at once. Undecided after that many `conflicts`. */
SatAnswer sat_solve(Sat *sat, const Lit *assumptions, guint count, int conflicts);
/* The same, paid for out of `*work` in the BDDs' units; undecided once that is used up. */
SatAnswer sat_solve_paid(Sat *sat, const Lit *assumptions, guint count, int conflicts,
                         gint64 *work);
/* Likewise for one of the optimiser's many easy questions, and in its units. */
SatAnswer sat_solve_within(Sat *sat, const Lit *assumptions, guint count, gint64 *work);

/* Straight after SAT_SATISFIABLE: the value of any literal in the model. An input or latch that no
 * question has reached is false. */
bool sat_value(Sat *sat, Lit lit);
/* Straight after SAT_UNSATISFIABLE: whether the proof used this one of the assumptions. */
bool sat_needed(const Sat *sat, Lit assumption);

/* Whether a question or a clause has reached this literal's node. */
bool sat_has(const Sat *sat, Lit lit);

#endif
