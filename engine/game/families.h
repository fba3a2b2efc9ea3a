/* Codes for sets of states, such that 2^32 sets which differ in a held word need no list.
 *
 * A set's code is (j, r). Its index r is made of its members' bits, so a bit on which they agree
 * stands for itself. Its family j tells it from other sets with that index. Family j is one
 * relation: F_j(r, s) says that s is in the set with the code (j, r). Family 0 holds the sets of
 * one state, and the others form a binary search tree for each index. */
#ifndef GAME_FAMILIES_H
#define GAME_FAMILIES_H

#include "automaton/automaton.h"
#include "game/register.h"

typedef enum {
    BY_BITS,     /* r is the bitwise or of the members, which suits flags */
    BY_EXTREMES, /* r is the least member and the greatest, which suits ranges of numbers */
} Indexing;

typedef struct {
    const Automaton *automaton; /* s is in its `now` variables */
    Indexing indexing;
    guint most;       /* families */
    Register *index;  /* its `other` variables, and by extremes its `third` ones too */
    Register *family; /* at the root; it widens as families are added */
    Register *code;   /* both */
    GArray *tree;
    GArray *digits; /* the Variables of s, in the order that the tree compares them for good */
} Families;

/* Each of `states` has a code from the start. */
Families *families_new(const Automaton *automaton, Bdd states, Indexing indexing, guint most);
void families_free(Families *families);

/* `sets` is over s and the variables of `parameters`, which do not include the next code. Gives
 * each of its sets but the empty one a code, unless it has one. Returns them by family: over the
 * parameters and the next index. Returns NULL if that takes too many families, and those are then
 * of no more use. */
BddArray *families_sort(Families *families, Bdd sets, Bdd parameters);

/* Such an array as one relation, with the next family. */
Bdd families_numbered(const Families *families, const BddArray *by_family);

/* Over a code and s. */
Bdd families_members(const Families *families);

#endif
