/* A proof that there is no k, from an assumption that the design's outputs bear on.
 *
 * A state is free if it allows every trace, as after a broken assumption. The proof is a violation
 * after which, whatever the shield answers, the next inputs set the design free in something that
 * it may have meant, and the shield cannot force its own way to a free state. The design then makes
 * no mistake whatever it does, and the shield must correct it again and again.
 *
 * It needs no pairs of states, and works however the monitor writes its assumptions. */
#ifndef GAME_RELEASE_H
#define GAME_RELEASE_H

#include "automaton/automaton.h"

typedef struct {
    Automaton *whole;
    Bdd free;     /* states */
    Bdd escaping; /* those from which the shield can force its way to one */
    Bdd freeing;  /* over a state and the inputs: some output leads to a free state */
    Bdd escapes;  /* likewise, to an escaping one */
} Freedom;

/* `whole` is Q inside its winning region. */
Freedom *freedom_new(Automaton *whole);
void freedom_unref(Freedom *freedom);

typedef struct {
    Freedom *freedom;
    BddArray *prefix; /* the letters, all allowed, that lead from the start to `state` */
    Bdd state;
    Bdd inputs; /* a cube, on which the design can make that violation */
} Release;

/* Tries the steps of one random run. NULL if none of them is such a proof. */
Release *find_release(Freedom *freedom, guint seed);
void release_free(Release *release);

#endif
