/* A family of formulas whose meaning after a failure is plain: a trigger begins an obligation, and
 * each obligation is met or fails by itself. */
#ifndef ORACLE_RULES_H
#define ORACLE_RULES_H

#include "problem.h"

/* One or two literals of different signals, so it is never constant. */
typedef struct {
    guint signals;
    guint values;
    bool is_disjunction;
} Condition;

typedef enum {
    RULE_WITHIN,     /* trigger -> F[first:last] owed */
    RULE_THROUGHOUT, /* trigger -> G[first:last] owed */
    RULE_UNTIL,      /* trigger -> X[first] (owed W end) */
    RULE_ECHO,       /* trigger <-> X owed */
    RULE_SHAPES,
} RuleShape;

/* It holds in every step. */
typedef struct {
    RuleShape shape;
    bool is_assumed;
    bool spells_globally; /* in ASSUME or GUARANTEE, rather than REQUIRE or ASSERT */
    guint first, last;
    Condition trigger, owed, end;
} Rule;

Rule random_rule(GRand *random, const Problem *problem, bool is_assumed);

/* The formula without its G. */
char *rule_text(const Problem *problem, const Rule *rule);

/* Moves the open obligations, at first none, over a letter. Returns false if one fails. */
bool rule_step(const Rule *rule, guint *open, guint letter);

#endif
