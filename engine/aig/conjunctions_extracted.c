/* Greedy extraction of two-literal divisors. Each literal waits in a queue with a bound on how
 * often it shares a conjunction with any one partner. The bounds only fall, so they are renewed
 * lazily. */
#include "aig/conjunctions.h"

#include "aig/copy.h"
#include "support/options.h"

/* A pair becomes a node, numbered after those of the graph. */
typedef struct {
    GPtrArray *conjunctions;
    GArray *pairs;    /* Gate */
    GPtrArray *users; /* by Lit: the conjunctions that have it, as a GPtrArray */
    GArray *tallies;  /* scratch: a guint by Lit, all 0 */
    GPtrArray *queue; /* by bound: a GArray of Lit */
    gint64 steps;     /* that may still be taken */
} Extraction;

#define tally_of(extraction, lit) g_array_index((extraction)->tallies, guint, lit)

static GPtrArray *users_of(Extraction *extraction, Lit lit)
{
    while (extraction->users->len <= lit)
        g_ptr_array_add(extraction->users, g_ptr_array_new());
    g_array_set_size(extraction->tallies, extraction->users->len);
    return extraction->users->pdata[lit];
}

static void enqueue(Extraction *extraction, Lit lit, guint bound)
{
    while (extraction->queue->len <= bound)
        g_ptr_array_add(extraction->queue, lit_array_new());
    g_array_append_val(extraction->queue->pdata[bound], lit);
}

/* Returns how many conjunctions have both. */
static guint find_partner(Extraction *extraction, Lit lit, Lit *partner)
{
    const GPtrArray *users = users_of(extraction, lit);
    guint most = 0;
    for (guint i = 0; i < users->len; i++) {
        const GArray *terms = users->pdata[i];
        for (guint j = 0; j < terms->len; j++)
            if (lit_at(terms, j) != lit && ++tally_of(extraction, lit_at(terms, j)) > most)
                most = tally_of(extraction, *partner = lit_at(terms, j));
        extraction->steps -= terms->len;
    }
    for (guint i = 0; i < users->len; i++) {
        const GArray *terms = users->pdata[i];
        for (guint j = 0; j < terms->len; j++)
            tally_of(extraction, lit_at(terms, j)) = 0;
    }
    return most;
}

static bool remove_term(GArray *terms, Lit lit)
{
    for (guint i = 0; i < terms->len; i++)
        if (lit_at(terms, i) == lit)
            return g_array_remove_index(terms, i);
    return false;
}

static Lit extract(Extraction *extraction, Lit lit, Lit partner)
{
    Lit pair = 2 * (extraction->conjunctions->len + extraction->pairs->len);
    g_array_append_val(extraction->pairs, ((Gate){lit, partner}));
    GPtrArray *users = users_of(extraction, lit);
    for (guint i = users->len; i-- > 0;) {
        GArray *terms = users->pdata[i];
        if (!remove_term(terms, partner))
            continue;
        remove_term(terms, lit);
        g_array_append_val(terms, pair);
        g_ptr_array_remove_index_fast(users, i);
        g_ptr_array_remove_fast(users_of(extraction, partner), terms);
        g_ptr_array_add(users_of(extraction, pair), terms);
    }
    return pair;
}

static void extract_all(Extraction *extraction)
{
    for (guint bound = extraction->queue->len; bound-- > 2;) {
        const GArray *waiting = extraction->queue->pdata[bound];
        for (guint i = 0; i < waiting->len && extraction->steps > 0; i++) {
            Lit lit = lit_at(waiting, i);
            Lit partner = LIT_FALSE;
            guint count = find_partner(extraction, lit, &partner);
            if (count == bound)
                enqueue(extraction, extract(extraction, lit, partner), bound);
            enqueue(extraction, lit, count);
        }
    }
}

static void list_users(Extraction *extraction)
{
    for (guint node = 0; node < extraction->conjunctions->len; node++) {
        GArray *terms = extraction->conjunctions->pdata[node];
        for (guint i = terms ? terms->len : 0; i-- > 0;) {
            GPtrArray *users = users_of(extraction, lit_at(terms, i));
            if (users->len > 0 && users->pdata[users->len - 1] == terms)
                g_array_remove_index(terms, i);
            else
                g_ptr_array_add(users, terms);
        }
    }
    for (Lit lit = 0; lit < extraction->users->len; lit++)
        enqueue(extraction, lit, users_of(extraction, lit)->len);
}

/* Adds a pair's gate when it is first needed; `made` is 0 until then. */
static Lit add_term(const Extraction *extraction, Rebuilding *rebuilding, Lit *made, Lit term)
{
    if (lit_node(term) < extraction->conjunctions->len)
        return image_of(rebuilding->nodes, term);
    guint index = lit_node(term) - extraction->conjunctions->len;
    if (made[index] == 0) {
        Gate pair = g_array_index(extraction->pairs, Gate, index);
        Lit left = add_term(extraction, rebuilding, made, pair.left);
        made[index] =
            aig_and(rebuilding->to, left, add_term(extraction, rebuilding, made, pair.right));
    }
    return made[index];
}

Aig *aig_extracted(const Aig *logic)
{
    g_autoptr(GPtrArray) conjunctions = aig_conjunctions(logic);
    g_autoptr(GArray) pairs = g_array_new(FALSE, FALSE, sizeof(Gate));
    g_autoptr(GPtrArray) users = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    g_autoptr(GArray) tallies = g_array_new(FALSE, TRUE, sizeof(guint));
    g_autoptr(GPtrArray) queue = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
    gint64 steps = options.extraction_steps_per_gate * logic->gates->len;
    Extraction extraction = {conjunctions, pairs, users, tallies, queue, steps};
    list_users(&extraction);
    extract_all(&extraction);

    Rebuilding rebuilding = rebuilding_begin(logic);
    g_autofree Lit *made = g_new0(Lit, pairs->len + 1);
    for (guint node = 0; node < conjunctions->len; node++) {
        GArray *terms = conjunctions->pdata[node];
        if (!terms)
            continue;
        for (guint i = 0; i < terms->len; i++)
            lit_at(terms, i) = add_term(&extraction, &rebuilding, made, lit_at(terms, i));
        rebuilding.nodes[node] = aig_and_all(rebuilding.to, terms);
    }
    return rebuilding_end(&rebuilding);
}
