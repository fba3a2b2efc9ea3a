#include "reports/cpu_time.h"

#include "reports/study_facts.h"
#include "support/columns.h"

#include <math.h>

/* A program's check is outside its job. The built-in solver's is a part of it, so its share of the
 * wall time is taken off; where that is not on record, all that came after the solve is. */
static double solving_share(const Study *study, const Row *job)
{
    bool was_checked = *row_get(job, "verified") || *row_get(job, NOTE_CHECK_S) ||
                       g_str_equal(row_get(job, "stage"), "verify");
    if (!was_checked || study_digest_of(study, row_get(job, "solver")))
        return 1;
    double wall_s = row_number(job, "wall_s");
    double check_s = row_number(job, NOTE_CHECK_S);
    double share = (isnan(check_s) ? row_number(job, "solve_s") : wall_s - check_s) / wall_s;
    return share > 0 ? fmin(share, 1) : 1;
}

void put_cpu_times_in_place(Study *study)
{
    for (guint i = 0; i < study->jobs->len; i++) {
        Row **job = (Row **)&study->jobs->pdata[i];
        double seconds = row_number(*job, "cpu_s") * solving_share(study, *job);
        if (is_answer(row_status(*job)) && isfinite(seconds))
            row_set(job, "solve_s", "%.6f", seconds);
        else
            row_set(job, "solve_s", "%s", "");
    }
}
