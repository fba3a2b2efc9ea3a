/* The figures of a table of solvers. Each is a group of columns, with one for each solver. */
#ifndef REPORTS_TABLES_FIGURE_GROUPS_H
#define REPORTS_TABLES_FIGURE_GROUPS_H

#include "reports/suite_result.h"

typedef struct {
    const char *heading;
    const char *column; /* its name in the CSV files, or NULL */
    /* A task's cell, or NULL for an empty one. NULL itself for a figure that is only published. */
    char *(*text)(const TaskResult *task, const char *column);
    bool is_ranked; /* the least is the best */
} FigureGroup;

/* Each appends to an array of FigureGroup. */
void add_cost_groups(GArray *groups);
void add_circuit_groups(GArray *groups, const Study *study, const GPtrArray *published_keys,
                        const GPtrArray *instances);

/* The solvers' distinct answers, as in "k=2 / best-effort"; "CONTRADICTION" if they are
 * disputed. Wrong ones are left out, and "done" is given only where no solver says more. */
char *instance_answer(const Study *study, const Instance *instance);

#endif
