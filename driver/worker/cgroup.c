#include "worker/cgroup.h"

#include "worker/kernel_file.h"

#include <glib.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <time.h>
#include <unistd.h>

/* The hierarchy is mounted in the second place on a system that has cgroup v1 too. */
static char *own_cgroup(void)
{
    static const char label[] = "\n0::";
    g_autofree char *lines =
        g_strconcat("\n", read_kernel_file("/proc/self/cgroup", (KernelText){0}), NULL);
    char *path = strstr(lines, label);
    if (!path)
        return NULL;
    path += strlen(label);
    *strchrnul(path, '\n') = '\0';
    bool is_unified = access("/sys/fs/cgroup/cgroup.controllers", F_OK) == 0;
    return g_build_filename("/sys/fs/cgroup", is_unified ? "" : "unified", path, NULL);
}

/* Root may write anywhere, so it goes by the mark that systemd leaves. */
static bool is_delegated(const char *folder)
{
    struct stat status;
    char mark = 0;
    if (geteuid() != 0)
        return stat(folder, &status) == 0 && status.st_uid == geteuid();
    return (getxattr(folder, "user.delegate", &mark, 1) == 1 ||
            getxattr(folder, "trusted.delegate", &mark, 1) == 1) &&
           mark == '1';
}

char *cgroup_make(void)
{
    g_autofree char *own = own_cgroup();
    if (!own || !is_delegated(own))
        return NULL;
    g_autofree char *folder = g_build_filename(own, "shieldbench-XXXXXX", NULL);
    return g_mkdtemp_full(folder, 0755) ? g_steal_pointer(&folder) : NULL;
}

bool cgroup_admit(const char *folder, pid_t pid)
{
    g_autofree char *path = g_build_filename(folder, "cgroup.procs", NULL);
    FILE *members = fopen(path, "we");
    if (members)
        fprintf(members, "%d\n", pid);
    return members && fclose(members) == 0;
}

/* Asking for our own time first makes the kernel add it to the cgroup's. */
double cgroup_others_cpu_s(const char *folder)
{
    g_autofree char *path = g_build_filename(folder, "cpu.stat", NULL);
    double own_s = (double)clock() / CLOCKS_PER_SEC;
    return kernel_counter(path, "usage_usec ") / G_USEC_PER_SEC - own_s;
}

void cgroup_dissolve(const char *folder)
{
    g_autofree char *above = g_path_get_dirname(folder);
    cgroup_admit(above, getpid());
    rmdir(folder);
}
