#include "circuit/proposals.h"

#include "support/heuristics.h"

struct Proposals {
    Machine *own;
    Machine *reduced;      /* until it is proposed */
    Classes *classes;      /* NULL if there are too many */
    GQueue guesses;        /* Encodings, to be tried before any random one */
    GHashTable *encodings; /* all that were proposed, by signature */
    Random random;
};

static void add_guesses(Proposals *proposals)
{
    g_autoptr(GPtrArray) chains = encodings_of_chain(proposals->classes, CHAIN_ENCODINGS);
    for (guint i = 0; i < chains->len; i++)
        g_queue_push_tail(&proposals->guesses, g_array_ref(chains->pdata[i]));
    g_queue_push_nth(&proposals->guesses, encoding_from_predicates(proposals->classes, NULL),
                     CHAIN_ENCODINGS / 2);
    g_autoptr(Encoding) wide = encoding_of_predicates_alone(proposals->classes);
    if (wide && encoding_bits(wide) > proposals->classes->bits &&
        encoding_bits(wide) < proposals->reduced->updates->len)
        g_queue_push_nth(&proposals->guesses, g_steal_pointer(&wide),
                         (gint)MIN(chains->len, CHAIN_ENCODINGS / 2));
}

Proposals *proposals_new(const Strategy *strategy)
{
    Proposals *proposals = g_new0(Proposals, 1);
    proposals->own = machine_new(strategy);
    proposals->reduced = machine_reduced(proposals->own, strategy);
    proposals->classes = classes_new(strategy, proposals->own);
    if (proposals->classes)
        add_guesses(proposals);
    proposals->encodings =
        g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, (GDestroyNotify)g_array_unref);
    return proposals;
}

void proposals_free(Proposals *proposals)
{
    g_hash_table_unref(proposals->encodings);
    g_queue_clear_full(&proposals->guesses, (GDestroyNotify)g_array_unref);
    g_clear_pointer(&proposals->classes, classes_free);
    g_clear_pointer(&proposals->reduced, machine_free);
    machine_free(proposals->own);
    g_free(proposals);
}

guint proposals_least_latches(const Proposals *proposals)
{
    const Machine *own = proposals->own;
    bool has_mode = own->choice_count > own->alphabet->outputs->len;
    return proposals->classes && !has_mode ? proposals->classes->bits : G_MAXUINT;
}

static Encoding *next_encoding(Proposals *proposals, const Encoding *best)
{
    Random *random = &proposals->random;
    if (!g_queue_is_empty(&proposals->guesses))
        return g_queue_pop_head(&proposals->guesses);
    if (!best)
        return encoding_from_predicates(proposals->classes, random);
    Encoding *varied = encoding_varied(best, random);
    while (random_below(random, 4) == 0) {
        g_autoptr(Encoding) earlier = varied;
        varied = encoding_varied(earlier, random);
    }
    return varied;
}

static const Encoding *new_encoding(Proposals *proposals, const Encoding *best)
{
    for (guint i = 0; i < ENCODING_ATTEMPTS; i++) {
        g_autoptr(Encoding) encoding = next_encoding(proposals, best);
        guint64 signature = encoding_signature(encoding);
        if (g_hash_table_contains(proposals->encodings, &signature))
            continue;
        g_hash_table_insert(proposals->encodings, g_memdup2(&signature, sizeof signature),
                            encoding);
        return g_array_ref(encoding);
    }
    return NULL;
}

/* The automaton's bits come second, or first if they are as few as can be and no chain. */
static bool own_bits_are_due(const Proposals *proposals)
{
    if (!proposals->classes || g_hash_table_size(proposals->encodings) > 0)
        return true;
    return proposals->reduced->updates->len == proposals->classes->bits &&
           proposals->guesses.length == 1;
}

Machine *propose(Proposals *proposals, const Encoding *best, const Encoding **encoding)
{
    *encoding = NULL;
    if (proposals->reduced && own_bits_are_due(proposals))
        return g_steal_pointer(&proposals->reduced);
    if (proposals->classes)
        *encoding = new_encoding(proposals, best);
    return *encoding ? encoded_machine(proposals->classes, *encoding) : NULL;
}
