/* A cgroup v2 for a spawner and its jobs. It counts the CPU time of every process, even of one that
 * nobody waits for. Its count of memory includes the page cache, so that is not used. */
#ifndef WORKER_CGROUP_H
#define WORKER_CGROUP_H

#include <stdbool.h>
#include <sys/types.h>

/* The folder of a new cgroup below this process's; NULL unless that one is delegated to us. */
char *cgroup_make(void);

bool cgroup_admit(const char *folder, pid_t pid);

/* In a member: the CPU time that all the others have used so far. Only differences mean anything.
 */
double cgroup_others_cpu_s(const char *folder);

/* In its last member, which returns to the cgroup above. */
void cgroup_dissolve(const char *folder);

#endif
