/* What steps cost in the two units of work. Budgets count work and never time, so that the same
 * input gives the same bytes. These prices are estimates of time, and choose between no methods. */
#ifndef SUPPORT_WORK_H
#define SUPPORT_WORK_H

/* The BDDs' unit is a node that is made. A second has a few million. */
enum {
    RECURSIONS_PER_WORK = 32,     /* steps of BuDDy that make no node */
    WORK_PER_STATE = 400,         /* of an automaton that is listed */
    REACHING_WORK_PER_NODE = 100, /* the least that the reachable states take, by the safe steps */
    NODE_PAIRS_PER_WORK = 30,     /* the least that inclusion takes, by the allowed steps */
    CHECK_WORK_PER_SOLVER = 500,
    WORK_PER_CONFLICT = 50,
    SAT_GATES_PER_WORK = 4, /* that a question to the SAT solver reaches */
    CHECK_SIMULATED_GATES_PER_WORK = 32,
};

/* The optimiser's unit is a word that is simulated. A second has about two thousand million. */
enum {
    OPTIMISER_WORK_PER_WORK = 500,
    GATE_WORK = 8,
    SCAN_WORK = 12,
    HASHING_WORK = 200,
    REBUILDING_WORK = 15 * HASHING_WORK, /* for a node, in a round of passes */
    VISIT_WORK = 1000,
    SAT_WORK_PER_SOLVER = 200000,
    SAT_WORK_PER_NEW_GATE = 1500,
    MODEL_WORK_PER_GATE = 150,
    SEARCH_WORK_PER_GATE = 10,
};

#endif
