/* A machine's first logic: the correction, then the next state from the corrected outputs. */
#include "aig/builder.h"
#include "aig/copy.h"
#include "strategy/machine.h"

/* Fixes one choice after another. Returns the moves that the logic then takes. */
static Bdd add_choices(const Machine *machine, Builder *builder, Aig *logic)
{
    const Variable *choices = (const Variable *)machine->choices->data;
    g_auto(Bdd) open = keep(machine->nearest);
    g_autoptr(BddArray) definitions = bdd_array_new();
    for (guint i = 0; i < machine->choices->len; i++) {
        Bdd chosen = literal(choices[i], true);
        g_auto(Bdd) undecided = variable_set(choices + i, machine->choices->len - i);
        g_auto(Bdd) may_set = exists_both(undecided, open, chosen);
        g_auto(Bdd) may_clear = exists_both(undecided, open, literal(choices[i], false));
        g_auto(Bdd) on = without(may_set, may_clear);
        g_auto(Bdd) off = without(may_clear, may_set);
        g_auto(Bdd) function = BDD_FALSE;
        aig_add_output(logic, builder_add(builder, on, off, &function), NULL);
        bdd_array_add(definitions, agreement(chosen, function));
        assign(&open, exists_both(chosen, open, bdd_at(definitions, i)));
    }
    Bdd taken = keep(machine->nearest);
    for (guint i = 0; i < definitions->len; i++)
        narrow(&taken, bdd_at(definitions, i));
    return taken;
}

static void add_updates(const Machine *machine, Bdd taken, Builder *builder, Aig *logic)
{
    const Variable *reads = (const Variable *)machine->reads->data;
    g_auto(Bdd) design_set = variable_set(reads + machine->input_count, machine->output_count);
    g_auto(Bdd) steps = exists(design_set, taken);
    for (guint i = 0; i < machine->choices->len; i++)
        builder_bind(builder, variable_at(machine->choices, i),
                     g_array_index(logic->outputs, Lit, i));
    for (guint i = 0; i < machine->next->len; i++) {
        g_auto(Bdd) on = both(steps, bdd_at(machine->next, i));
        g_auto(Bdd) off = without(steps, bdd_at(machine->next, i));
        g_auto(Bdd) function = BDD_FALSE;
        aig_add_output(logic, builder_add(builder, on, off, &function), NULL);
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
