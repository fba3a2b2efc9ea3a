#include "tlsf/reading.h"

#include <string.h>

ReadFile *read_text(const char *text, ReadOptions options)
{
    return read_file("t", text, strlen(text), options);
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

static bool passes(const ReadFile *file, const Lasso *lasso, bool of_assumptions)
{
    g_autoptr(Watcher) watcher = watcher_new(file);
    g_autoptr(GHashTable) seen_at_loop =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (guint position = 0;; position = lasso_next(lasso, position)) {
        if (position == lasso->loop && !g_hash_table_add(seen_at_loop, g_strdup(watcher->state)))
            return true;
        bool holds = watcher_step(watcher, lasso->letters[position]);
        if (of_assumptions ? watcher->is_released : !holds)
            return false;
    }
}

bool allows_lasso(const ReadFile *file, const Lasso *lasso)
{
    return passes(file, lasso, false);
}

bool lasso_keeps_assumptions(const ReadFile *file, const Lasso *lasso)
{
    return passes(file, lasso, true);
}
