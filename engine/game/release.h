/* A proof that there is no k, from an assumption that the design's outputs bear on.
 *
 * A state is free if it allows every trace, as after a broken assumption. The proof is a violation
 * after which, whatever the shield answers, the environment can win a race: its inputs set the
 * design free in something that it may have meant, and leave the shield unable to force its own way
 * to a free state. The design then makes no mistake whatever it does, and the shield must correct
 * it again and again.
 *
 * It needs no pairs of states, and works however the monitor writes its assumptions. */
#ifndef GAME_RELEASE_H
#define GAME_RELEASE_H

#include "automaton/automaton.h"

/* In a race the environment gives any inputs once, and then holds others for some steps. That lets
 * a deadline of its own run out. */
typedef struct {
    Bdd held;     /* a cube of the inputs */
    guint steps;  /* those for which it holds them; the race that is a step shorter comes before */
    Bdd freed;    /* the states from which some outputs reach a free one in those steps */
    Bdd escaped;  /* likewise, one from which the shield can force its way to a free one */
    Bdd freeing;  /* over a state and the first inputs: some output leads to `freed` */
    Bdd escaping; /* likewise, to `escaped` */
} Race;

typedef struct {
    Automaton *whole;
    GArray *races; /* Race; the first has no steps, and so its `freed` are the free states */
} Freedom;

#define race_at(freedom, index) g_array_index((freedom)->races, Race, index)

/* `whole` is Q inside its winning region. */
Freedom *freedom_new(Automaton *whole);
void freedom_unref(Freedom *freedom);

typedef struct {
    Freedom *freedom;
    BddArray *prefix; /* the letters, all allowed, that lead from the start to `state` */
    Bdd state;
    Bdd inputs; /* a cube, on which the design can make that violation */
} Release;

/* Adds the races on some inputs of a random run, and tries the steps of that run. NULL if none of
 * them is such a proof. */
Release *find_release(Freedom *freedom, guint seed);
void release_free(Release *release);

#endif
