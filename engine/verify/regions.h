/* The winning regions, found from the monitor alone and handed on as gates. */
#ifndef VERIFY_REGIONS_H
#define VERIFY_REGIONS_H

#include "monitor/monitor.h"
#include "verify/system.h"

/* The outputs of each of the three systems. */
enum {
    REGION_INSIDE,   /* the state is in the region */
    REGION_STAYS,    /* the step violates nothing, and ends in the region */
    REGION_RELEASED, /* an assumption is broken: of a critical file in Q, of a valid one in V */
    REGION_CRITICAL_STAYS, /* in Q: REGION_STAYS of R, in the same state */
    REGION_OUTPUTS,
};

typedef struct {
    System *critical; /* R */
    System *valid;    /* V */
    System *combined; /* Q */
    System *causes;   /* an output for each property: the step breaks it */
} Regions;

void regions_free(Regions *regions);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Regions, regions_free)

typedef enum {
    REGIONS_EXACT,
    REGIONS_UNREALIZABLE,
    REGIONS_SHRINKING,
    REGIONS_STALLED, /* not one round of the fixpoint fitted into the work */
} RegionsState;

/* The fixpoints under way. It opens a fresh BDD table, and has it until it is freed. */
typedef struct RegionSolver RegionSolver;
RegionSolver *region_solver_new(const Monitor *monitor, const GArray *order);
void region_solver_free(RegionSolver *solver);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RegionSolver, region_solver_free)

RegionsState shrink_regions(RegionSolver *solver, gint64 work);
/* They hold the winning regions, and after REGIONS_EXACT nothing more. */
Regions *regions_so_far(const RegionSolver *solver);

/* All of that at once; NULL where the specification is unrealizable. */
Regions *exact_regions(const Monitor *monitor);

/* `system` is a copy of the monitor in which each node has kept its number. */
System *causes_of(const Monitor *monitor, System *system);

#endif
