/* The checker and the miter against brute force, on resilient shields with planted faults.
 * SHIELDBENCH_SEEDS works as in oracle/test_random_problems.c. */
#include <string.h>

#include "oracle/audit.h"
#include "oracle/chance.h"

enum {
    USUAL_SEEDS = 100,
    DAMAGED_COPIES = 4,
    LATE_STEP = 2,
};

typedef struct {
    guint named[FLAWS]; /* how often the checker rightly named each */
    guint harmless;
    guint late;
} Seen;

/* The flaws that the checker's message may mean. */
static guint flaws_in(const char *message)
{
    static const char *const words[] = {[FLAW_NOT_PERMITTED] = "unsafe output",
                                        [FLAW_NEEDLESS_DEVIATION] = "needless deviation",
                                        [FLAW_PREFERENCE] = "not preferred",
                                        [FLAW_LATE_INPUT] = "late input",
                                        [FLAW_ISOLATION] = "isolated design",
                                        [FLAW_DEVIATES_ALARM] = "shield_deviates",
                                        [FLAW_RELEASED_ALARM] = "shield_released",
                                        [FLAW_ISOLATED_ALARM] = "shield_isolated",
                                        [FLAW_CAUSE] = "the causes"};
    guint flaws = 0;
    for (guint flaw = 0; flaw < G_N_ELEMENTS(words); flaw++)
        flaws |= (guint)(strstr(message, words[flaw]) != NULL) << flaw;
    return flaws;
}

/* The trace must be a shortest one, and end in the flaw that the message names. */
static bool shows_flaw(const Audit *audit, const ShieldsynthResult *result, int step, Seen *seen)
{
    if (result->status != SHIELDSYNTH_WRONG || result->verified != 0)
        return false;
    g_autoptr(GArray) letters = letters_of_trace(&audit->scenario->problem, result->explanation);
    Finding shown = flaws_on(audit, letters);
    guint named = shown.flaws & flaws_in(result->message);
    for (guint flaw = 0; flaw < FLAWS; flaw++)
        seen->named[flaw] += has_bit(named, flaw);
    seen->late += step >= LATE_STEP;
    return (int)letters->len == step + 1 && shown.step == step && named != 0;
}

static void compare_checkers(const Audit *audit, guint32 seed, Seen *seen)
{
    const Scenario *scenario = audit->scenario;
    g_autoptr(ShieldsynthRequest) request =
        with_scenario(scenario, shieldsynth_request_new_for_check());
    g_autoptr(ShieldsynthCircuit) circuit = to_product(audit->circuit);
    g_autoptr(ShieldsynthResult) result = shieldsynth_check(request, circuit);
    char *error = NULL;
    g_autoptr(ShieldsynthCircuit) written = shieldsynth_miter(request, circuit, &error);
    g_assert_cmpstr(error, ==, NULL);
    g_autoptr(Circuit) miter = from_product(written);
    int alarm = earliest_alarm_with_rivals(&scenario->problem, miter);

    ShieldsynthStatus status = expected_status(scenario, audit->mask);
    bool is_hopeless = status == SHIELDSYNTH_UNREALIZABLE;
    Finding finding = is_hopeless ? (Finding){0, 0} : earliest_flaws(audit);
    seen->harmless += finding.step == NO_FAULT;
    bool agrees = finding.flaws != 0 ? shows_flaw(audit, result, finding.step, seen)
                                     : result->status == status && result->verified == !is_hopeless;
    if (agrees && alarm == finding.step)
        return;
    g_autofree char *text = scenario_text(scenario);
    g_autofree char *shield = circuit_text(audit->circuit);
    g_printerr("seed %u: flaws %#x in step %d; the miter's alarm is in step %d, and check says "
               "%s (%s)\n%s%s\n",
               seed, finding.flaws, finding.step, alarm, shieldsynth_status_name(result->status),
               result->message, text, shield);
    g_test_fail();
}

static ShieldsynthResult *shield_for(const Scenario *scenario, GRand *random)
{
    g_autoptr(ShieldsynthRequest) request = with_scenario(scenario, shieldsynth_request_new());
    set_number(request, "effort", 0);
    set_number(request, "alarms", percent(random, 50));
    set_number(request, "causes", percent(random, 40));
    return shieldsynth_synthesize(request);
}

/* A shield that was made with one option forgotten has subtler faults than a damaged one. */
static Scenario forgetful(Scenario scenario, GRand *random)
{
    if (scenario.isolates && percent(random, 70))
        scenario.isolates = false;
    else if (scenario.late != 0 && percent(random, 60))
        scenario.late = 0;
    else if (scenario.wish_count > 0)
        scenario.wish_count--;
    else
        scenario.horizon = scenario.horizon == 0 ? 1 : 0;
    return scenario;
}

static void plant_faults(guint32 seed, Seen *seen)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    Scenario scenario = random_scenario(seed % FORMATS, random);
    g_autofree Machine *machine = machine_new(&scenario);
    if (!machine)
        return;
    g_autofree Mask *mask = mask_new(&scenario, machine);
    g_autoptr(ShieldsynthResult) right = shield_for(&scenario, random);
    for (guint i = 0; right->circuit && i < DAMAGED_COPIES; i++) {
        g_autoptr(Circuit) damaged = from_product(right->circuit);
        circuit_damage(damaged, random);
        compare_checkers(&(Audit){&scenario, machine, mask, damaged, false}, seed, seen);
    }
    Scenario other = forgetful(scenario, random);
    g_autoptr(ShieldsynthResult) result = shield_for(&other, random);
    if (result->circuit) {
        g_autoptr(Circuit) circuit = from_product(result->circuit);
        compare_checkers(&(Audit){&scenario, machine, mask, circuit, false}, seed, seen);
    }
}

static void test_planted_faults(void)
{
    SeedRange seeds = seed_range(USUAL_SEEDS);
    Seen seen = {0};
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++)
        plant_faults(seed, &seen);
    g_test_message("%u were harmless, and %u showed late", seen.harmless, seen.late);
    for (guint flaw = 0; flaw <= FLAW_CAUSE; flaw++)
        g_test_message("flaw %u was named %u times", flaw, seen.named[flaw]);
    if (seeds.count < USUAL_SEEDS)
        return;
    for (guint flaw = 0; flaw <= FLAW_CAUSE; flaw++)
        g_assert_cmpuint(seen.named[flaw], >, 0);
    g_assert_cmpuint(seen.harmless, >, 0);
    g_assert_cmpuint(seen.late, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/resilient/planted-faults", test_planted_faults);
    return g_test_run();
}
