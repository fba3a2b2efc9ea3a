#include "scenario.h"

#include <string.h>

#include "chance.h"

static void make_specification(Scenario *scenario, GRand *random)
{
    Problem *problem = &scenario->problem;
    bool has_buses = percent(random, 60);
    if (scenario->format == FORMAT_AIGER) {
        *problem = random_aiger_problem(g_rand_int(random));
        problem->tlsf_count = 0;
        problem->naming = has_buses ? AS_CONTROLLABLE_BUS : AS_CONTROLLABLE;
        return;
    }
    if (scenario->format <= FORMAT_HOA) {
        *problem = random_problem(g_rand_int(random));
        for (guint i = 0; i < problem->file_count; i++)
            problem->files[i].is_valid = false;
    } else {
        problem->inputs = 1 + below(random, 2);
        problem->outputs = 1 + below(random, 3);
        scenario->rule_count = 1 + below(random, 2);
        guint guarantees = scenario->rule_count;
        scenario->rule_count += scenario->format == FORMAT_TLSF ? 1 + percent(random, 30) : 0;
        for (guint i = 0; i < scenario->rule_count; i++)
            scenario->rules[i] = random_rule(random, problem, i >= guarantees);
    }
    problem->naming = has_buses ? AS_BUSES : AS_SCALARS;
}

static Wish random_wish(const Scenario *scenario, GRand *random)
{
    const Problem *problem = &scenario->problem;
    bool has_bus = problem->naming == AS_BUSES || problem->naming == AS_CONTROLLABLE_BUS;
    Wish wish = has_bus && percent(random, 80) ? (Wish){.width = problem->outputs}
                                               : (Wish){below(random, problem->outputs), 1, 0};
    wish.goal = !scenario->isolates && percent(random, 40) ? THE_DESIGN
                                                           : (int)below(random, 1U << wish.width);
    return wish;
}

Scenario random_scenario(SpecFormat format, GRand *random)
{
    Scenario scenario = {.format = format};
    make_specification(&scenario, random);
    for (guint i = 0; i < scenario.problem.inputs; i++)
        scenario.late |= (guint)percent(random, 30) << i;
    scenario.horizon = percent(random, 60) ? (int)below(random, 5) : NO_HORIZON;
    scenario.isolates = percent(random, 25);
    while (scenario.problem.outputs > 0 && scenario.wish_count < MOST_WISHES && percent(random, 45))
        scenario.wishes[scenario.wish_count++] = random_wish(&scenario, random);
    return scenario;
}

/* An unsafe state has no edges. */
static char *hoa_text(const Problem *problem, const DfaFile *file)
{
    guint signals = problem->inputs + problem->outputs;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "HOA: v1\nStates: %u\nAcceptance: 0 t\nAP: %u", file->state_count,
                    signals);
    for (guint i = 0; i < signals; i++)
        g_string_append_printf(text, " \"%s\"", signal_name(problem, i));
    g_string_append(text, "\ncontrollable-AP:");
    for (guint i = problem->inputs; i < signals; i++)
        g_string_append_printf(text, " %u", i);
    for (guint state = 0; state < file->state_count; state++)
        if (has_bit(file->initial, state))
            g_string_append_printf(text, "\nStart: %u", state);
    g_string_append(text, "\n--BODY--\n");
    for (guint state = 0; state < file->state_count; state++) {
        g_string_append_printf(text, "State: %u\n", state);
        for (const DfaEdge *edge = file->edges; edge < file->edges + file->edge_count; edge++) {
            if (edge->from != state || has_bit(file->unsafe, state))
                continue;
            g_string_append(text, "[t");
            for (guint i = 0; i < 2 * signals; i++)
                if (has_bit(i % 2 ? edge->low : edge->high, i / 2))
                    g_string_append_printf(text, " & %s%u", i % 2 ? "!" : "", i / 2);
            g_string_append_printf(text, "] %u\n", edge->to);
        }
    }
    return g_string_free(g_string_append(text, "--END--\n"), FALSE);
}

/* The names of some signals, each followed by `after`. */
static char *signal_list(const Problem *problem, guint signals, const char *after)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < problem->inputs + problem->outputs; i++)
        if (has_bit(signals, i))
            g_string_append_printf(text, "%s%s", signal_name(problem, i), after);
    return g_string_free(text, FALSE);
}

static char *rules_as_tlsf(const Scenario *scenario)
{
    static const char *const sections[2][2] = {{"ASSERT {", "GUARANTEE { G"},
                                               {"REQUIRE {", "ASSUME { G"}};
    const Problem *problem = &scenario->problem;
    guint inputs = (1U << problem->inputs) - 1;
    bool has_buses = problem->naming == AS_BUSES;
    g_autofree char *ins =
        has_buses ? g_strdup_printf("i[%u];", problem->inputs) : signal_list(problem, inputs, ";");
    g_autofree char *outs = has_buses ? g_strdup_printf("o[%u];", problem->outputs)
                                      : signal_list(problem, ~inputs, ";");
    GString *text = g_string_new(NULL);
    g_string_printf(text, "MAIN { INPUTS { %s } OUTPUTS { %s }\n", ins, outs);
    for (const Rule *rule = scenario->rules; rule < scenario->rules + scenario->rule_count;
         rule++) {
        g_autofree char *formula = rule_text(problem, rule);
        g_string_append_printf(text, "%s %s; }\n",
                               sections[rule->is_assumed][rule->spells_globally], formula);
    }
    return g_string_free(g_string_append(text, "}\n"), FALSE);
}

static void for_each_file(const Scenario *scenario, FileVisitor *visit, void *data)
{
    const Problem *problem = &scenario->problem;
    if (scenario->format >= FORMAT_TLSF) {
        g_autofree char *text = rules_as_tlsf(scenario);
        visit("rules.tlsf", text, false, data);
    } else if (scenario->format != FORMAT_HOA) {
        for_each_text(problem, visit, data);
    } else {
        for (guint i = 0; i < problem->file_count; i++) {
            g_autofree char *name = g_strdup_printf("%u.hoa", i);
            g_autofree char *text = hoa_text(problem, &problem->files[i]);
            visit(name, text, false, data);
        }
    }
}

static void add_formulas(const Scenario *scenario, ShieldsynthRequest *request)
{
    const Problem *problem = &scenario->problem;
    g_autoptr(GString) formulas = g_string_new(NULL);
    for (guint i = 0; i < problem->inputs + problem->outputs; i++) /* each must be mentioned */
        g_string_append_printf(formulas, "(%s || !%s) && ", signal_name(problem, i),
                               signal_name(problem, i));
    for (guint i = 0; i < scenario->rule_count; i++) {
        g_autofree char *formula = rule_text(problem, &scenario->rules[i]);
        g_string_append_printf(formulas, "G %s\n", formula);
    }
    guint inputs = (1U << problem->inputs) - 1;
    g_autofree char *ins = signal_list(problem, inputs, "\n");
    g_autofree char *outs = signal_list(problem, ~inputs, "\n");
    set_setting(request, "f", formulas->str);
    set_setting(request, "ins", ins);
    set_setting(request, "outs", outs);
}

static void add_file(const char *name, const char *text, bool is_valid, void *request)
{
    g_assert_false(is_valid);
    shieldsynth_request_add_spec(request, SHIELDSYNTH_CRITICAL, name, text, strlen(text));
}

void add_specification(const Scenario *scenario, ShieldsynthRequest *request)
{
    if (scenario->format == FORMAT_LTL)
        add_formulas(scenario, request);
    else
        for_each_file(scenario, add_file, request);
}

static char *wishes_text(const Scenario *scenario)
{
    GString *text = g_string_new(NULL);
    for (const Wish *wish = scenario->wishes; wish < scenario->wishes + scenario->wish_count;
         wish++) {
        const char *name = signal_name(&scenario->problem, scenario->problem.inputs + wish->first);
        g_string_append_len(text, name, wish->width > 1 ? strchr(name, '[') - name : -1);
        if (wish->goal == THE_DESIGN)
            g_string_append(text, "=design\n");
        else
            g_string_append_printf(text, "=%d\n", wish->goal);
    }
    return g_string_free(text, FALSE);
}

static void add_option(GPtrArray *options, const char *key, char *value)
{
    g_ptr_array_add(options, g_strdup(key));
    g_ptr_array_add(options, g_strchomp(value));
}

GPtrArray *scenario_options(const Scenario *scenario)
{
    GPtrArray *options = g_ptr_array_new_with_free_func(g_free);
    if (scenario->late != 0)
        add_option(options, "moore", signal_list(&scenario->problem, scenario->late, "\n"));
    if (scenario->horizon != NO_HORIZON)
        add_option(options, "horizon", g_strdup_printf("%d", scenario->horizon));
    if (scenario->wish_count > 0)
        add_option(options, "prefer", wishes_text(scenario));
    if (scenario->isolates)
        add_option(options, "isolate", g_strdup("true"));
    return options;
}

ShieldsynthRequest *with_scenario(const Scenario *scenario, ShieldsynthRequest *request)
{
    add_specification(scenario, request);
    g_autoptr(GPtrArray) options = scenario_options(scenario);
    for (guint i = 0; i < options->len; i += 2)
        set_setting(request, options->pdata[i], options->pdata[i + 1]);
    if (options->len == 0) /* each of them implies it */
        set_setting(request, "resilient", "true");
    return request;
}

static void append_file(const char *name, const char *text, bool is_valid, void *all)
{
    g_assert_false(is_valid);
    g_string_append_printf(all, "# %s\n%s", name, text);
}

char *scenario_text(const Scenario *scenario)
{
    GString *text = g_string_new(scenario->format == FORMAT_LTL ? "given with -f\n" : NULL);
    g_autoptr(GPtrArray) options = scenario_options(scenario);
    for (guint i = 0; i < options->len; i += 2)
        g_string_append_printf(text, "%s: %s\n", (char *)options->pdata[i],
                               g_strdelimit(options->pdata[i + 1], "\n", ' '));
    for_each_file(scenario, append_file, text);
    return g_string_free(text, FALSE);
}
