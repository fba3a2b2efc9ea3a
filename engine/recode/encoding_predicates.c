/* Chooses the bits one by one. The classes that agree so far form a group, and each bit splits
 * every group into two that still fit into the bits that are left. */
#include "recode/encoding.h"

#include "support/options.h"

#include <string.h>

typedef struct {
    guint counts[3]; /* by Truth */
} Tally;

/* A group is a run of `size` codes, with its classes first. */
static Tally tally(const guint *group, guint size, const guint8 *predicate)
{
    Tally found = {{0}};
    for (guint i = 0; i < size && group[i] != NO_CLASS; i++)
        found.counts[predicate[group[i]]]++;
    return found;
}

static gint64 merit(const Encoding *encoding, guint size, const guint8 *predicate)
{
    gint64 total = 0;
    for (guint first = 0; first < encoding->len; first += size) {
        Tally found = tally(&class_at(encoding, first), size, predicate);
        guint larger = MAX(found.counts[TRUTH_FALSE], found.counts[TRUTH_TRUE]);
        total += (gint64)found.counts[TRUTH_FALSE] * found.counts[TRUTH_TRUE];
        if (larger > size / 2)
            total -= (gint64)options.misfit_weight * size * (larger - size / 2);
    }
    return total;
}

static const guint8 *choose_predicate(const Classes *classes, const Encoding *encoding, guint size)
{
    const guint8 *best = NULL;
    gint64 best_merit = G_MININT64;
    for (guint i = 0; i < classes->predicates->len; i++) {
        gint64 its_merit = merit(encoding, size, classes->predicates->pdata[i]);
        if (its_merit > best_merit) {
            best = classes->predicates->pdata[i];
            best_merit = its_merit;
        }
    }
    return best;
}

/* The classes that the predicate leaves open go to both halves, if all of them fit. */
static void split(guint *group, guint size, const guint8 *predicate)
{
    g_autofree guint *members = g_memdup2(group, size * sizeof(guint));
    Tally found = tally(members, size, predicate);
    guint half = size / 2;
    guint larger = MAX(found.counts[TRUTH_FALSE], found.counts[TRUTH_TRUE]);
    bool shared = larger + found.counts[TRUTH_EITHER] <= half;
    Truth emptier = found.counts[TRUTH_TRUE] < larger ? TRUTH_TRUE : TRUTH_FALSE;
    guint filled[2] = {0, 0};
    memset(group, 0xff, size * sizeof(guint));
    for (guint open = 0; open <= 1; open++)
        for (guint i = 0; i < size && members[i] != NO_CLASS; i++) {
            if ((predicate[members[i]] == TRUTH_EITHER) != open)
                continue;
            guint side = open ? emptier : predicate[members[i]];
            side ^= filled[side] == half;
            group[side * half + filled[side]++] = members[i];
            if (open && shared)
                group[!side * half + filled[!side]++] = members[i];
        }
}

Encoding *encoding_from_predicates(const Classes *classes)
{
    Encoding *encoding = encoding_new(classes->bits);
    for (guint i = 0; i < classes->count; i++)
        class_at(encoding, i) = i;
    for (guint size = encoding->len; size > 1 && classes->predicates->len > 0; size /= 2) {
        const guint8 *predicate = choose_predicate(classes, encoding, size);
        for (guint first = 0; first < encoding->len; first += size)
            split(&class_at(encoding, first), size, predicate);
    }
    return encoding;
}
