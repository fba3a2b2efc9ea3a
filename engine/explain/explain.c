#include "explain/explain.h"

#include "explain/counterplay.h"

typedef bool (*Symptom)(const Specification *specification, Rules rules);

static bool is_unrealizable(const Specification *specification, Rules rules G_GNUC_UNUSED)
{
    return !specification->combined;
}

static bool one_mistake_is_fatal(const Specification *specification, Rules rules)
{
    if (!specification->combined)
        return false;
    g_autoptr(Arena) arena = arena_new(specification, rules);
    g_autoptr(FirstViolation) game = first_violation_solve(arena, ANY_NUMBER);
    return game->is_hopeless;
}

static bool has_no_k(const Specification *specification, Rules rules)
{
    if (!specification->combined)
        return false;
    g_autoptr(Decision) decision = decide_least_k(specification, rules, ANY_NUMBER, NULL);
    return decision->has_no_k;
}

/* Leaves out runs of `run` properties wherever the symptom stays. Tells whether any went. */
static bool leave_out(const Alphabet *alphabet, GPtrArray **parts, guint run, Symptom symptom,
                      Rules rules)
{
    guint before = (*parts)->len;
    for (guint end = before; end > 0; end -= MIN(run, end)) {
        g_autoptr(GPtrArray) fewer = g_ptr_array_copy(*parts, NULL, NULL);
        g_ptr_array_remove_range(fewer, end - MIN(run, end), MIN(run, end));
        g_autoptr(Specification) specification = specification_of(alphabet, fewer);
        if (symptom(specification, rules)) {
            g_ptr_array_unref(*parts);
            *parts = g_steal_pointer(&fewer);
        }
    }
    return (*parts)->len < before;
}

/* A property can also cure the lack of a k, so one pass does not prove that each is needed. */
static void shrink(const Alphabet *alphabet, GPtrArray **parts, Symptom symptom, Rules rules)
{
    for (guint run = (*parts)->len / 2; run > 1; run /= 2)
        leave_out(alphabet, parts, run, symptom, rules);
    while (leave_out(alphabet, parts, 1, symptom, rules) && symptom != is_unrealizable)
        continue;
}

static GPtrArray *all_parts(const Layout *layout)
{
    GPtrArray *parts = g_ptr_array_new();
    g_ptr_array_extend(parts, layout->parts, NULL, NULL);
    return parts;
}

static GString *name_the_cause(const GPtrArray *parts)
{
    GString *text =
        g_string_new(parts->len == 1 ? "This property alone causes it:\n"
                                     : "These properties together cause it, and each is needed:\n");
    for (guint i = 0; i < parts->len; i++) {
        const Part *part = parts->pdata[i];
        g_string_append_printf(text, "  %s%s\n", part->name, part->is_valid ? " (valid)" : "");
    }
    g_string_append_c(text, '\n');
    return text;
}

char *explain_unrealizable(const Layout *layout)
{
    g_autoptr(GPtrArray) parts = all_parts(layout);
    shrink(layout->alphabet, &parts, is_unrealizable, (Rules){0});
    GString *text = name_the_cause(parts);
    g_autoptr(Play) play = play_new(layout->alphabet, parts);
    tell_forced_violation(play, text);
    g_string_append(text, "\nEven --best-effort needs a realizable specification: weaken one of "
                          "these properties,\nor state what the inputs never do as an "
                          "assumption.\n");
    return g_string_free(text, FALSE);
}

char *explain_no_k(const Layout *layout, const Decision *decision)
{
    Rules rules = decision->arena->rules;
    g_autoptr(GPtrArray) parts = all_parts(layout);
    if (decision->first_violation->is_hopeless)
        shrink(layout->alphabet, &parts, one_mistake_is_fatal, rules);
    shrink(layout->alphabet, &parts, has_no_k, rules);
    GString *text = name_the_cause(parts);

    g_autoptr(Specification) specification = specification_of(layout->alphabet, parts);
    g_autoptr(Decision) proof = decide_least_k(specification, rules, ANY_NUMBER, NULL);
    g_autoptr(Play) play = play_new(layout->alphabet, parts);
    if (!starts_covered(proof->arena))
        tell_trap_without_mistake(play, proof->arena, text);
    else if (proof->first_violation->is_hopeless)
        tell_fatal_mistake(play, proof->arena, proof->first_violation, text);
    else
        tell_lost_buchi_game(play, proof, text);
    g_string_append(text, "\n--best-effort gives a shield that is always safe and passes whatever "
                          "is still safe,\nwith no bound on its recovery.\n");
    return g_string_free(text, FALSE);
}
