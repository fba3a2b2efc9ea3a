#include "recode/recoded.h"

#include "aig/builder.h"
#include "support/attempt.h"

/* The function that is, at each code from `first` with `depth` bits fixed, that of its class. */
static Bdd by_code(const Classes *classes, const Encoding *encoding, const BddArray *functions,
                   guint depth, guint first)
{
    if (depth == classes->bits) {
        guint number = class_at(encoding, first);
        return number == NO_CLASS ? BDD_FALSE : dd_ref(bdd_at(functions, number));
    }
    guint half = encoding->len >> (depth + 1);
    g_auto(Bdd) low = by_code(classes, encoding, functions, depth + 1, first);
    g_auto(Bdd) high = by_code(classes, encoding, functions, depth + 1, first + half);
    return dd_ite(dd_literal(variable_at(classes->code, depth), true), high, low);
}

/* Turns a class's number, in the target variables, into any of its codes. */
typedef struct {
    const Classes *classes;
    BddArray *codes;   /* for each class */
    GHashTable *known; /* Bdd -> Bdd */
    BddArray *held;
} Recoding;

/* Borrowed from the recoding. */
static Bdd recoded(Recoding *recoding, Bdd steps)
{
    if (steps == BDD_FALSE || attempt_is_spent())
        return steps;
    Bdd result = GPOINTER_TO_INT(g_hash_table_lookup(recoding->known, GINT_TO_POINTER(steps)));
    if (result == BDD_FALSE) {
        if (steps == BDD_TRUE || dd_top(steps) >= variable_at(recoding->classes->target, 0)) {
            g_autoptr(GArray) numbers = classes_numbers_in(recoding->classes, steps);
            for (guint i = 0; i < numbers->len; i++)
                dd_or_with(&result, bdd_at(recoding->codes, g_array_index(numbers, guint, i)));
        } else {
            Bdd low = recoded(recoding, dd_low(steps));
            Bdd high = recoded(recoding, dd_high(steps));
            result = dd_ite(dd_literal(dd_top(steps), true), high, low);
        }
        bdd_array_add(recoding->held, result);
        g_hash_table_insert(recoding->known, GINT_TO_POINTER(steps), GINT_TO_POINTER(result));
    }
    return result;
}

static Bdd encoded_steps(const Classes *classes, const Encoding *encoding)
{
    g_autoptr(BddArray) codes = g_array_set_size(bdd_array_new(), classes->count);
    for (guint code = 0; code < encoding->len; code++) {
        if (class_at(encoding, code) == NO_CLASS)
            continue;
        g_auto(Bdd) cube = dd_number((const Variable *)classes->target->data, classes->bits, code);
        dd_or_with(&bdd_at(codes, class_at(encoding, code)), cube);
    }
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    g_autoptr(BddArray) held = bdd_array_new();
    g_auto(Bdd) steps = by_code(classes, encoding, classes->next, 0, 0);
    return dd_ref(recoded(&(Recoding){classes, codes, known, held}, steps));
}

/* With some bits negated, so that the initial class has the code 0. */
static Encoding *starting_at_zero(const Classes *classes, const Encoding *encoding)
{
    guint initial = 0;
    while (class_at(encoding, initial) != classes->initial)
        initial++;
    Encoding *shifted = encoding_new(classes->bits);
    for (guint code = 0; code < encoding->len; code++)
        class_at(shifted, code ^ initial) = class_at(encoding, code);
    return shifted;
}

/* A monitor with a latch for each bit of the code, and as yet no gates. */
static Strategy *strategy_on_code(const Classes *classes)
{
    const Strategy *old = classes->strategy;
    guint signals = old->monitor->input_count;
    Strategy *strategy =
        strategy_new(old->alphabet, aig_new_named(old->monitor->input_names, classes->bits));
    g_array_append_vals(strategy->variables, old->variables->data, 1 + signals);
    g_array_append_vals(strategy->variables, classes->code->data, classes->bits);
    for (guint i = 0; i < classes->bits; i++)
        g_array_append_val(strategy->bits, ((StateBit){.now = variable_at(classes->code, i),
                                                       .after = variable_at(classes->target, i)}));
    strategy->adopted = dd_set((const Variable *)classes->target->data, classes->bits);
    g_array_append_vals(strategy->mode, old->mode->data, old->mode->len);
    g_array_append_vals(strategy->next_mode, old->next_mode->data, old->next_mode->len);
    return strategy;
}

static Lit safety_gates(const Strategy *strategy)
{
    g_autoptr(Builder) builder = builder_new(strategy->monitor);
    for (guint node = strategy->variables->len; node-- > 1;)
        builder_bind(builder, variable_at(strategy->variables, node), 2 * node);
    g_auto(Bdd) mode_set = dd_set((const Variable *)strategy->mode->data, strategy->mode->len);
    g_auto(Bdd) unsafe = dd_exists(mode_set, strategy->memory);
    dd_and_not_with(&unsafe, strategy->safe);
    return builder_gates(builder, strategy->safe, unsafe);
}

Strategy *recoded_strategy(const Classes *classes, const Encoding *encoding)
{
    g_autoptr(Encoding) codes = starting_at_zero(classes, encoding);
    Strategy *strategy = strategy_on_code(classes);
    strategy->care = by_code(classes, codes, classes->care, 0, 0);
    strategy->memory = dd_exists(strategy->alphabet->letter_set, strategy->care);
    strategy->moves = by_code(classes, codes, classes->moves, 0, 0);
    for (guint i = 0; i < classes->updates->len; i++)
        bdd_array_add(strategy->updates, by_code(classes, codes, classes->updates->pdata[i], 0, 0));
    if (classes->bits > 0)
        strategy->next_states = encoded_steps(classes, codes);
    strategy->safe = by_code(classes, codes, classes->safe, 0, 0);
    strategy->is_safe = safety_gates(strategy);
    return strategy;
}
