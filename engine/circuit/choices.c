#include "circuit/choices.h"

#include "support/attempt.h"

static int compare_choices(gconstpointer a, gconstpointer b)
{
    const Choice *first = *(const Choice *const *)a;
    const Choice *second = *(const Choice *const *)b;
    if (first->design == NO_VARIABLE || second->design == NO_VARIABLE)
        return (first->design == NO_VARIABLE) - (second->design == NO_VARIABLE);
    return dd_level(first->variable) - dd_level(second->variable);
}

/* The outputs from the top down, so that quantifying the later ones is cheap; then the latches. */
static GPtrArray *in_order(GArray *choices)
{
    GPtrArray *order = g_ptr_array_new();
    for (guint i = 0; i < choices->len; i++)
        g_ptr_array_add(order, &g_array_index(choices, Choice, i));
    g_ptr_array_sort(order, compare_choices);
    return order;
}

static Variable *variables_of(const GArray *choices)
{
    Variable *variables = g_new(Variable, choices->len + 1);
    for (guint i = 0; i < choices->len; i++)
        variables[i] = g_array_index(choices, Choice, i).variable;
    return variables;
}

static void decide(const Builder *builder, Choice *choice, Lit chosen, Lit passing)
{
    choice->lit = choice->design == NO_VARIABLE
                      ? chosen
                      : aig_mux(builder_graph(builder), passing, choice->lit, chosen);
}

/* Builds a function that is true where `possible` forces the choice to be true, and false where it
 * forces it to be false. */
static Built demanded_function(Builder *builder, Bdd possible, Variable choice)
{
    g_auto(Bdd) may_set = dd_cofactor(possible, dd_literal(choice, true));
    g_auto(Bdd) may_clear = dd_cofactor(possible, dd_literal(choice, false));
    g_auto(Bdd) on = dd_and_not(may_set, may_clear);
    g_auto(Bdd) off = dd_and_not(may_clear, may_set);
    return builder_add(builder, on, off);
}

/* The function for choice j may read the earlier choices. It must leave the later ones a move, so
 * it is taken from ∃ c(j+1) … c(n). moves. */
void choose_by_copying(Builder *builder, Bdd moves, GArray *choices, Lit passing)
{
    g_autoptr(GPtrArray) order = in_order(choices);
    g_autoptr(BddArray) projections = bdd_array_new();
    bdd_array_add(projections, dd_ref(moves));
    for (guint i = order->len; i-- > 1;) {
        Bdd later = dd_literal(((const Choice *)order->pdata[i])->variable, true);
        bdd_array_add(projections, dd_exists(later, bdd_at(projections, projections->len - 1)));
    }
    for (guint i = 0; i < order->len && !attempt_is_spent(); i++) {
        Choice *choice = order->pdata[i];
        g_auto(Bdd) possible = dd_steal(&bdd_at(projections, order->len - 1 - i));
        Bdd chosen = dd_literal(choice->variable, true);
        if (choice->design != NO_VARIABLE) {
            g_auto(Bdd) copied = dd_iff(chosen, dd_literal(choice->design, true));
            dd_prefer(&possible, chosen, copied);
        }
        Built built = demanded_function(builder, possible, choice->variable);
        dd_unref(built.function);
        decide(builder, choice, built.lit, passing);
        builder_bind(builder, choice->variable, choice->lit);
    }
}

typedef struct {
    Bdd open;      /* the moves that are left, over the undecided choices */
    Bdd undecided; /* a set of variables */
} Rest;

/* The values that a choice may take in each step. */
static Bdd possible_values(const Rest *rest, Variable choice)
{
    g_auto(Bdd) others = dd_exists(dd_literal(choice, true), rest->undecided);
    return dd_exists(others, rest->open);
}

/* Tells whether every step still has a move with one value of the choice, and then takes it. */
static bool take_constant(Rest *rest, Bdd steps, Variable choice, Lit *constant)
{
    g_auto(Bdd) possible = possible_values(rest, choice);
    for (guint value = 0; value <= 1; value++) {
        g_auto(Bdd) answered = dd_cofactor(possible, dd_literal(choice, value));
        if (answered == steps) {
            dd_assign(&rest->open, dd_cofactor(rest->open, dd_literal(choice, value)));
            *constant = value ? LIT_TRUE : LIT_FALSE;
            return true;
        }
    }
    return false;
}

static Lit take_function(Builder *builder, Rest *rest, Variable choice)
{
    Bdd chosen = dd_literal(choice, true);
    g_auto(Bdd) possible = possible_values(rest, choice);
    Built built = demanded_function(builder, possible, choice);
    g_auto(Bdd) function = built.function;
    g_auto(Bdd) if_set = dd_cofactor(rest->open, chosen);
    g_auto(Bdd) if_clear = dd_cofactor(rest->open, dd_literal(choice, false));
    dd_assign(&rest->open, dd_ite(function, if_set, if_clear));
    return built.lit;
}

/* Each choice is put into the relation as it is made. An output that no move reads is copied. */
void choose_freely(Builder *builder, Bdd moves, GArray *choices, Lit passing)
{
    g_autoptr(GPtrArray) order = in_order(choices);
    g_autoptr(GPtrArray) varying = g_ptr_array_new();
    g_autofree Variable *variables = variables_of(choices);
    Rest rest = {dd_ref(moves), dd_set(variables, choices->len)};
    g_auto(Bdd) steps = dd_exists(rest.undecided, moves);
    for (guint i = 0; i < order->len; i++) {
        Choice *choice = order->pdata[i];
        if (choice->design != NO_VARIABLE && !dd_reads(rest.open, choice->variable))
            continue;
        Lit constant = LIT_FALSE;
        if (take_constant(&rest, steps, choice->variable, &constant))
            decide(builder, choice, constant, passing);
        else
            g_ptr_array_add(varying, choice);
    }
    for (guint i = 0; i < varying->len && !attempt_is_spent(); i++) {
        Choice *choice = varying->pdata[i];
        decide(builder, choice, take_function(builder, &rest, choice->variable), passing);
    }
    dd_unref(rest.open);
    dd_unref(rest.undecided);
}
