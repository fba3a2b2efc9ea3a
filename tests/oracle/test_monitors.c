/* The readers alone against the formats' own meaning, on all traces. With no game to solve, it
 * tries many more files than test_random_problems.c does; SHIELDBENCH_SEEDS works as there. */
#include <string.h>

#include "chance.h"
#include "numbering.h"
#include "product.h"
#include "readers/watcher.h"
#include "request.h"

typedef struct {
    Watcher *watcher;
    Numbering *states; /* the watcher's, as text */
} MonitorRun;

static int monitor_step(void *data, int state, guint letter)
{
    const MonitorRun *run = data;
    memcpy(run->watcher->state, value_of(run->states, (guint)state), run->states->size);
    if (!watcher_step(run->watcher, letter))
        return REFUSED;
    return (int)number_of(run->states, run->watcher->state);
}

static Table *monitor_table(const Problem *problem)
{
    g_autoptr(ShieldsynthRequest) request = synthesis_request(problem);
    g_autoptr(GString) warnings = g_string_new(NULL);
    dd_begin();
    g_autoptr(Monitor) monitor = request_monitor(request, warnings, NULL);
    g_assert_nonnull(monitor);
    g_autoptr(Watcher) watcher = watcher_new(&(ReadFile){.monitor = monitor});
    g_autoptr(Numbering) states = numbering_new(strlen(watcher->state) + 1);
    number_of(states, watcher->state);
    return explore_small(problem, 0, monitor_step, &(MonitorRun){watcher, states});
}

/* NULL if the monitor is right. Counts the problem if it was small enough to tell. */
static const char *fault_of(const Problem *problem, guint *judged)
{
    g_autoptr(Table) monitor = monitor_table(problem);
    g_autoptr(Automata) lenient = monitor ? automata_new(problem, LENIENT) : NULL;
    g_autoptr(Automata) severe = lenient ? automata_new(problem, SEVERE) : NULL;
    if (!severe)
        return NULL;
    ++*judged;
    if (!table_includes(problem, lenient->language, monitor))
        return "the monitor allows a trace that the files forbid";
    if (!table_includes(problem, monitor, severe->language))
        return "the monitor forbids a trace that the files allow";
    return NULL;
}

static bool is_misread(const Problem *problem, void *judged)
{
    return fault_of(problem, judged) != NULL;
}

static void check_monitors(Problem (*make)(guint32 seed), guint32 usual_seeds)
{
    SeedRange seeds = seed_range(usual_seeds);
    guint judged = 0;
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        Problem problem = make(seed);
        if (!is_misread(&problem, &judged))
            continue;
        shrink(&problem, is_misread, &(guint){0});
        g_autofree char *text = problem_text(&problem);
        g_printerr("seed %u, shrunk:\n%s%s\n\n", seed, text, fault_of(&problem, &(guint){0}));
        g_test_fail();
    }
    g_test_message("%u of %u were small enough", judged, seeds.count);
    g_assert_cmpuint(judged, >=, seeds.count / 2);
}

static void test_tlsf(void)
{
    check_monitors(random_tlsf_problem, 500);
}

static void test_aiger(void)
{
    check_monitors(random_aiger_problem, 200);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/monitors/tlsf", test_tlsf);
    g_test_add_func("/monitors/aiger", test_aiger);
    return g_test_run();
}
