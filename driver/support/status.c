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

static const struct {
    StatusFinding finding;
    bool may_have_circuit;
    int precedence;
} MEANINGS[STATUS_COUNT] = {
#define STATUS(name, number, finding, circuit, precedence)                                         \
    [number] = {finding, circuit, precedence},
#include "support/statuses.def"
#undef STATUS
    [STATUS_DONE] = {FINDS_UNNAMED, true, 50},
};

StatusFinding finding_of(Status status)
{
    return MEANINGS[status].finding;
}

int precedence_of(Status status)
{
    return MEANINGS[status].precedence;
}

bool is_answer(Status status)
{
    return finding_of(status) != FINDS_NOTHING;
}

bool may_have_circuit(Status status)
{
    return MEANINGS[status].may_have_circuit;
}
