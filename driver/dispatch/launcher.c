#include "dispatch/launcher.h"

#include "support/failure.h"

#include <mpi.h>

static int number_in(const char *variable)
{
    const char *text = g_getenv(variable);
    return text ? (int)g_ascii_strtoll(text, NULL, 10) : 0;
}

/* SLURM_PROCID is no sign of a launcher: a batch script has it too. */
Launcher find_launcher(void)
{
    static const struct {
        const char *rank;
        const char *size;
    } variables[] = {
        {"OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
        {"PMI_RANK", "PMI_SIZE"}, /* Hydra, of MPICH and Intel MPI, and srun --mpi=pmi2 */
        {"PMI_ID", "PMI_SIZE"},   /* Hydra with -pmi-port */
        {"PMIX_RANK", "SLURM_STEP_NUM_TASKS"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(variables); i++)
        if (g_getenv(variables[i].rank)) {
            int size = number_in(variables[i].size);
            return (Launcher){size != 1, number_in(variables[i].rank), size};
        }
    return (Launcher){0};
}

char *mpi_library(void)
{
    char library[MPI_MAX_LIBRARY_VERSION_STRING] = "";
    MPI_Get_library_version(library, &(int){0});
    return g_utf8_make_valid(g_strdelimit(library, "\t", ' '), (gssize)strcspn(library, ",\n"));
}

bool check_launcher(Launcher launcher, int rank, int size, GError **error)
{
    if (size > 1 || (launcher.rank == rank && launcher.size <= 1))
        return true;
    g_autofree char *library = mpi_library();
    return fail_in(
        error, "shieldbench",
        "this launcher is not for the MPI that shieldbench was built with (%s), so "
        "each rank would be alone; use that MPI's launcher, or build again with this one",
        library);
}
