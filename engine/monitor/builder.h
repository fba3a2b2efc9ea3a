/* A monitor while the files are read, when signals and latches can still be added. */
#ifndef MONITOR_BUILDER_H
#define MONITOR_BUILDER_H

#include "monitor/factors.h"
#include "support/bdds.h"
#include "support/source.h"

typedef struct {
    char *name;
    bool is_output;
    char *declared_at; /* "file:line" */
    gsize offset;      /* in that file */
    Lit lit;
    Variable variable; /* for the readers' own BDDs; NO_VARIABLE until one needs it */
} DeclaredSignal;

typedef struct {
    Lit leaf, lit;
} Placeholder;

typedef struct History History;

typedef struct {
    /* For aig_and() and its kin. It has only gates: a signal or latch is one that reads nothing. */
    Aig *aig;
    GPtrArray *signals; /* DeclaredSignal, in the order of declaration */
    GHashTable *signal_by_name;
    GHashTable *next_of;   /* Lit -> Lit, for each latch */
    GHashTable *name_of;   /* Lit -> its name, for each latch that has one */
    GArray *placeholders;  /* Placeholder */
    GPtrArray *properties; /* Property */
    GHashTable *labels;    /* those of the properties */
    GPtrArray *premises;   /* Premise */
    bool runs_on;          /* as in Monitor */
    /* A promise that no factor or premise fails in any run that matters. Formulas then keep their
     * smallest form, even under `runs_on`, and mean nothing after a failure. */
    bool never_fails;
    bool has_formulas; /* set by the readers of LTL; without it, `never_fails` changed nothing */
    History *histories[2];  /* by `is_valid`: valid and critical properties share no latch */
    GArray *lit_of;         /* for each Variable, the Lit that it stands for */
    GArray *cone_variables; /* Variable: those that one SymbolicCone after another works on */
} MonitorBuilder;

/* Whether formulas must keep their meaning after a failure. */
static inline bool formulas_run_on(const MonitorBuilder *builder)
{
    return builder->runs_on && !builder->never_fails;
}

MonitorBuilder *monitor_builder_new(void);
void monitor_builder_free(MonitorBuilder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MonitorBuilder, monitor_builder_free)

/* Finds or adds the signal. Fails if it has the other direction, or past the limit on signals. */
DeclaredSignal *monitor_declare(MonitorBuilder *builder, const char *name, bool is_output,
                                const Source *source, gsize offset, GError **error);

/* The set of the outputs' literals. */
GHashTable *monitor_output_set(const MonitorBuilder *builder);

/* The signal as a BDD. The first call takes its variable. */
Bdd signal_literal(DeclaredSignal *signal);

/* One of an array of Variable that one piece of work after another uses, and that grows as needed.
 * They ascend with the index, and lie below all that were taken while the array was empty. */
Variable pooled_variable(GArray *pool, guint index);
void monitor_bind_variable(MonitorBuilder *builder, Variable variable, Lit lit);
/* Gates for a function of variables that have been bound. */
Lit monitor_add_function(MonitorBuilder *builder, Bdd f);

/* A node's fanins; LIT_FALSE twice for the constant, a signal or a latch. */
static inline Gate monitor_gate(const MonitorBuilder *builder, guint node)
{
    return node == 0 ? (Gate){LIT_FALSE, LIT_FALSE}
                     : g_array_index(builder->aig->gates, Gate, node - 1);
}

static inline bool monitor_is_gate(const MonitorBuilder *builder, guint node)
{
    return monitor_gate(builder, node).left != LIT_FALSE;
}

bool monitor_is_latch(const MonitorBuilder *builder, guint node);
/* A latch's next value; LIT_FALSE for any other node. */
Lit monitor_next(const MonitorBuilder *builder, guint node);

/* A signal that can have any value while the monitor is built, and is `lit` in the finished one. */
Lit monitor_add_placeholder(MonitorBuilder *builder, Lit lit);

/* A latch that starts at 0. Its negation, which starts at 1, can be given a next value too. */
Lit monitor_add_latch(MonitorBuilder *builder);
void monitor_set_next(MonitorBuilder *builder, Lit latch, Lit next);

/* Copies a circuit, which reads `signals` (DeclaredSignal). Its latches keep their names. Returns a
 * literal for each of its outputs. */
Lit *monitor_add_circuit(MonitorBuilder *builder, const Aig *circuit, const GPtrArray *signals);

/* The builder owns it. NULL where `assumed` always holds. */
const Premise *monitor_add_premise(MonitorBuilder *builder, Factor assumed, bool is_valid);

/* Without factors. The builder owns it, and it owns the `order` of each factor that is added. */
Property *monitor_add_property(MonitorBuilder *builder, const char *name, bool is_valid,
                               const Premise *premise);

/* Gives it the nearest plain label that no other property has. */
void monitor_label_property(MonitorBuilder *builder, Property *property, const char *wanted);

/* Adds a factor for each conjunct of `holds`. */
void monitor_add_conjuncts(MonitorBuilder *builder, Property *property, Lit holds);

/* Keeps the gates and latches that a factor or a premise needs. The builder is then only good to be
 * freed. */
Monitor *monitor_finish(MonitorBuilder *builder);

#endif
