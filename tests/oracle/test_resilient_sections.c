/* Resilient shields for any TLSF, where PRESET, Strict and a second file give guarantees that only
 * some assumptions release. Brute force has no mask for these, but it knows what the files forbid.
 * SHIELDBENCH_SEEDS works as in test_random_problems.c.  */
#include "chance.h"
#include "numbering.h"
#include "product.h"

enum {
    USUAL_SEEDS = 150
};

typedef struct {
    LatchValues latches;
    gint64 state;
} Watched;

static bool keeps_language(const Automata *automata, const Circuit *circuit)
{
    const Problem *problem = automata->problem;
    g_autoptr(Numbering) places = numbering_new(sizeof(Watched));
    number_of(places, &(Watched){circuit_start(circuit), 0});
    for (guint at = 0; at < numbered(places); at++) {
        const Watched *from = value_of(places, at);
        Reaction reaction = circuit_react(circuit, problem, from->latches);
        for (guint letter = 0; letter < letter_count(problem); letter++) {
            guint answer = shield_outputs(circuit, problem, reaction.outputs[letter]);
            int next = table_next(automata->language, (guint)from->state,
                                  with_outputs(problem, letter, answer));
            if (next == REFUSED)
                return false;
            number_of(places, &(Watched){reaction.next[letter], next});
        }
    }
    return true;
}

static ShieldsynthRequest *random_request(const Problem *problem, guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(~seed);
    ShieldsynthRequest *request = synthesis_request(problem);
    set_number(request, "resilient", true);
    set_number(request, "effort", 0);
    set_number(request, "isolate", percent(random, 20));
    set_number(request, "alarms", percent(random, 50));
    set_number(request, "causes", percent(random, 30));
    if (percent(random, 40))
        set_setting(request, "moore", signal_name(problem, 0));
    if (percent(random, 40))
        set_number(request, "horizon", below(random, 4));
    return request;
}

/* NULL if all is right. Counts the winning shields that brute force could follow. */
static const char *fault_of(const Problem *problem, guint32 seed, guint *followed)
{
    g_autoptr(Automata) automata = automata_new(problem, LENIENT);
    if (!automata)
        return NULL;
    g_autoptr(ShieldsynthRequest) request = random_request(problem, seed);
    g_autoptr(ShieldsynthResult) result = shieldsynth_synthesize(request);
    if (result->status == SHIELDSYNTH_UNREALIZABLE || result->status == SHIELDSYNTH_HOLDS_OUT) {
        g_autoptr(ShieldsynthResult) check = shieldsynth_check(request, NULL);
        return check->status == SHIELDSYNTH_UNREALIZABLE ? NULL : "the checker wins the game";
    }
    if (result->status != SHIELDSYNTH_BEST_EFFORT || result->verified != 1)
        return shieldsynth_status_name(result->status);
    if (!automata->whole)
        return "it wins where no plain shield does";
    ++*followed;
    g_autoptr(Circuit) circuit = from_product(result->circuit);
    return keeps_language(automata, circuit) ? NULL : "it lets through what the files forbid";
}

static bool is_faulty(const Problem *problem, void *seed)
{
    return fault_of(problem, GPOINTER_TO_UINT(seed), &(guint){0}) != NULL;
}

static void test_sections(void)
{
    SeedRange seeds = seed_range(USUAL_SEEDS);
    guint followed = 0;
    for (guint32 seed = seeds.first; seed < seeds.first + seeds.count; seed++) {
        Problem problem = random_tlsf_problem(seed);
        problem.tlsf[1].is_valid = false;
        if (!fault_of(&problem, seed, &followed))
            continue;
        shrink(&problem, is_faulty, GUINT_TO_POINTER(seed));
        g_autofree char *text = problem_text(&problem);
        g_printerr("seed %u, shrunk:\n%s%s\n\n", seed, text, fault_of(&problem, seed, &(guint){0}));
        g_test_fail();
    }
    g_test_message("%u of %u won, and were small enough", followed, seeds.count);
    g_assert_cmpuint(followed, >=, seeds.count / 4);
}

/* These go wrong unless the shield remembers which assumptions have failed. */
static void test_memory_of_failures(void)
{
    static const guint32 seeds[] = {1088, 1223, 1314, 2998};
    guint followed = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(seeds); i++) {
        Problem problem = random_tlsf_problem(seeds[i]);
        problem.tlsf[1].is_valid = false;
        g_assert_cmpstr(fault_of(&problem, seeds[i], &followed), ==, NULL);
    }
    g_assert_cmpuint(followed, ==, G_N_ELEMENTS(seeds));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/resilient/sections", test_sections);
    g_test_add_func("/resilient/memory-of-failures", test_memory_of_failures);
    return g_test_run();
}
