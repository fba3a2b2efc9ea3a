/* A random specification with random options for a resilient shield. */
#ifndef ORACLE_SCENARIO_H
#define ORACLE_SCENARIO_H

#include "product.h"
#include "rules.h"

enum {
    MOST_RULES = 4,
    MOST_WISHES = 2,
    NO_HORIZON = -1,
    THE_DESIGN = -1,
};

typedef enum {
    FORMAT_AIGER,
    FORMAT_DFA,
    FORMAT_HOA,
    FORMAT_TLSF,
    FORMAT_LTL, /* with no assumptions */
    FORMATS,
} SpecFormat;

/* One --prefer, of a single output or of the whole bus. */
typedef struct {
    guint first, width;
    int goal; /* or THE_DESIGN */
} Wish;

typedef struct {
    SpecFormat format;
    Problem problem; /* of formulas, it has the signals alone */
    guint rule_count;
    Rule rules[MOST_RULES];
    guint late; /* a bit for each input */
    int horizon;
    bool isolates;
    guint wish_count;
    Wish wishes[MOST_WISHES];
} Scenario;

Scenario random_scenario(SpecFormat format, GRand *random);

/* Adds the specification, and none of the options. */
void add_specification(const Scenario *scenario, ShieldsynthRequest *request);

/* The options that it has, as keys and values in turn. The lists have an item on each line. */
GPtrArray *scenario_options(const Scenario *scenario);

/* Adds the specification and the options to a new request, and returns that. */
ShieldsynthRequest *with_scenario(const Scenario *scenario, ShieldsynthRequest *request);

/* The options and the specification, for a person to read. */
char *scenario_text(const Scenario *scenario);

#endif
