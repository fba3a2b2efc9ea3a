/* Resilient shields of every format against brute force, with random options.
 * SHIELDBENCH_SEEDS works as in test_random_problems.c. */
#include <string.h>

#include "audit.h"
#include "chance.h"

enum {
    USUAL_SEEDS = 80
};

/* What the comparisons met, so that the test can tell that they were not idle. */
typedef struct {
    guint statuses[SHIELDSYNTH_HOLDS_OUT + 1];
    guint looking_ahead; /* shields that hold out for more than the present step */
    guint plain_causes;
    guint by_fallbacks; /* shields that needed no game */
} Met;

static void report(const Scenario *scenario, guint32 seed, const char *what,
                   const ShieldsynthResult *result)
{
    g_autofree char *text = scenario_text(scenario);
    g_printerr("seed %u: %s; the product says %s (%s)\n%s\n", seed, what,
               shieldsynth_status_name(result->status), result->message ? result->message : "",
               text);
    g_test_fail();
}

static void audit_result(Audit audit, guint32 seed, guint alarms, const ShieldsynthResult *result)
{
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    audit.circuit = circuit;
    g_assert_cmpint(result->verified, ==, 1);
    if (circuit->outputs->len != audit.scenario->problem.outputs + alarms)
        report(audit.scenario, seed, "the number of alarms and causes is wrong", result);
    Finding finding = earliest_flaws(&audit);
    g_autofree char *what =
        g_strdup_printf("the %s shield has the flaws %#x in step %d",
                        audit.mask ? "resilient" : "plain", finding.flaws, finding.step);
    if (finding.step != NO_FAULT)
        report(audit.scenario, seed, what, result);
}

/* Returns whether the start is winning. */
static bool compare_resilient(Audit audit, guint32 seed, GRand *random, Met *met)
{
    const Scenario *scenario = audit.scenario;
    g_autofree Mask *mask = mask_new(scenario, audit.machine);
    bool has_alarms = percent(random, 70);
    bool has_causes = percent(random, 50);
    bool is_fewest = percent(random, 25);
    g_autoptr(ShieldsynthRequest) request = with_scenario(scenario, shieldsynth_request_new());
    set_number(request, "verify", true);
    set_number(request, "alarms", has_alarms);
    set_number(request, "causes", has_causes);
    set_number(request, "effort", percent(random, 15));
    set_setting(request, "correct", is_fewest ? "fewest" : "smallest");
    if (product_tuning)
        set_setting(request, "tune", product_tuning);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    met->by_fallbacks += strstr(result->statistics, "fallbacks: a shield") != NULL;

    ShieldsynthStatus status = expected_status(scenario, mask);
    met->statuses[status]++;
    if (result->status != status) {
        report(scenario, seed, shieldsynth_status_name(status), result);
    } else if (status != SHIELDSYNTH_UNREALIZABLE) {
        audit.mask = mask;
        audit.wants_fewest = is_fewest && !scenario->isolates;
        guint causes = has_causes ? audit.machine->property_count : 0;
        audit_result(audit, seed, (has_alarms ? 2U + scenario->isolates : 0) + causes, result);
        met->looking_ahead += mask->tiers_used > 1;
    }
    return mask->is_winning;
}

/* A plain shield gives the cause a step early where an AIGER flag is a latch. */
static bool flags_late(const Scenario *scenario, const Machine *machine)
{
    for (guint state = 0; scenario->format == FORMAT_AIGER && state < machine->state_count;
         state++) {
        guint letter = 0;
        while (machine->moves[state][letter].failed != 0)
            if (++letter == letter_count(&scenario->problem))
                return true;
    }
    return false;
}

/* A resilient win is a plain win too, and that shield can have causes. */
static void compare_plain(Audit audit, guint32 seed, GRand *random, Met *met)
{
    g_autoptr(ShieldsynthRequest) request = shieldsynth_request_new();
    add_specification(audit.scenario, request);
    set_number(request, "verify", true);
    set_number(request, "causes", true);
    set_number(request, "effort", 0);
    set_number(request, "best_effort", true);
    set_setting(request, "k", percent(random, 50) ? "1" : "none");
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    if (result->status == SHIELDSYNTH_SHIELD || result->status == SHIELDSYNTH_BEST_EFFORT)
        audit_result(audit, seed, audit.machine->property_count, result);
    else
        report(audit.scenario, seed, "a plain shield exists", result);
    met->plain_causes++;
}

static void test_format(const void *data)
{
    SpecFormat format = GPOINTER_TO_UINT(data);
    SeedRange seeds = seed_range(USUAL_SEEDS);
    Met met = {0};
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(FORMATS * seed + format);
        Scenario scenario = random_scenario(format, random);
        g_autofree Machine *machine = machine_new(&scenario);
        Audit audit = {.scenario = &scenario, .machine = machine};
        if (machine && compare_resilient(audit, seed, random, &met) && percent(random, 50) &&
            !flags_late(&scenario, machine))
            compare_plain(audit, seed, random, &met);
    }
    g_test_message("%u win, %u hold out, %u are unrealizable; %u look ahead; %u plain shields",
                   met.statuses[SHIELDSYNTH_BEST_EFFORT], met.statuses[SHIELDSYNTH_HOLDS_OUT],
                   met.statuses[SHIELDSYNTH_UNREALIZABLE], met.looking_ahead, met.plain_causes);
    if (seeds.count < USUAL_SEEDS)
        return;
    g_assert_cmpuint(met.statuses[SHIELDSYNTH_BEST_EFFORT], >, 0);
    g_assert_cmpuint(met.statuses[SHIELDSYNTH_HOLDS_OUT], >, 0);
    g_assert_cmpuint(met.statuses[SHIELDSYNTH_UNREALIZABLE], >, 0);
    g_assert_cmpuint(met.plain_causes, >, 0);
}

/* Fallbacks are forced on small monitors, without the options that rule them out. */
static void test_shortcuts(void)
{
    SeedRange seeds = seed_range(2 * USUAL_SEEDS);
    Met met = {0};
    product_tuning = "spare_work=1";
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        Scenario scenario = random_scenario(seed % FORMATS, random);
        scenario.late = scenario.wish_count = 0;
        scenario.isolates = false;
        g_autofree Machine *machine = machine_new(&scenario);
        if (machine)
            compare_resilient((Audit){.scenario = &scenario, .machine = machine}, seed, random,
                              &met);
    }
    product_tuning = NULL;
    g_test_message("%u shields fall back", met.by_fallbacks);
    g_assert_true(met.by_fallbacks > 0 || seeds.count < USUAL_SEEDS);
}

int main(int argc, char **argv)
{
    static const char *const paths[FORMATS] = {"/resilient/aiger", "/resilient/dfa",
                                               "/resilient/hoa", "/resilient/tlsf",
                                               "/resilient/ltl"};
    g_test_init(&argc, &argv, NULL);
    for (guint format = 0; format < FORMATS; format++)
        g_test_add_data_func(paths[format], GUINT_TO_POINTER(format), test_format);
    g_test_add_func("/resilient/shortcuts", test_shortcuts);
    return g_test_run();
}
