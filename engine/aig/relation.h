/* What a graph without latches has to do, and the patterns that say so. */
#ifndef AIG_RELATION_H
#define AIG_RELATION_H

#include "aig/patterns.h"
#include "support/bdds.h"

typedef struct {
    const GArray *inputs;  /* Variable, one for each of the graph's inputs */
    const GArray *outputs; /* likewise */
    Bdd care;              /* over inputs, and not empty: elsewhere anything goes */
    Bdd permitted;         /* over both; BDD_FALSE holds the graph to the outputs that it gives */
} Relation;

Bdd relation_input_set(const Relation *relation);
double relation_pattern_count(const Relation *relation);

/* For each Variable of the relation, its index among the inputs or among the outputs. */
guint *relation_positions(const Relation *relation);

/* The first few cubes of `permitted`, which is over the outputs; none if it is a single answer. */
Answers *relation_answers(const Relation *relation, const guint *positions, Bdd permitted);

/* Every pattern of `care`. There must be at most 64 inputs. */
Patterns *relation_patterns(const Relation *relation);

#endif
