#include "automaton/squaring.h"

#include "support/options.h"

GuardedStep guarded_step(Bdd guard)
{
    return (GuardedStep){g_array_new(FALSE, FALSE, sizeof(Variable)), bdd_array_new(), guard};
}

void guarded_step_add(GuardedStep *step, Variable variable, Bdd next)
{
    g_array_append_val(step->variables, variable);
    bdd_array_add(step->next, next);
}

void guarded_step_clear(GuardedStep *step)
{
    g_array_unref(step->variables);
    g_array_unref(step->next);
    dd_unref(step->guard);
}

Substitution *guarded_step_substitution(const GuardedStep *step)
{
    Substitution *substitution = substitution_new();
    for (guint i = 0; i < step->variables->len; i++)
        substitution_add(substitution, g_array_index(step->variables, Variable, i),
                         bdd_at(step->next, i));
    return substitution;
}

bool is_round_for_squaring(guint round)
{
    return round >= options.rounds_before_squaring && (round & (round - 1)) == 0;
}

/* Each round doubles the steps that `power` takes. */
Bdd reaching_by_squaring(const GuardedStep *step, Bdd letter, Bdd targets)
{
    g_auto(GuardedStep) power = guarded_step(dd_cofactor(step->guard, letter));
    for (guint i = 0; i < step->next->len; i++)
        guarded_step_add(&power, g_array_index(step->variables, Variable, i),
                         dd_cofactor(bdd_at(step->next, i), letter));
    Bdd reaching = dd_ref(targets);
    for (int nodes = 0; nodes < options.most_squaring_nodes;) {
        g_autoptr(Substitution) later = guarded_step_substitution(&power);
        g_auto(Bdd) gained = dd_compose(later, reaching);
        dd_and_with(&gained, power.guard);
        if (dd_leq(gained, reaching))
            break;
        dd_or_with(&reaching, gained);
        g_auto(Bdd) guard_later = dd_compose(later, power.guard);
        dd_and_with(&power.guard, guard_later);
        nodes = dd_size(reaching);
        for (guint i = 0; i < power.next->len; i++) {
            dd_assign(&bdd_at(power.next, i), dd_compose(later, bdd_at(power.next, i)));
            nodes += dd_size(bdd_at(power.next, i));
        }
    }
    return reaching;
}
