/* The one representation: a deterministic safety automaton as BDDs over state bits and signals. */
#ifndef AUTOMATON_AUTOMATON_H
#define AUTOMATON_AUTOMATON_H

#include "automaton/alphabet.h"

/* A bit of a state. Its variables are adjacent, and in this order. */
typedef struct {
    Variable now;
    Variable after; /* its value a step later */
    Variable other; /* in a second state, for relations */
    Variable other_after;
    Variable third; /* in a third state */
    Variable third_after;
    /* States are ordered as the numbers that the user's registers hold. */
    guint64 significance;
    bool is_negated;
} StateBit;

/* On new variables, which sifting keeps together. */
StateBit state_bit_new(void);

#define state_bit(automaton, index) g_array_index((automaton)->bits, StateBit, index)

typedef struct AutomatonCache AutomatonCache;

/* Nothing changes an automaton once it is made, and automata may share their arrays. */
typedef struct {
    const Alphabet *alphabet;
    GArray *bits;   /* StateBit, by rising numbers of their variables */
    BddArray *next; /* for each bit, over state and letter; means nothing where not allowed */
    Bdd initial;    /* a cube of all bits */
    Bdd states;     /* holds every reachable state */
    Bdd allowed;    /* over state and letter; within `states`, and never leads out of them */
    Bdd excused;    /* the steps in which an assumption is broken */
    Bdd state_set;  /* the `now` variables */
    Bdd other_set;
    AutomatonCache *cache;
} Automaton;

/* Copies `parts` from `alphabet` to `excused`, taking references of its own. */
Automaton *automaton_new(const Automaton *parts);
/* The same bits and start, with other `states` and `allowed` steps. */
Automaton *automaton_within(const Automaton *automaton, Bdd states, Bdd allowed);
Automaton *automaton_ref(Automaton *automaton);
void automaton_unref(Automaton *automaton);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Automaton, automaton_unref)

/* f one step later: its state bits replaced by their next-state functions. */
Bdd after_step(const Automaton *automaton, Bdd f);
/* The substitution that after_step() makes, for the steps that agree with a cube. */
Substitution *step_from(const Automaton *automaton, Bdd cube);
/* The allowed steps, over state and letter, that end in `targets`. */
Bdd steps_into(const Automaton *automaton, Bdd targets);
/* The same over state and inputs, for some outputs. */
Bdd inputs_into(const Automaton *automaton, Bdd targets);
/* Where allowed `steps`, over state and letter, end. Other variables of `steps` stay. */
Bdd successors(const Automaton *automaton, Bdd steps);
/* Where `states` lead on each letter: over the letter and the state that is reached. */
Bdd successors_by_letter(const Automaton *automaton, Bdd states);
/* The one state that an allowed letter leads to from one state; all three are cubes. */
Bdd successor(const Automaton *automaton, Bdd state, Bdd letter);
/* f with its `now` and `other` variables exchanged. */
Bdd exchanged(const Automaton *automaton, Bdd f);
/* Likewise with `now` and `after`. */
Bdd exchanged_after(const Automaton *automaton, Bdd f);
/* Each `now` variable equals its `other`. */
Bdd same_states(const Automaton *automaton);

#endif
