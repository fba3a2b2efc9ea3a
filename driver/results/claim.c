#include "results/claim.h"

#include "support/columns.h"
#include "support/quantity.h"

#include <math.h>

static bool lists(const Pair *const *statuses, Status status)
{
    while (*statuses && status_from_name((*statuses)->value) != status)
        statuses++;
    return *statuses;
}

/* `done` means realizable from a program that left a circuit, or could have said otherwise. Under
 * a horizon, a losing start yields a circuit too, and the word for that is `holds-out`. */
static bool is_done_realizable(const Row *row, const Task *task)
{
    const Program *program = task->solver->program;
    bool may_hold_out = pair_value(task->options->settings, "horizon");
    if (!may_hold_out && (*row_get(row, "shield") || *row_get(row, NOTE_COUNTED)))
        return true;
    Status denial = may_hold_out ? STATUS_HOLDS_OUT : STATUS_UNREALIZABLE;
    return program && !*row_get(row, NOTE_SILENT) &&
           (lists(program->reading.exits, denial) || lists(program->reading.outputs, denial));
}

/* The greatest k that the task would accept. */
static double k_allowed(const Task *task)
{
    double k = INFINITY;
    if (parse_number(task->k, &k))
        return k;
    const char *max_k = pair_value(task->options->settings, "max_k");
    return g_str_equal(task->k, "none") ? 0 : max_k ? g_ascii_strtod(max_k, NULL) : INFINITY;
}

Claim claim_of(const Row *row, const Task *task)
{
    double k = row_number(row, "k");
    switch (finding_of(row_status(row))) {
    case FINDS_K:
        if (k >= 1)
            return (Claim){g_str_equal(task->k, "min") ? k : 1, k, .is_realizable = true};
        return (Claim){1, k_allowed(task) >= 1 ? MIN(k_allowed(task), G_MAXDOUBLE) : INFINITY,
                       .is_realizable = true};
    case FINDS_REALIZABLE:
        return (Claim){1, INFINITY, .is_realizable = true};
    case FINDS_K_TOO_SMALL:
        return (Claim){.least = k_allowed(task) + 1, .most = INFINITY};
    case FINDS_NO_K:
        return (Claim){.least = INFINITY, .most = INFINITY};
    case FINDS_UNREALIZABLE:
        return (Claim){INFINITY, INFINITY, .is_unrealizable = true};
    case FINDS_UNNAMED:
        return (Claim){1, k >= 1 ? k : INFINITY, .is_realizable = is_done_realizable(row, task)};
    default:
        return (Claim){.least = 1, .most = INFINITY};
    }
}

Claim known_claim(const KnownAnswer *known)
{
    if (!known->is_realizable)
        return (Claim){INFINITY, INFINITY, .is_unrealizable = true};
    return isnan(known->k) ? (Claim){1, INFINITY, .is_realizable = true}
                           : (Claim){known->k, known->k, .is_realizable = true};
}

static bool excludes(Claim one, Claim other)
{
    return one.least > other.most || (one.is_realizable && other.is_unrealizable);
}

bool claims_conflict(Claim one, Claim other)
{
    return excludes(one, other) || excludes(other, one);
}

bool confirms(Claim fact, Claim claim)
{
    if (claim.is_unrealizable)
        return fact.is_unrealizable;
    if (claim.is_realizable || isfinite(claim.most))
        return fact.is_realizable;
    return claim.least > 1 && fact.least >= claim.least;
}
