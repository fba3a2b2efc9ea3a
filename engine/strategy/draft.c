/* A machine's first logic: the correction, then the next state from the corrected outputs. */
#include "aig/builder.h"
#include "aig/copy.h"
#include "strategy/machine.h"

/* Fixes one choice after another. Returns the moves that the logic then takes. */
static Bdd add_choices(const Machine *machine, Builder *builder, Aig *logic)
{
    const Variable *choices = (const Variable *)machine->writes->data;
    g_auto(Bdd) open = keep(machine->nearest);
    Bdd taken = keep(machine->nearest);
    for (guint i = 0; i < machine->choice_count; i++) {
        Bdd chosen = literal(choices[i], true);
        g_auto(Bdd) undecided = variable_set(choices + i, machine->choice_count - i);
        g_auto(Bdd) may_set = exists_both(undecided, open, chosen);
        g_auto(Bdd) may_clear = exists_both(undecided, open, literal(choices[i], false));
        g_auto(Bdd) on = without(may_set, may_clear);
        g_auto(Bdd) off = without(may_clear, may_set);
        g_auto(Bdd) function = BDD_FALSE;
        aig_add_output(logic, builder_add(builder, on, off, &function), NULL);
        g_auto(Bdd) definition = agreement(chosen, function);
        assign(&open, exists_both(chosen, open, definition));
        narrow(&taken, definition);
    }
    return taken;
}

static void add_updates(const Machine *machine, Bdd taken, Builder *builder, Aig *logic)
{
    g_auto(Bdd) steps = exists(machine->alphabet->output_set, taken);
    g_autoptr(Substitution) earlier = substitution_new();
    for (guint i = 0; i < machine->choice_count; i++)
        builder_bind(builder, variable_at(machine->writes, i),
                     g_array_index(logic->outputs, Lit, i));
    for (guint i = 0; i < machine->updates->len; i++) {
        Variable next = variable_at(machine->writes, machine->choice_count + i);
        g_auto(Bdd) update = substitute(earlier, bdd_at(machine->updates, i));
        g_auto(Bdd) may_set = cofactor(update, literal(next, true));
        g_auto(Bdd) may_clear = cofactor(update, literal(next, false));
        g_auto(Bdd) on = without(steps, may_clear);
        g_auto(Bdd) off = without(steps, may_set);
        g_auto(Bdd) function = BDD_FALSE;
        aig_add_output(logic, builder_add(builder, on, off, &function), NULL);
        substitution_add(earlier, next, function);
    }
}

Aig *machine_draft(const Machine *machine)
{
    g_autoptr(Aig) logic = aig_new(machine->reads->len, 0);
    g_autoptr(Builder) builder = builder_new(logic);
    for (guint i = machine->reads->len; i-- > 0;)
        builder_bind(builder, variable_at(machine->reads, i), aig_input(logic, i));
    g_auto(Bdd) taken = add_choices(machine, builder, logic);
    add_updates(machine, taken, builder, logic);
    return aig_swept(logic);
}
