/* For each subformula and each of a few families of traces, a condition on the three letters under
 * which it surely holds of the whole family. That takes gates linear in the formula. */
#include "ltl/witness.h"

#include "aig/sat.h"
#include "support/options.h"

typedef enum {
    ON_U_V_FOR_EVER, /* u v^ω */
    ON_V_FOR_EVER,   /* v^ω */
    ON_U_V_W,        /* u v^n w^ω, for every n > 0 */
    ON_V_W,          /* v^n w^ω, likewise */
    ON_W_FOR_EVER,   /* w^ω */
    FAMILY_COUNT,
} TraceFamily;

enum {
    LETTER_COUNT = 3
};

/* The first letter of a family's traces, and the two families that their rests lie in. */
static const struct {
    guint letter;
    TraceFamily rests[2];
} families[FAMILY_COUNT] = {
    [ON_U_V_FOR_EVER] = {0, {ON_V_FOR_EVER, ON_V_FOR_EVER}},
    [ON_V_FOR_EVER] = {1, {ON_V_FOR_EVER, ON_V_FOR_EVER}},
    [ON_U_V_W] = {0, {ON_V_W, ON_V_W}},
    [ON_V_W] = {1, {ON_V_W, ON_W_FOR_EVER}},
    [ON_W_FOR_EVER] = {2, {ON_W_FOR_EVER, ON_W_FOR_EVER}},
};

typedef struct {
    Aig *aig;
    GHashTable *first_input;         /* DeclaredSignal -> the first of its inputs of `aig` */
    GHashTable *known[FAMILY_COUNT]; /* Formula -> Lit */
} Witnessing;

static Lit surely(Witnessing *witnessing, const Formula *f, TraceFamily family);

/* f holds from the second step. Where a family is its own rest, induction on n grants that. */
static Lit surely_later(Witnessing *witnessing, const Formula *f, TraceFamily family, bool inducts)
{
    Lit later = LIT_TRUE;
    for (guint i = 0; i < 2; i++)
        if (!inducts || families[family].rests[i] != family)
            later =
                aig_and(witnessing->aig, later, surely(witnessing, f, families[family].rests[i]));
    return later;
}

static Lit surely_both(Witnessing *witnessing, const Formula *a, const Formula *b,
                       TraceFamily family)
{
    Lit left = surely(witnessing, a, family);
    return aig_and(witnessing->aig, left, surely(witnessing, b, family));
}

static Lit surely_temporal(Witnessing *witnessing, const Formula *f, TraceFamily family)
{
    Aig *aig = witnessing->aig;
    if (is_next(f))
        return surely_later(witnessing, f->right, family, false);
    Lit now = surely(witnessing, f->right, family);
    if (family == ON_V_FOR_EVER || family == ON_W_FOR_EVER)
        return now;
    if (f->kind == FORMULA_WITHIN)
        return aig_or(aig, now, surely_later(witnessing, f->right, family, false));
    Lit later = surely_later(witnessing, f, family, true);
    Lit left = f->left ? surely(witnessing, f->left, family) : LIT_FALSE;
    return f->kind == FORMULA_UNTIL ? aig_or(aig, now, aig_and(aig, left, later))
                                    : aig_and(aig, now, aig_or(aig, left, later));
}

static Lit condition_for(Witnessing *witnessing, const Formula *f, TraceFamily family)
{
    Aig *aig = witnessing->aig;
    if (f->signal) {
        guint first = GPOINTER_TO_UINT(g_hash_table_lookup(witnessing->first_input, f->signal));
        return aig_input(aig, first + families[family].letter) ^ is_negated(f);
    }
    if (!f->right)
        return f->kind == FORMULA_TRUE ? LIT_TRUE : LIT_FALSE;
    if (f->kind >= FORMULA_NEXT)
        return surely_temporal(witnessing, f, family);
    if (f->kind == FORMULA_AND)
        return surely_both(witnessing, f->left, f->right, family);
    if (f->kind == FORMULA_OR) {
        Lit left = surely(witnessing, f->left, family);
        return aig_or(aig, left, surely(witnessing, f->right, family));
    }
    const Formula *right = f->kind == FORMULA_SAME ? f->right : f->right->negation;
    Lit both = surely_both(witnessing, f->left, right, family);
    return aig_or(aig, both, surely_both(witnessing, f->left->negation, right->negation, family));
}

static Lit surely(Witnessing *witnessing, const Formula *f, TraceFamily family)
{
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(witnessing->known[family], f, NULL, &known))
        return GPOINTER_TO_UINT(known);
    Lit lit = condition_for(witnessing, f, family);
    g_hash_table_insert(witnessing->known[family], (gpointer)f, GUINT_TO_POINTER(lit));
    return lit;
}

bool has_liveness_witness(const Formula *f)
{
    g_autoptr(GPtrArray) signals = ltl_signals(f);
    g_autoptr(Aig) aig = aig_new(LETTER_COUNT * signals->len, 0);
    g_autoptr(GHashTable) first_input = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < signals->len; i++)
        g_hash_table_insert(first_input, signals->pdata[i], GUINT_TO_POINTER(LETTER_COUNT * i));
    Witnessing witnessing = {.aig = aig, .first_input = first_input};
    for (TraceFamily family = 0; family < FAMILY_COUNT; family++)
        witnessing.known[family] = g_hash_table_new(NULL, NULL);
    Lit is_mendable = surely(&witnessing, f, ON_U_V_W);
    Lit is_witness = aig_and(aig, is_mendable, surely(&witnessing, f->negation, ON_U_V_FOR_EVER));
    for (TraceFamily family = 0; family < FAMILY_COUNT; family++)
        g_hash_table_unref(witnessing.known[family]);
    g_autoptr(Sat) sat = sat_new(aig);
    return sat_solve(sat, &is_witness, 1, (int)options.conflicts_per_proof) == SAT_SATISFIABLE;
}
