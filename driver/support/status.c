#include "support/status.h"

#include <glib.h>

const char *const *status_names(void)
{
    static const char *names[STATUS_COUNT + 1] = {[STATUS_DONE] = "done"};
    static gsize is_filled;
    if (g_once_init_enter(&is_filled)) {
        for (int status = 0; status < STATUS_DONE; status++)
            names[status] = shieldsynth_status_name((ShieldsynthStatus)status);
        g_once_init_leave(&is_filled, true);
    }
    return names;
}

const char *status_name(Status status)
{
    g_assert(status < STATUS_COUNT);
    return status_names()[status];
}

Status status_from_name(const char *name)
{
    Status status = 0;
    while (status < STATUS_COUNT && !g_str_equal(name, status_name(status)))
        status++;
    return status;
}

/* A status that is not listed says nothing about the specification. */
static const struct {
    bool is_answer;
    bool may_have_circuit;
} MEANINGS[STATUS_COUNT] = {
    [STATUS_SHIELD] = {true, true},        [STATUS_BEST_EFFORT] = {true, true},
    [STATUS_NO_SHIELD] = {true, false},    [STATUS_NO_K] = {true, false},
    [STATUS_UNREALIZABLE] = {true, false}, [STATUS_DONE] = {true, true},
};

bool is_answer(Status status)
{
    return MEANINGS[status].is_answer;
}

bool may_have_circuit(Status status)
{
    return MEANINGS[status].may_have_circuit;
}
