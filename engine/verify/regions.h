/* The winning regions, found from the monitor alone and handed on as gates. */
#ifndef VERIFY_REGIONS_H
#define VERIFY_REGIONS_H

#include "verify/symbolic.h"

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

#endif
