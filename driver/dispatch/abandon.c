#include "dispatch/abandon.h"

#include "worker/kernel_file.h"

#include <glib.h>
#include <signal.h>
#include <unistd.h>

enum {
    PAUSE_US = 50000,
    LOOKS_AT_LAUNCHER = 5 * G_USEC_PER_SEC / PAUSE_US, /* a sound mpirun needs two seconds */
    MOST_DESCRIPTORS = 65536,
};

static pid_t parent_of(pid_t process)
{
    g_autofree char *path = g_strdup_printf("/proc/%d/status", process);
    return (pid_t)kernel_counter(path, "PPid:");
}

/* "mpirun" for mpirun.openmpi too; "" when it is unknown. */
static char *name_of(pid_t process)
{
    g_autofree char *path = g_strdup_printf("/proc/%d/comm", process);
    g_autofree char *name = NULL;
    return g_file_get_contents(path, &name, NULL, NULL) ? g_strndup(name, strcspn(name, ".\n"))
                                                        : g_strdup("");
}

/* 0 when there is none. Wrappers such as `time` may stand between a rank and its launcher. */
static pid_t find_mpirun(void)
{
    static const char *const launchers[] = {"mpirun", "mpiexec", "orterun", "prterun", NULL};
    static const char *const daemons[] = {"orted", "prted", "prte", NULL};
    if (!g_getenv("OMPI_COMM_WORLD_RANK"))
        return 0;
    for (pid_t process = getppid(); process > 1; process = parent_of(process)) {
        g_autofree char *name = name_of(process);
        if (g_strv_contains(launchers, name))
            return process;
        if (g_strv_contains(daemons, name))
            break;
    }
    return 0;
}

/* It leaves the process group that mpirun kills, and closes the pipes that mpirun waits for. */
_Noreturn static void outlast(pid_t launcher)
{
    setsid();
    for (int descriptor = 0; descriptor < MOST_DESCRIPTORS; descriptor++)
        close(descriptor);
    for (int look = 0; look < LOOKS_AT_LAUNCHER; look++) {
        if (kill(launcher, 0) != 0)
            _exit(EXIT_SUCCESS);
        g_usleep(PAUSE_US);
    }
    kill(launcher, SIGKILL); /* after an abort, Open MPI 4.1 crashes on SIGTERM */
    _exit(EXIT_SUCCESS);
}

void abandon_launcher(void)
{
    pid_t launcher = find_mpirun();
    if (launcher > 0 && fork() == 0)
        outlast(launcher);
}
