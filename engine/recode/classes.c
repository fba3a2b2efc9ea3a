#include "recode/classes.h"

#include "aig/branch.h"
#include "automaton/inclusion.h"
#include "strategy/corrections.h"
#include "support/attempt.h"
#include "support/options.h"

/* The lowest root variables that hold no mode; too few if there are not enough. */
static GArray *free_root_variables(const Strategy *strategy, guint count)
{
    bool taken[ROOT_VARIABLES] = {false};
    for (guint root = 0; root < ROOT_VARIABLES; root++)
        for (guint i = 0; i < strategy->mode->len; i++)
            if (variable_at(strategy->mode, i) == dd_root_variable(root) ||
                variable_at(strategy->next_mode, i) == dd_root_variable(root))
                taken[root] = true;
    GArray *variables = g_array_new(FALSE, FALSE, sizeof(Variable));
    for (guint root = ROOT_VARIABLES; root-- > 0 && variables->len < count;) {
        Variable variable = dd_root_variable(root);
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

GArray *classes_numbers_in(const Classes *classes, Bdd set)
{
    GArray *numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    list_numbers(classes, set, 0, 0, numbers);
    return numbers;
}

/* Adds what `relation` says of `variable` in each class, once `forgotten` is quantified. */
static void add_predicate(Classes *classes, Bdd relation, Bdd forgotten, Variable variable)
{
    g_auto(Bdd) may_be_true = dd_and_exists(forgotten, relation, dd_literal(variable, true));
    g_auto(Bdd) may_be_false = dd_and_exists(forgotten, relation, dd_literal(variable, false));
    g_autofree guint8 *predicate = memset(g_malloc(classes->count), TRUTH_EITHER, classes->count);
    for (guint value = 0; value <= 1; value++) {
        g_auto(Bdd) only =
            value ? dd_and_not(may_be_true, may_be_false) : dd_and_not(may_be_false, may_be_true);
        g_autoptr(GArray) numbers = classes_numbers_in(classes, only);
        for (guint i = 0; i < numbers->len; i++)
            predicate[g_array_index(numbers, guint, i)] = value ? TRUTH_TRUE : TRUTH_FALSE;
    }
    if (memchr(predicate, TRUTH_TRUE, classes->count) ||
        memchr(predicate, TRUTH_FALSE, classes->count))
        g_ptr_array_add(classes->predicates, g_steal_pointer(&predicate));
}

static void add_signal_predicates(Classes *classes, Bdd relation, const GArray *signals)
{
    for (guint i = 0; i < signals->len; i++)
        add_predicate(classes, relation, classes->strategy->alphabet->letter_set,
                      g_array_index(signals, Signal, i).design);
}

static void add_predicates(Classes *classes, const Automaton *combined, Bdd numbering, Bdd steps)
{
    g_auto(Bdd) entering = dd_exists(combined->state_set, steps);
    g_auto(Bdd) leaving = dd_and_exists(combined->state_set, combined->allowed, numbering);
    add_signal_predicates(classes, entering, combined->alphabet->inputs);
    add_signal_predicates(classes, entering, combined->alphabet->outputs);
    add_signal_predicates(classes, leaving, combined->alphabet->outputs);
    for (guint i = 0; i < combined->bits->len; i++)
        add_predicate(classes, numbering, combined->state_set, state_bit(combined, i).now);
}

/* Relates each of `states`, the least first, to the `next` number, spelled in `digits`. */
static Bdd numbered(const GArray *digits, guint bits, Bdd state_set, Bdd states, guint *next)
{
    if (states == BDD_FALSE)
        return BDD_FALSE;
    if (state_set == BDD_TRUE)
        return dd_number((const Variable *)digits->data, bits, (*next)++);
    Variable bit = dd_top(state_set);
    g_auto(Bdd) low =
        numbered(digits, bits, dd_high(state_set), branch_on(states, bit, false), next);
    g_auto(Bdd) high =
        numbered(digits, bits, dd_high(state_set), branch_on(states, bit, true), next);
    return dd_ite(dd_literal(bit, true), high, low);
}

/* Extends a numbering of representatives to the states that they stand for. */
static Bdd with_whole_classes(const Automaton *combined, Bdd numbering)
{
    if (representatives(combined) == combined->states)
        return dd_ref(numbering);
    g_auto(Bdd) of_other = exchanged(combined, numbering);
    return dd_and_exists(combined->other_set, equivalence(combined), of_other);
}

/* Adds f's cofactors for the codes that begin with `depth` fixed bits, up to the last class. */
static void add_cofactors(const Classes *classes, Bdd f, guint depth, BddArray *cofactors)
{
    if (depth == classes->bits) {
        bdd_array_add(cofactors, dd_ref(f));
        return;
    }
    for (guint value = 0; value <= 1 && cofactors->len < classes->count; value++) {
        g_auto(Bdd) part = dd_cofactor(f, dd_literal(variable_at(classes->code, depth), value));
        add_cofactors(classes, part, depth + 1, cofactors);
    }
}

/* `sources` relates each class's representative to its number, in the code variables. */
static BddArray *in_each_class(const Classes *classes, const Automaton *combined, Bdd sources,
                               Bdd f)
{
    g_auto(Bdd) by_number = dd_and_exists(combined->state_set, sources, f);
    BddArray *cofactors = bdd_array_new();
    add_cofactors(classes, by_number, 0, cofactors);
    return cofactors;
}

static void add_successors(Classes *classes, const Automaton *combined, Bdd sources, Bdd steps)
{
    g_auto(Bdd) reached = dd_exists(combined->alphabet->letter_set, steps);
    g_autoptr(BddArray) sets = in_each_class(classes, combined, sources, reached);
    for (guint i = 0; i < sets->len; i++)
        g_ptr_array_add(classes->successors, classes_numbers_in(classes, bdd_at(sets, i)));
}

/* The moves of a strategy that passes safe steps, with that and the sparing spelt out. */
static Bdd all_moves(const Strategy *strategy, const Automaton *combined)
{
    g_auto(Bdd) moves = dd_ite(strategy->safe, strategy->alphabet->copying, strategy->moves);
    dd_and_with(&moves, combined->states);
    return sparing_groups(combined, moves);
}

static void add_relations(Classes *classes, const Automaton *combined, Bdd sources, Bdd numbering)
{
    const Strategy *strategy = classes->strategy;
    g_auto(Bdd) moves =
        strategy->passes_safe ? all_moves(strategy, combined) : dd_ref(strategy->moves);
    classes->safe = in_each_class(classes, combined, sources, strategy->safe);
    classes->care = in_each_class(classes, combined, sources,
                                  strategy->passes_safe ? BDD_TRUE : strategy->care);
    classes->moves = in_each_class(classes, combined, sources, moves);
    for (guint i = 0; i < strategy->updates->len; i++)
        g_ptr_array_add(classes->updates,
                        in_each_class(classes, combined, sources, bdd_at(strategy->updates, i)));

    g_autoptr(Substitution) step = strategy_step(strategy, combined);
    g_auto(Bdd) numbers = dd_compose(step, numbering);
    g_auto(Bdd) safe = dd_compose(combined->alphabet->to_shield, combined->allowed);
    dd_and_with(&numbers, safe);
    g_auto(Bdd) next = dd_and_exists(strategy->adopted, strategy->next_states, numbers);
    classes->next = in_each_class(classes, combined, sources, next);
}

static void describe(Classes *classes, const Automaton *combined, Bdd chosen)
{
    g_auto(Bdd) sources =
        numbered(classes->code, classes->bits, combined->state_set, chosen, &(guint){0});
    g_auto(Bdd) targets =
        numbered(classes->target, classes->bits, combined->state_set, chosen, &(guint){0});
    g_auto(Bdd) numbering = with_whole_classes(combined, targets);
    g_auto(Bdd) first = dd_cofactor(numbering, combined->initial);
    g_autoptr(GArray) initial = classes_numbers_in(classes, first);
    classes->initial = initial->len > 0 ? g_array_index(initial, guint, 0) : 0;
    g_auto(Bdd) steps = steps_into(combined, numbering);
    add_relations(classes, combined, sources, numbering);
    add_successors(classes, combined, sources, steps);
    add_predicates(classes, combined, numbering, steps);
}

Classes *classes_new(const Strategy *strategy, const Automaton *combined)
{
    g_auto(Bdd) mode_set = dd_set((const Variable *)strategy->mode->data, strategy->mode->len);
    g_auto(Bdd) chosen = dd_exists(mode_set, strategy->memory);
    dd_and_with(&chosen, representatives(combined));
    double count = dd_sat_count(combined->state_set, chosen);
    if (count < 1 || count > (double)options.most_classes)
        return NULL;
    guint bits = count > 1 ? g_bit_storage((guint)count - 1) : 0;
    g_autoptr(GArray) code = free_root_variables(strategy, bits);
    if (code->len < bits)
        return NULL;

    Classes *classes = g_new(Classes, 1);
    *classes =
        (Classes){strategy,
                  (guint)count,
                  .bits = bits,
                  .code = g_steal_pointer(&code),
                  .target = g_array_new(FALSE, FALSE, sizeof(Variable)),
                  .updates = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                  .successors = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                  .predicates = g_ptr_array_new_with_free_func(g_free)};
    for (guint i = 0; i < bits; i++)
        g_array_append_val(classes->target, (Variable){dd_new_variable()});
    describe(classes, combined, chosen);
    return classes;
}

void classes_free(Classes *classes)
{
    g_array_unref(classes->code);
    g_array_unref(classes->target);
    g_array_unref(classes->safe);
    g_array_unref(classes->care);
    g_array_unref(classes->moves);
    g_array_unref(classes->next);
    g_ptr_array_unref(classes->updates);
    g_ptr_array_unref(classes->successors);
    g_ptr_array_unref(classes->predicates);
    g_free(classes);
}
