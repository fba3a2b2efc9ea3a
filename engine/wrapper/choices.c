#include "wrapper/choices.h"
#include "support/attempt.h"

typedef struct {
    Variable variable;
    Variable design; /* NO_VARIABLE for a bit of the mode */
    guint index;
} Choice;

static int compare_levels(gconstpointer a, gconstpointer b)
{
    return dd_level(((const Choice *)a)->variable) - dd_level(((const Choice *)b)->variable);
}

/* The outputs from the top down, so that quantifying the later ones is cheap; then the mode. */
static GArray *choices_of(const Draft *draft, const GArray *next_mode)
{
    const GArray *outputs = draft->layout->alphabet->outputs;
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    for (guint i = 0; i < outputs->len; i++) {
        const Signal *output = &g_array_index(outputs, Signal, i);
        g_array_append_val(choices, ((Choice){output->shield, output->design, i}));
    }
    g_array_sort(choices, compare_levels);
    for (guint i = 0; next_mode && i < next_mode->len; i++) {
        Choice bit = {g_array_index(next_mode, Variable, i), NO_VARIABLE, choices->len};
        g_array_append_val(choices, bit);
    }
    return choices;
}

static Lit design_lit(const Draft *draft, Choice choice)
{
    return aig_input(draft->aig, draft->layout->monitor->input_count + choice.index);
}

static Lit unless_passing(const Draft *draft, Choice choice, Lit chosen, Lit passing)
{
    return choice.design == NO_VARIABLE
               ? chosen
               : aig_mux(draft->aig, passing, design_lit(draft, choice), chosen);
}

/* Where `possible` demands that the choice be true, and where false. */
static void find_demands(Bdd possible, Variable choice, Bdd *on, Bdd *off)
{
    g_auto(Bdd) may_set = dd_cofactor(possible, dd_literal(choice, true));
    g_auto(Bdd) may_clear = dd_cofactor(possible, dd_literal(choice, false));
    *on = dd_and_not(may_set, may_clear);
    *off = dd_and_not(may_clear, may_set);
}

static Built demanded_function(Draft *draft, Bdd possible, Variable choice)
{
    g_auto(Bdd) on = BDD_FALSE;
    g_auto(Bdd) off = BDD_FALSE;
    find_demands(possible, choice, &on, &off);
    return draft_function(draft, on, off);
}

Lit choose_bit(Draft *draft, Bdd possible, Variable choice)
{
    Built built = demanded_function(draft, possible, choice);
    dd_unref(built.function);
    return built.lit;
}

/* Choice j reads the earlier ones, and goes by ∃ c(j+1) … c(n). moves. */
Lit *choose_by_copying(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing)
{
    g_autoptr(GArray) choices = choices_of(draft, next_mode);
    g_autoptr(BddArray) projections = bdd_array_new();
    bdd_array_add(projections, dd_ref(moves));
    for (guint i = choices->len; i-- > 1;) {
        Bdd later = dd_literal(g_array_index(choices, Choice, i).variable, true);
        bdd_array_add(projections, dd_exists(later, bdd_at(projections, projections->len - 1)));
    }
    Lit *lits = g_new0(Lit, choices->len + 1);
    for (guint i = 0; i < choices->len && !attempt_is_spent(); i++) {
        Choice choice = g_array_index(choices, Choice, i);
        g_auto(Bdd) possible = dd_steal(&bdd_at(projections, choices->len - 1 - i));
        Bdd chosen = dd_literal(choice.variable, true);
        if (choice.design != NO_VARIABLE) {
            g_auto(Bdd) copied = dd_iff(chosen, dd_literal(choice.design, true));
            dd_prefer(&possible, chosen, copied);
        }
        Lit lit = choose_bit(draft, possible, choice.variable);
        lits[choice.index] = unless_passing(draft, choice, lit, passing);
        builder_bind(draft->builder, choice.variable, lits[choice.index]);
    }
    return lits;
}

Lit *choose_along_a_path(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing)
{
    g_autoptr(GArray) choices = choices_of(draft, next_mode);
    g_autofree Variable *unknowns = g_new(Variable, choices->len + 1);
    Lit *lits = g_new0(Lit, choices->len + 1);
    for (guint i = 0; i < choices->len; i++) {
        Choice choice = g_array_index(choices, Choice, i);
        unknowns[choice.index] = choice.variable;
        lits[choice.index] = choice.design == NO_VARIABLE ? LIT_FALSE : design_lit(draft, choice);
    }
    bool was_sifting = dd_sift(false);
    builder_solve(draft->builder, moves, unknowns, lits, choices->len);
    dd_sift(was_sifting);
    for (guint i = 0; i < choices->len; i++) {
        Choice choice = g_array_index(choices, Choice, i);
        lits[choice.index] = unless_passing(draft, choice, lits[choice.index], passing);
    }
    return lits;
}

typedef struct {
    Bdd open;      /* the moves that are left, over the undecided choices */
    Bdd undecided; /* a set of variables */
} Rest;

/* Tells whether every step still has a move with that value, and then takes it. */
static bool take_constant(Rest *rest, Bdd steps, Variable choice, bool value)
{
    g_auto(Bdd) fixed = dd_cofactor(rest->open, dd_literal(choice, value));
    g_auto(Bdd) answered = dd_exists(rest->undecided, fixed);
    if (answered != steps)
        return false;
    dd_assign(&rest->open, dd_steal(&fixed));
    return true;
}

static Lit take_function(Draft *draft, Rest *rest, Variable choice)
{
    Bdd chosen = dd_literal(choice, true);
    dd_assign(&rest->undecided, dd_exists(chosen, rest->undecided));
    g_auto(Bdd) possible = dd_exists(rest->undecided, rest->open);
    Built built = demanded_function(draft, possible, choice);
    g_auto(Bdd) function = built.function;
    g_auto(Bdd) if_set = dd_cofactor(rest->open, chosen);
    g_auto(Bdd) if_clear = dd_cofactor(rest->open, dd_literal(choice, false));
    dd_assign(&rest->open, dd_ite(function, if_set, if_clear));
    return built.lit;
}

static bool reads(Bdd f, Variable variable)
{
    g_auto(Bdd) if_set = dd_cofactor(f, dd_literal(variable, true));
    return if_set != f;
}

/* Each choice is put into the relation as it is made. An output that no move reads is copied. */
Lit *choose_freely(Draft *draft, Bdd moves, const GArray *next_mode, Lit passing)
{
    g_autoptr(GArray) choices = choices_of(draft, next_mode);
    g_autoptr(GArray) varying = g_array_new(FALSE, FALSE, sizeof(Choice));
    Rest rest = {dd_ref(moves), BDD_TRUE};
    for (guint i = choices->len; i-- > 0;)
        dd_and_with(&rest.undecided, dd_literal(g_array_index(choices, Choice, i).variable, true));
    g_auto(Bdd) steps = dd_exists(rest.undecided, moves);
    Lit *lits = g_new0(Lit, choices->len + 1);
    for (guint i = 0; i < choices->len; i++) {
        Choice choice = g_array_index(choices, Choice, i);
        if (choice.design != NO_VARIABLE && !reads(rest.open, choice.variable))
            lits[choice.index] = design_lit(draft, choice);
        else if (take_constant(&rest, steps, choice.variable, false))
            lits[choice.index] = unless_passing(draft, choice, LIT_FALSE, passing);
        else if (take_constant(&rest, steps, choice.variable, true))
            lits[choice.index] = unless_passing(draft, choice, LIT_TRUE, passing);
        else
            g_array_append_val(varying, choice);
    }
    for (guint i = 0; i < varying->len && !attempt_is_spent(); i++) {
        Choice choice = g_array_index(varying, Choice, i);
        Lit chosen = take_function(draft, &rest, choice.variable);
        lits[choice.index] = unless_passing(draft, choice, chosen, passing);
    }
    dd_unref(rest.open);
    dd_unref(rest.undecided);
    return lits;
}

void choose_next_state(Draft *draft, const Strategy *strategy, const Lit *choices)
{
    const Automaton *combined = strategy->combined;
    g_autoptr(GArray) chosen = choices_of(draft, strategy->next_mode);
    for (guint i = 0; i < chosen->len; i++) {
        Choice choice = g_array_index(chosen, Choice, i);
        builder_bind(draft->builder, choice.variable, choices[choice.index]);
    }
    Rest rest = {dd_ref(strategy->next_states), dd_ref(strategy->adopted)};
    for (guint i = 0; i < combined->bits->len && !attempt_is_spent(); i++) {
        StateBit bit = state_bit(combined, i);
        if (!is_adopted(strategy, bit))
            continue;
        guint node = g_array_index(draft->layout->nodes, guint, bit.now);
        aig_set_latch(draft->aig, node - 1 - draft->aig->input_count,
                      take_function(draft, &rest, bit.after), false);
    }
    dd_unref(rest.open);
    dd_unref(rest.undecided);
}
