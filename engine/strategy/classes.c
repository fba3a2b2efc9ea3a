#include "strategy/classes.h"

#include "aig/branch.h"
#include "automaton/inclusion.h"

/* Equivalence is not computed in the hope that it merges more states than this into one. */
enum {
    MOST_IN_A_CLASS = 16
};

/* The lowest root variables that hold no mode; too few if there are not enough. */
static GArray *free_root_variables(const Strategy *strategy, guint count)
{
    bool taken[ROOT_VARIABLES] = {false};
    for (guint root = 0; root < ROOT_VARIABLES; root++)
        for (guint i = 0; i < strategy->mode->len; i++)
            if (variable_at(strategy->mode, i) == root_variable(root) ||
                variable_at(strategy->next_mode, i) == root_variable(root))
                taken[root] = true;
    GArray *variables = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint root = ROOT_VARIABLES; root-- > 0 && variables->len < count;) {
        Variable variable = root_variable(root);
        if (!taken[root])
            g_array_prepend_val(variables, variable);
    }
    return variables;
}

/* Adds the members of `set`, which is over `target`, whose numbers begin with `prefix`. */
static void list_numbers(const Classes *classes, Bdd set, guint depth, guint prefix,
                         GArray *numbers)
{
    if (set == BDD_FALSE)
        return;
    if (depth == classes->bits) {
        g_array_append_val(numbers, prefix);
        return;
    }
    Variable variable = variable_at(classes->target, depth);
    list_numbers(classes, branch_on(set, variable, false), depth + 1, 2 * prefix, numbers);
    list_numbers(classes, branch_on(set, variable, true), depth + 1, 2 * prefix + 1, numbers);
}

static GArray *numbers_in(const Classes *classes, Bdd set)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    list_numbers(classes, set, 0, 0, numbers);
    return numbers;
}

GArray *classes_after(const Classes *classes, guint source)
{
    const Alphabet *alphabet = classes->own->alphabet;
    g_auto(Bdd) signals = both(alphabet->input_set, alphabet->shield_set);
    g_auto(Bdd) reached = exists(signals, bdd_at(classes->steps, source));
    return numbers_in(classes, reached);
}

/* Adds what `relation` says of `variable` in each class, once `forgotten` is quantified. */
static void add_fact(Classes *classes, Bdd relation, Bdd forgotten, Variable variable)
{
    g_auto(Bdd) may_be_true = exists_both(forgotten, relation, literal(variable, true));
    g_auto(Bdd) may_be_false = exists_both(forgotten, relation, literal(variable, false));
    g_autofree guint8 *fact = memset(g_malloc(classes->count), FACT_EITHER, classes->count);
    for (guint value = 0; value <= 1; value++) {
        g_auto(Bdd) only =
            value ? without(may_be_true, may_be_false) : without(may_be_false, may_be_true);
        g_autoptr(GArray) numbers = numbers_in(classes, only);
        for (guint i = 0; i < numbers->len; i++)
            fact[g_array_index(numbers, guint, i)] = value ? FACT_TRUE : FACT_FALSE;
    }
    if (memchr(fact, FACT_TRUE, classes->count) || memchr(fact, FACT_FALSE, classes->count))
        g_ptr_array_add(classes->facts, g_steal_pointer(&fact));
}

static void add_signal_facts(Classes *classes, Bdd relation, const GArray *signals)
{
    for (guint i = 0; i < signals->len; i++)
        add_fact(classes, relation, classes->own->alphabet->letter_set,
                 g_array_index(signals, Signal, i).design);
}

static void add_facts(Classes *classes, const Automaton *tracked, Bdd numbering, Bdd steps)
{
    g_auto(Bdd) entering = exists(tracked->state_set, steps);
    g_auto(Bdd) leaving = exists_both(tracked->state_set, tracked->allowed, numbering);
    add_signal_facts(classes, entering, tracked->alphabet->inputs);
    add_signal_facts(classes, entering, tracked->alphabet->outputs);
    add_signal_facts(classes, leaving, tracked->alphabet->outputs);
    for (guint i = 0; i < tracked->bits->len; i++)
        add_fact(classes, numbering, tracked->state_set, state_bit(tracked, i).now);
}

/* Relates each of `states`, the least first, to the `next` number, spelled in `digits`. */
static Bdd numbered(const GArray *digits, Bdd state_set, Bdd states, guint *next)
{
    if (states == BDD_FALSE)
        return BDD_FALSE;
    if (state_set == BDD_TRUE)
        return number_cube((const Variable *)digits->data, digits->len, (*next)++);
    Variable bit = top_variable(state_set);
    g_auto(Bdd) low = numbered(digits, high_branch(state_set), branch_on(states, bit, false), next);
    g_auto(Bdd) high = numbered(digits, high_branch(state_set), branch_on(states, bit, true), next);
    return if_then_else(literal(bit, true), high, low);
}

/* Extends a numbering of representatives to the states that they stand for. */
static Bdd with_whole_classes(const Automaton *tracked, Bdd numbering)
{
    if (representatives(tracked) == tracked->states)
        return keep(numbering);
    g_auto(Bdd) of_other = exchanged(tracked, numbering);
    return exists_both(tracked->other_set, equivalence(tracked), of_other);
}

/* Adds f's cofactors for the codes that begin with `depth` fixed bits, up to the last class. */
static void add_cofactors(const Classes *classes, Bdd f, guint depth, BddArray *cofactors)
{
    if (depth == classes->bits) {
        bdd_array_add(cofactors, keep(f));
        return;
    }
    for (guint value = 0; value <= 1 && cofactors->len < classes->count; value++) {
        g_auto(Bdd) part = cofactor(f, literal(variable_at(classes->code, depth), value));
        add_cofactors(classes, part, depth + 1, cofactors);
    }
}

/* `sources` relates each class's representative to its number, in the code variables. */
static BddArray *in_each_class(const Classes *classes, const Automaton *tracked, Bdd sources, Bdd f)
{
    g_auto(Bdd) by_number = exists_both(tracked->state_set, sources, f);
    BddArray *cofactors = bdd_array_new();
    add_cofactors(classes, by_number, 0, cofactors);
    return cofactors;
}

static void describe(Classes *classes, const Automaton *tracked, Bdd chosen)
{
    g_auto(Bdd) sources = numbered(classes->code, tracked->state_set, chosen, &(guint){0});
    g_auto(Bdd) targets = numbered(classes->target, tracked->state_set, chosen, &(guint){0});
    g_auto(Bdd) numbering = with_whole_classes(tracked, targets);
    g_auto(Bdd) first = cofactor(numbering, tracked->initial);
    g_autoptr(GArray) initial = numbers_in(classes, first);
    g_auto(Bdd) steps = steps_into(tracked, numbering);
    g_auto(Bdd) shield_steps = substitute(tracked->alphabet->to_shield, steps);
    classes->initial = g_array_index(initial, guint, 0);
    classes->owed = in_each_class(classes, tracked, sources, classes->own->owed);
    classes->moves = in_each_class(classes, tracked, sources, classes->own->moves);
    classes->nearest = in_each_class(classes, tracked, sources, classes->own->nearest);
    classes->steps = in_each_class(classes, tracked, sources, shield_steps);
    classes->facts = g_ptr_array_new_with_free_func(g_free);
    add_facts(classes, tracked, numbering, steps);
}

Classes *classes_new(const Strategy *strategy, const Machine *own, guint most)
{
    const Automaton *tracked = strategy->tracked;
    g_auto(Bdd) mode_set =
        variable_set((const Variable *)strategy->mode->data, strategy->mode->len);
    g_auto(Bdd) chosen = exists(mode_set, strategy->memory);
    if (count_assignments(tracked->state_set, chosen) > (double)most * MOST_IN_A_CLASS)
        return NULL;
    narrow(&chosen, representatives(tracked));
    guint count = (guint)count_assignments(tracked->state_set, chosen);
    guint bits = count > 1 ? g_bit_storage(count - 1) : 0;
    g_autoptr(GArray) code = free_root_variables(strategy, bits);
    if (count > most || code->len < bits)
        return NULL;

    Classes *classes = g_new0(Classes, 1);
    classes->own = own;
    classes->count = count;
    classes->bits = bits;
    classes->code = g_steal_pointer(&code);
    classes->target = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint i = 0; i < bits; i++) {
        Variable variable = new_variable();
        g_array_append_val(classes->target, variable);
    }
    describe(classes, tracked, chosen);
    return classes;
}

void classes_free(Classes *classes)
{
    g_array_unref(classes->code);
    g_array_unref(classes->target);
    g_array_unref(classes->owed);
    g_array_unref(classes->moves);
    g_array_unref(classes->nearest);
    g_array_unref(classes->steps);
    g_ptr_array_unref(classes->facts);
    g_free(classes);
}
