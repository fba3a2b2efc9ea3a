#include "ltl/scratch.h"

struct Scratch {
    GArray *variables;
    GPtrArray *idle; /* Substitution */
};

Scratch *scratch_new(void)
{
    Scratch *scratch = g_new(Scratch, 1);
    scratch->variables = g_array_new(FALSE, FALSE, sizeof(Variable));
    scratch->idle = g_ptr_array_new_with_free_func((GDestroyNotify)substitution_free);
    return scratch;
}

void scratch_free(Scratch *scratch)
{
    g_array_unref(scratch->variables);
    g_ptr_array_unref(scratch->idle);
    g_free(scratch);
}

Variable scratch_variable(Scratch *scratch, guint index)
{
    while (scratch->variables->len <= index) {
        Variable variable = dd_new_variable();
        g_array_append_val(scratch->variables, variable);
    }
    return g_array_index(scratch->variables, Variable, index);
}

void scratch_move_down(Scratch *scratch)
{
    g_array_set_size(scratch->variables, 0);
}

Loan scratch_lend(Scratch *scratch)
{
    GPtrArray *idle = scratch->idle;
    return (Loan){scratch,
                  idle->len > 0 ? g_ptr_array_steal_index(idle, idle->len - 1) : substitution_new(),
                  g_array_new(FALSE, FALSE, sizeof(Variable))};
}

void loan_add(Loan *loan, Variable variable, Bdd replacement)
{
    substitution_add(loan->substitution, variable, replacement);
    g_array_append_val(loan->replaced, variable);
}

void loan_clear(Loan *loan)
{
    for (guint i = 0; i < loan->replaced->len; i++) {
        Variable variable = g_array_index(loan->replaced, Variable, i);
        substitution_add(loan->substitution, variable, dd_literal(variable, true));
    }
    g_array_unref(loan->replaced);
    g_ptr_array_add(loan->scratch->idle, loan->substitution);
}
