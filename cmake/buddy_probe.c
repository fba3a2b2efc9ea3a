/* A program that the build runs, to see whether this BuDDy is as bdd_table.h says. It is linked as
 * the engine is, and prints the first difference that it finds. */
#include <stdio.h>
#include <stdlib.h>

#include "support/bdd_table.h"

enum {
    NODES = 1000,
    VARIABLES = 8,
    MOST_REFERENCES = 1023,
};

static long steps;

Bdd __wrap_bdd_makenode(unsigned level, Bdd low, Bdd high)
{
    steps++;
    return __real_bdd_makenode(level, low, high);
}

/* Whether BuDDy's own functions read each node as BuddyNode does, and the rest are marked free. */
static bool has_known_nodes(Bdd held)
{
    int used = 2;
    for (Bdd f = 2; f < bdd_getallocnum(); f++) {
        const BuddyNode *node = &bddnodes[f];
        if (node->low == -1)
            continue;
        if (++used > bdd_getnodenum() || node->level >= VARIABLES || node->low != bdd_low(f) ||
            node->high != bdd_high(f) || bddlevel2var[node->level] != bdd_var(f))
            return false;
    }
    return used == bdd_getnodenum() && bddnodes[held].references == 1 &&
           bddnodes[bdd_ithvar(0)].references == MOST_REFERENCES;
}

static const char *difference(void)
{
    if (bdd_init(NODES, NODES) != 0 || bdd_setvarnum(VARIABLES) != 0)
        return "it does not start";
    long before = steps;
    Bdd both = bdd_addref(bdd_and(bdd_ithvar(1), bdd_ithvar(VARIABLES - 1)));
    if (steps == before)
        return "its recursions cannot be bounded, since the linker's --wrap does not reach its "
               "calls of bdd_makenode";
    if (!has_known_nodes(both) || !bddrefstack || bddrefstacktop < bddrefstack)
        return "its nodes are not laid out as those of BuDDy 2.4";
    return NULL;
}

int main(void)
{
    const char *found = difference();
    if (found)
        fputs(found, stdout);
    return found ? EXIT_FAILURE : EXIT_SUCCESS;
}
