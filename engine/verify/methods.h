/* The ways to simplify a miter and to decide it. Each stops when it has used up its work, in the
 * unit of dd_work(). Those on BDDs open a fresh table. */
#ifndef VERIFY_METHODS_H
#define VERIFY_METHODS_H

#include "aig/sat.h"
#include "verify/miter.h"

typedef struct {
    bool is_proved;
    /* Or a shortest trace to a fault: the miter's inputs (bool *) in each step. Or neither. */
    GPtrArray *trace;
} Finding;

static inline GPtrArray *letters_new(void)
{
    return g_ptr_array_new_with_free_func(g_free);
}

/* These two keep the miter's outputs on every trace that counts, and leave some of the work only
 * if more would not have helped. */
/* Merges the latches that induction shows to agree, or to stay 0 (van Eijk, TCAD 2000). */
System *merge_latches(const System *miter, gint64 *work);
/* Merges the gates that have one function (SAT sweeping). */
System *merge_gates(const System *miter, gint64 *work);

/* Gives each UNRANKED latch the rank of the latch or signal that is most like it on random traces.
 * Only speed depends on it. */
void rank_by_likeness(System *miter, gint64 work);

/* Induction, strengthened clause by clause (IC3; Bradley, VMCAI 2011). It goes on where it stopped.
 */
typedef struct Ic3 Ic3;
Ic3 *ic3_new(const System *miter);
void ic3_free(Ic3 *ic3);
Finding decide_by_induction(Ic3 *ic3, gint64 work);

/* Can a fault come at the start, or from any state after a step that has none? If not, there is no
 * fault. If so, that proves nothing. */
SatAnswer fault_can_be_first(const System *miter, gint64 work);

/* The states that lead to a fault, on BDDs. */
Finding decide_backwards(const System *miter, gint64 work, bool sifts);
/* The reachable positions of the claim's plain miter, with the beliefs, on BDDs. It also stops when
 * one step has taken both `step_work` and half the work of the earlier ones. */
Finding decide_forwards(const System *miter, const ShieldClaim *claim, gint64 work,
                        gint64 step_work, bool sifts);

#endif
