#include "tlsf/reading.h"

#include <string.h>

struct Watcher {
    const Description *description;
    GPtrArray *factors;
    bool *values; /* of each variable */
};

Outcome read_text(const char *text, Options options)
{
    Outcome outcome = {.description = description_new(), .warnings = g_string_new("")};
    g_autofree char *name = g_strdup(options.parameter);
    g_autoptr(GArray) parameters = g_array_new(FALSE, FALSE, sizeof(Parameter));
    if (name)
        g_array_append_vals(parameters, &(Parameter){.name = name, .value = options.value}, 1);
    Reading reading = {.description = outcome.description,
                       .builder = outcome.description->builder,
                       .warnings = outcome.warnings,
                       .parameters = parameters,
                       .bound = options.bound,
                       .ignore_liveness = options.ignore_liveness};
    dd_begin();
    g_autoptr(Source) source = source_new("t", text, strlen(text), &outcome.error);
    g_assert_nonnull(source);
    bool is_read = read_specification(&reading, source, false, &outcome.error);
    g_assert_true(is_read == (outcome.error == NULL));
    if (is_read)
        outcome.contract = g_ptr_array_index(outcome.description->contracts, 0);
    return outcome;
}

void outcome_clear(Outcome *outcome)
{
    description_free(outcome->description);
    g_string_free(outcome->warnings, TRUE);
    g_clear_error(&outcome->error);
}

Lasso random_lasso(GRand *random, guint signal_count, guint longest)
{
    Lasso lasso = {.length = (guint)g_rand_int_range(random, 1, (int)longest + 1)};
    lasso.loop = (guint)g_rand_int_range(random, 0, (int)lasso.length);
    /* Evenly random letters break most formulas at once. */
    for (guint signal = 0; signal < signal_count; signal++) {
        double chance = 0.05 + 0.45 * g_rand_int_range(random, 0, 3);
        for (guint i = 0; i < lasso.length; i++)
            lasso.letters[i] |= (guint)(g_rand_double(random) < chance) << signal;
    }
    return lasso;
}

Watcher *watcher_new(const Description *description, const GPtrArray *properties)
{
    Watcher *watcher = g_new(Watcher, 1);
    *watcher =
        (Watcher){description, g_ptr_array_new(), g_new0(bool, (gsize)dd_variable_count() + 1)};
    for (guint i = 0; i < properties->len; i++)
        g_ptr_array_extend(watcher->factors, ((BddProperty *)properties->pdata[i])->factors, NULL,
                           NULL);
    return watcher;
}

void watcher_free(Watcher *watcher)
{
    g_ptr_array_unref(watcher->factors);
    g_free(watcher->values);
    g_free(watcher);
}

static bool value_of(const Watcher *watcher, Bdd f)
{
    while (!dd_is_constant(f))
        f = watcher->values[dd_top(f)] ? dd_high(f) : dd_low(f);
    return f == BDD_TRUE;
}

static void set_letter(Watcher *watcher, guint letter)
{
    const GPtrArray *signals = watcher->description->signals;
    for (guint i = 0; i < signals->len; i++, letter >>= 1U) {
        const DeclaredSignal *signal = signals->pdata[i];
        if (signal->variable != NO_VARIABLE)
            watcher->values[signal->variable] = (letter & 1U) != 0;
    }
}

/* A state is a string with a digit for each bit. */
static void set_state(Watcher *watcher, const BddFactor *factor, const char *state)
{
    for (guint i = 0; i < factor->bits->len; i++)
        watcher->values[g_array_index(factor->bits, Variable, i)] = state[i] == '1';
}

static bool factor_allows(Watcher *watcher, const BddFactor *factor, const Lasso *lasso)
{
    g_autoptr(GHashTable) seen_at_loop =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *state = g_strnfill(factor->bits->len, '0');
    set_state(watcher, factor, state);
    g_assert_true(value_of(watcher, factor->initial));
    for (guint position = 0;; position = lasso_next(lasso, position)) {
        if (position == lasso->loop && !g_hash_table_add(seen_at_loop, g_strdup(state)))
            return true;
        set_letter(watcher, lasso->letters[position]);
        g_assert_true(value_of(watcher, factor->states));
        if (!value_of(watcher, factor->allowed))
            return false;
        for (guint i = 0; i < factor->bits->len; i++)
            state[i] = value_of(watcher, bdd_at(factor->next, i)) ? '1' : '0';
        set_state(watcher, factor, state);
    }
}

bool watcher_allows(Watcher *watcher, const Lasso *lasso)
{
    for (guint i = 0; i < watcher->factors->len; i++)
        if (!factor_allows(watcher, watcher->factors->pdata[i], lasso))
            return false;
    return true;
}
