/* Every node's values in some patterns, kept in step with a network. */
#ifndef AIG_SIMULATION_H
#define AIG_SIMULATION_H

#include "aig/network.h"
#include "aig/sample.h"

typedef struct {
    Network *network;
    const Sample *sample;
    guint words;
    Word **rows;   /* by node */
    Word **trials; /* by node: its values in the last trial, if that changed them */
    bool *changed; /* by node */
    Word *refused; /* a row */
    Word *storage;
} Simulation;

/* Borrows both. */
Simulation *simulation_new(Network *network, const Sample *sample);
void simulation_free(Simulation *simulation);

/* Simulates a gate that was just added. */
void simulation_add(Simulation *simulation, guint gate);
/* Simulates one word again, after its patterns have changed. */
void simulation_refresh(Simulation *simulation, guint word);

/* Tries `lit` in place of the focus. */
void simulation_try(Simulation *simulation, Lit lit);
/* Sets `refused` to the patterns in which the trial changes an output. Tells whether there is none.
 */
bool simulation_keeps_outputs(Simulation *simulation);
/* Sets `refused` to the patterns in which the focus must keep its value. */
void simulation_find_care(Simulation *simulation);
/* Takes the trial's values, for a focus that is about to be replaced. */
void simulation_commit(Simulation *simulation);

static inline Word simulated_word(const Simulation *simulation, Lit lit, guint word)
{
    return simulation->rows[lit_node(lit)][word] ^ lit_flip(lit);
}

#endif
