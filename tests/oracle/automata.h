/* R, V and Q as tables, with a column for every letter. */
#ifndef ORACLE_AUTOMATA_H
#define ORACLE_AUTOMATA_H

#include "problem.h"

enum {
    REFUSED = -1,
    MOST_WINNING_STATES = 64, /* a set of them is one word */
};

typedef struct {
    int next[MOST_LETTERS];
} TableRow;

/* A GArray of TableRow. State 0 is initial, and every state is reachable. */
typedef GArray Table;

static inline int table_next(const Table *table, guint state, guint letter)
{
    return g_array_index(table, TableRow, state).next[letter];
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, g_array_unref)

/* A state's successor on a letter, or REFUSED. */
typedef int (*TableStep)(void *data, int state, guint letter);

/* The minimal table that refuses in the same steps; NULL where brute force would take long. */
Table *explore_small(const Problem *problem, int start, TableStep step, void *data);

/* Whether `larger` allows each endless trace that `smaller` does. */
bool table_includes(const Problem *problem, const Table *larger, const Table *smaller);

/* The definitions leave open in which step a formula counts as broken: when no continuation can
 * mend it, or only when that shows in the signals. Any reading between these two is right, and for
 * most files they are one. */
typedef enum {
    LENIENT, /* assumptions break early, and guarantees late */
    SEVERE,
} Strictness;

/* Each table is cut down to its winning region. They are NULL where it is unrealizable. */
typedef struct {
    const Problem *problem;
    Table *critical;
    Table *valid;
    Table *whole;
    Table *language;       /* of all files, whole */
    Table *assumptions[2]; /* of the critical files, whole, by Strictness */
    guint states;          /* as the product counts those of .dfa files */
    guint winning_states;
} Automata;

/* NULL where the files are too large for brute force. */
Automata *automata_new(const Problem *problem, Strictness strictness);
bool have_same_games(const Automata *left, const Automata *right);
void automata_free(Automata *automata);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Automata, automata_free)

#endif
