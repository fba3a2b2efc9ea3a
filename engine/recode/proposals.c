#include "recode/proposals.h"

#include "support/options.h"

struct Proposals {
    const Classes *classes;
    GPtrArray *guesses;    /* Encodings that are still to be proposed */
    GHashTable *encodings; /* all that were proposed, by signature */
    Random random;
};

Proposals *proposals_new(const Classes *classes)
{
    Proposals *proposals = g_new(Proposals, 1);
    *proposals = (Proposals){
        classes,
        encodings_of_chain(classes, (guint)options.chain_codes),
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, (GDestroyNotify)g_array_unref),
        {0}};
    g_ptr_array_add(proposals->guesses, encoding_from_predicates(classes, NULL));
    return proposals;
}

void proposals_free(Proposals *proposals)
{
    g_hash_table_unref(proposals->encodings);
    g_ptr_array_unref(proposals->guesses);
    g_free(proposals);
}

bool has_guesses(const Proposals *proposals)
{
    return proposals->guesses->len > 0;
}

static Encoding *next_encoding(Proposals *proposals, const Encoding *best)
{
    Random *random = &proposals->random;
    if (has_guesses(proposals))
        return g_ptr_array_steal_index(proposals->guesses, 0);
    if (!best)
        return encoding_from_predicates(proposals->classes, random);
    Encoding *varied = encoding_varied(best, random);
    while (random_below(random, 4) == 0) {
        g_autoptr(Encoding) earlier = varied;
        varied = encoding_varied(earlier, random);
    }
    return varied;
}

/* If many codes in a row were all tried before, few others are left. */
const Encoding *propose(Proposals *proposals, const Encoding *best)
{
    for (guint i = 0; i < options.most_codes; i++) {
        g_autoptr(Encoding) encoding = next_encoding(proposals, best);
        guint64 signature = encoding_signature(encoding);
        if (g_hash_table_contains(proposals->encodings, &signature))
            continue;
        g_hash_table_insert(proposals->encodings, g_memdup2(&signature, sizeof signature),
                            encoding);
        return g_steal_pointer(&encoding);
    }
    return NULL;
}
