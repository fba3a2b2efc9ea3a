/* Tells a bad host from a bad job.
 *
 * A job that fails is tried on another host. Its failure stands if it fails there too, and counts
 * against the first host if it does not. Hosts are judged for each solver apart, since one program
 * may lack a library where all others run. This has no clock and does no input or output. */
#ifndef DISPATCH_HOSTS_H
#define DISPATCH_HOSTS_H

#include "plan/plan.h"

enum {
    MOST_TRIES = 8,
    FAULTS_TO_RETIRE = 3, /* with no success of that solver between them */
};

typedef struct Hosts Hosts;

/* For hosts numbered below `count`, and that many solvers. */
Hosts *hosts_new(guint count, guint solvers);
void hosts_free(Hosts *hosts);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Hosts, hosts_free)

/* Once for each rank that runs jobs, with the most cores that one of them can have. */
void hosts_add_rank(Hosts *hosts, guint host, guint cores);

/* Whether the failure stands. If not, the job waits for another try. */
bool hosts_note_failure(Hosts *hosts, guint host, Job job, const char *message);

/* A failure of a job that has now ended well. */
typedef struct {
    guint host;
    char *message;
    bool is_one_too_many; /* the host should be retired */
} HostFault;

/* Returns the job's failures on other hosts as HostFault, or NULL when it had none. */
GArray *hosts_note_success(Hosts *hosts, guint host, Job job);

/* Does nothing, and returns false, when no other host is left. */
bool hosts_retire(Hosts *hosts, guint host);
bool hosts_is_retired(const Hosts *hosts, guint host);

/* False while so many of its failures wait for another try that it would use up the study. */
bool hosts_may_begin_jobs(const Hosts *hosts, guint host);

bool hosts_have_retries(const Hosts *hosts);

/* The first waiting job that this host should try; its task is NULL when there is none. */
Job hosts_next_retry(Hosts *hosts, guint host);

/* The job waits no longer. */
void hosts_begin_retry(Hosts *hosts, Job job);

#endif
