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
} Row;

/* A GArray of Row. State 0 is initial, and every state is reachable. */
typedef GArray Table;

static inline int table_next(const Table *table, guint state, guint letter)
{
    return g_array_index(table, Row, state).next[letter];
}

/* Each table is cut down to its winning region. They are NULL where it is unrealizable. */
typedef struct {
    const Problem *problem;
    Table *critical;
    Table *valid;
    Table *whole;
    guint states;
    guint winning_states;
} Automata;

Automata *automata_new(const Problem *problem);
void automata_free(Automata *automata);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Automata, automata_free)

#endif
