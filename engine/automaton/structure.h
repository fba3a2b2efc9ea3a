/* What a monitor's wiring says, before any BDD is made. Each result is an array by node. */
#ifndef AUTOMATON_STRUCTURE_H
#define AUTOMATON_STRUCTURE_H

#include "monitor/monitor.h"

/* What depends on an output within one step. */
bool *reading_outputs(const Monitor *monitor);

/* The least output that a chain of factors ties a node to, or else the node itself. Assumptions tie
 * nothing. */
guint *node_groups(const Monitor *monitor);

/* The same for each output, by their numbers. */
guint *output_groups(const Monitor *monitor);

#endif
