/* Every node's values in some patterns, kept in step with a network. */
#ifndef AIG_SIMULATION_H
#define AIG_SIMULATION_H

#include "aig/network.h"
#include "aig/patterns.h"

typedef struct {
    Network *network;
    const Patterns *patterns;
    Word **rows;   /* by node */
    Word **trials; /* by node: its values in the last trial, if that changed them */
    bool *changed; /* by node */
    Word *refused; /* a row */
    Word *answer;  /* scratch: a word of each output */
    Word *storage;
    bool is_strict; /* the focus itself must keep its values, which is much less work to judge */
} Simulation;

/* Borrows both. */
Simulation *simulation_new(Network *network, const Patterns *patterns);
void simulation_free(Simulation *simulation);

/* Simulates a gate that was just added. */
void simulation_add(Simulation *simulation, guint gate);
/* Simulates one word again, after its patterns have changed. */
void simulation_refresh(Simulation *simulation, guint word);

/* Tries `lit` in place of the focus. */
void simulation_try(Simulation *simulation, Lit lit);
bool simulation_changes_output(const Simulation *simulation);
/* Sets `refused` to the patterns in which the trial's outputs are not permitted. */
void simulation_judge(Simulation *simulation);
/* Sets `refused` to the patterns in which the focus must keep its value. */
void simulation_find_care(Simulation *simulation);
/* Takes the trial's values, for a focus that is about to be replaced. */
void simulation_commit(Simulation *simulation);

static inline Word simulated_word(const Simulation *simulation, Lit lit, guint word)
{
    return simulation->rows[lit_node(lit)][word] ^ lit_flip(lit);
}

#endif
