/* What the files behind bdds.h share, and what they use of BuDDy beyond its header. */
#ifndef SUPPORT_BDD_TABLE_H
#define SUPPORT_BDD_TABLE_H

#include "support/sifting.h"

#include <bdd.h>

/* BuDDy 2.4's kernel exports these. */
typedef struct {
    unsigned references : 10;
    unsigned level : 22;
    int low; /* -1 in a free node */
    int high;
    int hash;
    int next;
} BuddyNode;

enum {
    LEVEL_MASK = (1 << 22) - 1
};

extern BuddyNode *bddnodes;
extern int *bddlevel2var;
extern int *bddvar2level;
extern int *bddrefstack;
extern int *bddrefstacktop;
extern long bddproduced;
extern int bdd_noderesize(int rehash);
/* The names that the linker's --wrap gives to bdd_makenode() and to what stands in for it. */
extern Bdd __real_bdd_makenode(unsigned level, Bdd low, Bdd high);
Bdd __wrap_bdd_makenode(unsigned level, Bdd low, Bdd high);

/* One call of BuDDy. `f`, `g` and `h` are its BDDs, and BDD_FALSE where it has fewer. */
typedef struct Operation Operation;
struct Operation {
    Bdd (*call)(const Operation *);
    Bdd f, g, h;
    int code;
    Substitution *substitution;
};

/* Its result, without a reference. It may be given up for the budget, or be started again after
 * sifting or with larger caches. */
Bdd table_run(Operation operation);
bool table_is_sifting(void);
/* How often this table's variables have been reordered. */
guint table_reorderings(void);

/* Sifts the Blocks, which list all variables from the top. Keeps what is referenced or on BuDDy's
 * stack. Stops soon after `most_work`, and returns the work done. */
gint64 table_reorder(GArray *blocks, gint64 most_work);

#endif
