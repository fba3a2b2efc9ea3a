/* The conjunction of some factors as BDDs. */
#ifndef MONITOR_SYMBOLIC_H
#define MONITOR_SYMBOLIC_H

#include "monitor/cone.h"
#include "support/attempt.h"

typedef struct {
    MonitorBuilder *builder;
    MonitorCone cone;   /* of the factors and their invariants */
    Aig *circuit;       /* from cone_circuit() */
    Bdd *leaves;        /* by node of `circuit` */
    Substitution *step; /* NULL until a step is taken */
    Bdd signal_set;
    Bdd initial;
    Bdd holds;
    Bdd invariant;
} SymbolicCone;

/* It may call symbolic_gates(), and leave what it found in `data`. */
typedef bool SymbolicQuestion(SymbolicCone *symbolic, void *data);

/* Past `work` there is no answer, and what the question left in `data` means nothing. */
Decided ask_within(gint64 work, MonitorBuilder *builder, const GArray *factors,
                   SymbolicQuestion *question, void *data);
/* With all the work that it takes. No BDD but literals may be in use during the call. */
bool ask_exactly(MonitorBuilder *builder, const GArray *factors, SymbolicQuestion *question,
                 void *data);

/* The states and letters that lead into `states`. */
Bdd symbolic_steps_into(SymbolicCone *symbolic, Bdd states);
/* The set of the cone's signals that are among `lits` (Lit). */
Bdd symbolic_set(const SymbolicCone *symbolic, GHashTable *lits);
Lit symbolic_gates(const SymbolicCone *symbolic, Bdd f);

#endif
