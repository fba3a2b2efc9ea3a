/* What an MPI launcher has told this process, before MPI starts. */
#ifndef DISPATCH_LAUNCHER_H
#define DISPATCH_LAUNCHER_H

#include <glib.h>
#include <stdbool.h>

typedef struct {
    bool is_present;
    int rank; /* 0 without a launcher */
    int size; /* 0 when it does not say */
} Launcher;

Launcher find_launcher(void);

/* Under another MPI's launcher, MPI starts all the same, and tells every process that it is alone.
 * Fails when `rank` and `size`, as MPI gives them, are not the launcher's. */
bool check_launcher(Launcher launcher, int rank, int size, GError **error);

/* "Open MPI v4.1.4", also where MPI is not started. */
char *mpi_library(void);

#endif
