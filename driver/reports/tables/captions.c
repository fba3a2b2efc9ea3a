#include "reports/tables/captions.h"

#include "reports/wording.h"

#include <math.h>

static void append_repetitions(GString *caption, const GPtrArray *cases)
{
    double fewest = NAN;
    double most = NAN;
    for (guint i = 0; i < cases->len; i++) {
        const Record *record = cases->pdata[i];
        if (record->figures[FIGURE_REPETITIONS] > 0 && record_is_solved(record)) {
            fewest = fmin(fewest, record->figures[FIGURE_REPETITIONS]);
            most = fmax(most, record->figures[FIGURE_REPETITIONS]);
        }
    }
    if (most == 1)
        g_string_append(caption, ", time of 1 repetition");
    else if (fewest == most)
        g_string_append_printf(caption, ", median time of %.0f repetitions", most);
    else if (fewest < most)
        g_string_append_printf(caption, ", median time of %.0f to %.0f repetitions", fewest, most);
    g_string_append_c(caption, '.');
}

static void append_verification(GString *caption, const GPtrArray *cases)
{
    guint circuits = 0;
    guint verified = 0;
    for (guint i = 0; i < cases->len; i++) {
        const Record *record = cases->pdata[i];
        circuits +=
            record->status <= SHIELDSYNTH_BEST_EFFORT || record->status == SHIELDSYNTH_WRONG;
        verified += record->status <= SHIELDSYNTH_BEST_EFFORT && record->verified == 1;
    }
    if (verified == 0)
        return;
    if (verified < circuits)
        g_string_append_printf(caption, " Verified: %u of %u circuits.", verified, circuits);
    else
        g_string_append(caption, circuits == 1 ? " The circuit is verified."
                                               : " All circuits are verified.");
}

char *suite_caption(const StudySuite *suite)
{
    g_autofree char *cases = counted(suite->cases->len, "case");
    GString *caption = g_string_new(cases);
    append_repetitions(caption, suite->cases);
    append_verification(caption, suite->cases);
    return g_string_free(caption, false);
}

char *machine_caption(const Study *study)
{
    g_autofree char *processors = study_processors(study);
    GString *caption = g_string_new(processors);
    double ranks = study_figure(study, "ranks");
    if (ranks >= 1) {
        g_autofree char *count = counted((guint)ranks, "rank");
        g_string_append_printf(caption, ", %s", count);
    }
    if (study_count(study, "hosts") > 1)
        g_string_append_printf(caption, " on %u hosts", study_count(study, "hosts"));
    return g_string_free(caption, false);
}

char *outcome_caption(const Study *study)
{
    if (study->jobs->len == 0)
        return g_strdup("No job has a result yet.");
    guint counts[SHIELDSYNTH_WRONG + 1] = {0};
    for (guint i = 0; i < study->jobs->len; i++)
        counts[((const Record *)study->jobs->pdata[i])->status]++;
    g_autofree char *jobs = counted(study->jobs->len, "job");
    GString *caption = g_string_new(jobs);
    const char *separator = " (";
    for (ShieldsynthStatus status = 0; status < G_N_ELEMENTS(counts); status++) {
        if (counts[status] == 0)
            continue;
        g_string_append_printf(caption, "%s%s: %u", separator, shieldsynth_status_name(status),
                               counts[status]);
        separator = ", ";
    }
    g_autofree char *seconds = rounded(study_figure(study, "wall_s"));
    g_autofree char *machine = machine_caption(study);
    g_string_append_c(caption, ')');
    if (seconds)
        g_string_append_printf(caption, " in %s s", seconds);
    g_string_append_printf(caption, " on %s.", machine);
    return g_string_free(caption, false);
}
