#include "findings.h"

#include <glib.h>

static bool searches_for_k(const Findings *findings)
{
    return findings->least_k != SHIELDSYNTH_UNKNOWN;
}

static bool has_won(const Findings *findings)
{
    return findings->most_k != SHIELDSYNTH_UNKNOWN;
}

static bool is_in_stage(const Findings *findings, const char *stage)
{
    return g_str_equal(findings->stage, stage);
}

/* A shield for k = 1 is no harder to build than one of best effort. */
static bool waits_for_k(const Findings *findings)
{
    return searches_for_k(findings) &&
           (is_in_stage(findings, "search") || is_in_stage(findings, "strategy") ||
            (is_in_stage(findings, "circuit") && findings->most_k > 1));
}

/* It must fit a line of 80 columns, so a won game stands for "realizable" too. */
char *findings_in_brief(const Findings *findings)
{
    GString *text =
        g_string_new(findings->is_realizable && !has_won(findings) ? "; realizable" : "");
    if (has_won(findings) && findings->least_k == findings->most_k)
        g_string_append_printf(text, "; k = %ld", findings->most_k);
    else if (has_won(findings))
        g_string_append_printf(text, "; k in %ld..%ld", findings->least_k, findings->most_k);
    else if (findings->least_k > 1)
        g_string_append_printf(text, ", k > %ld", findings->least_k - 1);
    if (waits_for_k(findings))
        g_string_append(text, "; try -k none, --resilient");
    return g_string_free(text, FALSE);
}

char *findings_in_full(const Findings *findings)
{
    GString *text =
        g_string_new(findings->is_realizable ? "; the specification is realizable" : "");
    if (has_won(findings) && findings->least_k == findings->most_k)
        g_string_append_printf(text, "; the least k is %ld", findings->most_k);
    else if (has_won(findings))
        g_string_append_printf(text, "; the least k is between %ld and %ld", findings->least_k,
                               findings->most_k);
    else if (findings->least_k > 1)
        g_string_append_printf(text, "; k is undecided, and at least %ld", findings->least_k);
    else if (searches_for_k(findings))
        g_string_append(text, "; k is undecided");
    return g_string_free(text, FALSE);
}

char *findings_advice(const Findings *findings)
{
    GString *text = g_string_new(NULL);
    if (waits_for_k(findings))
        g_string_append(text, "-k none or --resilient needs no search for k. Either gives a shield "
                              "that passes whatever is\nsafe, with no bound on its recovery.\n");
    if (is_in_stage(findings, "circuit"))
        g_string_append(text, "--effort 0 spends less time on making the circuit small.\n");
    return g_string_free(text, FALSE);
}
