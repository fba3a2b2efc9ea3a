/* Model checking by listing every position. */
#ifndef ORACLE_CHECKER_H
#define ORACLE_CHECKER_H

#include "automata.h"
#include "circuit.h"

/* What a circuit is held to; k = 0 is best effort. */
typedef struct {
    guint k;
    Variations variations;
} Contract;

enum {
    NO_FAULT = -1
};

/* The earliest step, from 0, in which the circuit can break the promise. */
int earliest_fault(const Automata *automata, Contract contract, const Circuit *circuit);

/* The step in which it does so on these letters, a GArray of guint. */
int fault_on(const Automata *automata, Contract contract, const Circuit *circuit,
             const GArray *letters);

/* The earliest step in which a right shield changes more outputs than the promise needs. */
int earliest_excess(const Automata *automata, Contract contract, const Circuit *circuit);

/* The earliest step in which a right shield's shield_deviates or shield_released is wrong. */
int earliest_false_alarm(const Automata *automata, Contract contract, const Circuit *circuit);

/* Where the two readings differ, and no file is valid: the earliest step in which the circuit
 * lets through what even the lenient one forbids, or disturbs a design that has kept the severe
 * one so far. */
int earliest_fault_between(const Automata *lenient, const Automata *severe, const Circuit *circuit);

/* The earliest step in which a miter's output can be true. */
int earliest_alarm(const Problem *problem, const Circuit *miter);

#endif
