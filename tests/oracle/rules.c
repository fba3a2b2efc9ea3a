#include "rules.h"

#include "chance.h"

static Condition random_condition(GRand *random, const Problem *problem, guint output_chance)
{
    Condition condition = {.values = g_rand_int(random)};
    condition.is_disjunction = percent(random, 50);
    for (guint left = 1 + percent(random, 50); left > 0; left--)
        condition.signals |= 1U << (percent(random, output_chance)
                                        ? problem->inputs + below(random, problem->outputs)
                                        : below(random, problem->inputs));
    return condition;
}

Rule random_rule(GRand *random, const Problem *problem, bool is_assumed)
{
    Rule rule = {.shape = below(random, RULE_SHAPES), .is_assumed = is_assumed};
    rule.spells_globally = percent(random, 30);
    rule.first = below(random, 2) + percent(random, 15);
    rule.last = rule.first + (percent(random, 50) ? below(random, 3) : 0);
    rule.trigger = random_condition(random, problem, 50);
    rule.owed = random_condition(random, problem, is_assumed ? 15 : 75);
    rule.end = random_condition(random, problem, 30);
    return rule;
}

static char *condition_text(const Problem *problem, Condition condition)
{
    GString *text = g_string_new("(");
    for (guint signal = 0; signal < MOST_SIGNALS; signal++) {
        if (!has_bit(condition.signals, signal))
            continue;
        if (text->len > 1)
            g_string_append(text, condition.is_disjunction ? " || " : " && ");
        g_string_append_printf(text, "%s%s", has_bit(condition.values, signal) ? "" : "!",
                               signal_name(problem, signal));
    }
    return g_string_free(g_string_append_c(text, ')'), FALSE);
}

char *rule_text(const Problem *problem, const Rule *rule)
{
    static const char *const delays[] = {"", "X ", "X X "};
    g_autofree char *trigger = condition_text(problem, rule->trigger);
    g_autofree char *owed = condition_text(problem, rule->owed);
    g_autofree char *end = condition_text(problem, rule->end);
    if (rule->shape == RULE_ECHO)
        return g_strdup_printf("(%s <-> X %s)", trigger, owed);
    if (rule->shape == RULE_UNTIL)
        return g_strdup_printf("(%s -> %s(%s W %s))", trigger, delays[rule->first], owed, end);
    if (rule->first == rule->last)
        return g_strdup_printf("(%s -> %s%s)", trigger, delays[rule->first], owed);
    return g_strdup_printf("(%s -> %c[%u:%u] %s)", trigger, rule->shape == RULE_WITHIN ? 'F' : 'G',
                           rule->first, rule->last, owed);
}

static bool is_met(Condition condition, guint letter)
{
    guint true_literals = ~(letter ^ condition.values) & condition.signals;
    return condition.is_disjunction ? true_literals != 0 : true_literals == condition.signals;
}

/* Bit n of `open` is the obligation that began n steps ago. An echo has one bit for each answer. */
bool rule_step(const Rule *rule, guint *open, guint letter)
{
    bool begins = is_met(rule->trigger, letter);
    bool is_paid = is_met(rule->owed, letter);
    if (rule->shape == RULE_ECHO) {
        bool holds = !has_bit(*open, !is_paid);
        *open = 1U << begins;
        return holds;
    }
    guint ages = *open | begins;
    guint due = ages >> rule->first << rule->first;
    *open = (ages & ~due) << 1;
    if (rule->shape == RULE_UNTIL) {
        if (due == 0 || is_met(rule->end, letter))
            return true;
        *open |= (guint)is_paid << rule->first;
        return is_paid;
    }
    guint oldest = 1U << rule->last;
    if (rule->shape == RULE_THROUGHOUT || !is_paid)
        *open |= (due & ~oldest) << 1;
    return is_paid || (rule->shape == RULE_THROUGHOUT ? due : due & oldest) == 0;
}
