/* What the readers make of the user's files: signals, and properties as small automata.
 *
 * Its variables are taken in the order in which the files use them. Only when every file is read
 * can a good order be chosen, so layout.h moves it all to new variables. */
#ifndef MONITOR_DESCRIPTION_H
#define MONITOR_DESCRIPTION_H

#include "monitor/builder.h"

/* A deterministic safety automaton with state bits of its own. */
typedef struct {
    GArray *bits;   /* Variable */
    BddArray *next; /* for each bit, over state and signals; free where `allowed` is false */
    Bdd initial;    /* a cube of all bits */
    Bdd allowed;    /* over state and signals */
    Bdd states;     /* holds every reachable state */
    /* Then `states` are exactly the reachable ones, no two are alike, and none is a dead end. */
    bool is_minimal;
} BddFactor;

/* The conjunction of its factors: a .dfa, HOA or AIGER file, or one entry of a TLSF file. */
typedef struct {
    char *name;         /* how explanations call it: "file", or "file:line" */
    GPtrArray *factors; /* BddFactor */
} BddProperty;

/* The guarantees are owed up to the step before an assumption is broken. */
typedef struct {
    bool is_valid;          /* known to hold of the design, rather than critical */
    GPtrArray *assumptions; /* BddProperty */
    GPtrArray *guarantees;  /* BddProperty */
} Contract;

typedef struct {
    GPtrArray *signals; /* DeclaredSignal, in the order of declaration */
    MonitorBuilder *builder;
    GPtrArray *contracts; /* Contract, one for each file */
} Description;

Description *description_new(void);
void description_free(Description *description);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Description, description_free)

/* Adds the contract's properties to the builder, as gates. */
void contract_into_monitor(const Contract *contract, MonitorBuilder *builder);

/* The description owns the new contract. */
Contract *description_add_contract(Description *description, bool is_valid);

/* Adds a property without factors to a contract's assumptions or guarantees, which own it. */
BddProperty *property_add(GPtrArray *properties, const char *name);

/* No bits, and every letter allowed. A property's `factors` own what is added to them. */
BddFactor *bdd_factor_new(void);
void bdd_factor_free(BddFactor *factor);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BddFactor, bdd_factor_free)

#endif
