#include "support/attempt.h"

enum {
    MOST_NESTED_ATTEMPTS = 32
};

/* By depth, the value of dd_work() at which an attempt is spent. Work never falls, so an attempt
 * that is spent stays so. */
static gint64 limits[MOST_NESTED_ATTEMPTS] = {UNLIMITED};
static guint depth;

gint64 attempt_work_left(void)
{
    return limits[depth] - dd_work();
}

bool attempt_is_spent(void)
{
    return attempt_work_left() < 0;
}

void attempt_begin(gint64 work)
{
    g_assert(depth + 1 < MOST_NESTED_ATTEMPTS);
    limits[depth + 1] = work < attempt_work_left() ? dd_work() + work : limits[depth];
    depth++;
}

/* Tells whether the work was finished. */
static bool attempt_end(void)
{
    g_assert(depth > 0);
    bool is_whole = !attempt_is_spent();
    depth--;
    return is_whole;
}

gpointer attempt_end_pointer(gpointer result, GDestroyNotify release)
{
    if (attempt_end())
        return result;
    if (result)
        release(result);
    return NULL;
}

bool attempt_end_bdd(Bdd result, Bdd *target)
{
    bool is_whole = attempt_end();
    if (is_whole)
        dd_assign(target, result);
    else
        dd_unref(result);
    return is_whole;
}

Decided attempt_end_decision(bool result)
{
    return !attempt_end() ? UNDECIDED : result ? DECIDED_YES : DECIDED_NO;
}
