/* What the files behind bdds.h share, and what they use of BuDDy beyond its header. */
#ifndef SUPPORT_BDD_TABLE_H
#define SUPPORT_BDD_TABLE_H

#include "support/bdds.h"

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

extern BuddyNode *bddnodes;
extern int *bddrefstack;
extern int *bddrefstacktop;
extern long bddproduced;
extern int bdd_noderesize(int rehash);

/* One call of BuDDy. `f`, `g` and `h` are its BDDs, and BDD_FALSE where it has fewer. */
typedef struct Operation Operation;
struct Operation {
    Bdd (*call)(const Operation *);
    Bdd f, g, h;
    int code;
    bddPair *pair;
};

/* Its result, without a reference. It may be given up for the budget, or be started again after
 * sifting or with larger caches. */
Bdd table_run(Operation operation);
bool table_is_sifting(void);

/* Sifts the blocks, which are given as the first Variable of each and then the end of the last.
 * Keeps what is referenced or on BuDDy's stack. Stops soon after `most_work`; returns the work. */
gint64 sift_blocks(const GArray *blocks, guint known_blocks, gint64 most_work);

#endif
