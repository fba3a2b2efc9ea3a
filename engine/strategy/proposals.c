#include "strategy/proposals.h"

enum {
    MOST_CLASSES = 4200,
    CHAIN_ENCODINGS = 6,
    ATTEMPTS_AT_NEWS = 30,
};

struct Proposals {
    const Strategy *strategy;
    Machine *own;
    Classes *classes; /* NULL if there are too many */
    GPtrArray *chains;
    GHashTable *encodings; /* all that were proposed, by signature */
    guint turn;
    Random random;
};

Proposals *proposals_new(const Strategy *strategy)
{
    Proposals *proposals = g_new0(Proposals, 1);
    proposals->strategy = strategy;
    proposals->own = machine_new(strategy);
    proposals->classes = classes_new(strategy, proposals->own, MOST_CLASSES);
    if (proposals->classes)
        proposals->chains = encodings_of_chain(proposals->classes, CHAIN_ENCODINGS);
    proposals->encodings =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, (GDestroyNotify)g_array_unref);
    return proposals;
}

void proposals_free(Proposals *proposals)
{
    g_hash_table_unref(proposals->encodings);
    g_clear_pointer(&proposals->chains, g_ptr_array_unref);
    g_clear_pointer(&proposals->classes, classes_free);
    machine_free(proposals->own);
    g_free(proposals);
}

guint proposals_least_latches(const Proposals *proposals)
{
    bool is_known = proposals->classes && proposals->strategy->mode->len == 0;
    return is_known ? proposals->classes->bits : G_MAXUINT;
}

static Encoding *think_of_encoding(Proposals *proposals, const Encoding *favourite)
{
    guint tried = g_hash_table_size(proposals->encodings);
    if (proposals->chains->len > 0 && tried != 1 && (tried < 4 || tried % 2 == 0))
        return g_ptr_array_steal_index(proposals->chains, 0);
    if (tried <= 1 && proposals->turn <= 3)
        return encoding_from_facts(proposals->classes, NULL);
    if (!favourite || random_below(&proposals->random, 100) < 30)
        return encoding_from_facts(proposals->classes, &proposals->random);
    Encoding *varied = encoding_varied(proposals->classes, favourite, &proposals->random);
    while (random_below(&proposals->random, 4) == 0) {
        g_autoptr(Encoding) earlier = varied;
        varied = encoding_varied(proposals->classes, earlier, &proposals->random);
    }
    return varied;
}

static const Encoding *new_encoding(Proposals *proposals, const Encoding *favourite)
{
    for (guint i = 0; i < ATTEMPTS_AT_NEWS; i++, proposals->turn++) {
        g_autoptr(Encoding) encoding = think_of_encoding(proposals, favourite);
        guint64 signature = encoding_signature(proposals->classes, encoding);
        if (g_hash_table_contains(proposals->encodings, &signature))
            continue;
        g_hash_table_insert(proposals->encodings, g_memdup2(&signature, sizeof signature),
                            encoding);
        return g_array_ref(encoding);
    }
    return NULL;
}

Machine *propose(Proposals *proposals, const Encoding *favourite, const Encoding **encoding)
{
    proposals->turn++;
    *encoding = NULL;
    if (proposals->turn == (proposals->classes ? 2 : 1))
        return machine_reduced(proposals->own, proposals->strategy);
    if (proposals->classes)
        *encoding = new_encoding(proposals, favourite);
    return *encoding ? encoded_machine(proposals->classes, *encoding) : NULL;
}
