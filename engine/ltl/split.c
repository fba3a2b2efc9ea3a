#include "ltl/split.h"

#include "support/disjoint_sets.h"
#include "support/limits.h"
#include "support/options.h"

/* The operators around a subformula, from the inside out. Each distributes over a conjunction. */
typedef struct Context Context;
struct Context {
    const Formula *around;
    bool is_left;
    const Context *outer;
};

typedef struct {
    Formulas *formulas;
    GPtrArray *pieces;
    GHashTable *seen;
    guint steps;
    gint64 most_steps;
    gint64 widest_unsplit;
    bool keeps_obligations;
} Splitting;

static void add_piece(Splitting *splitting, const Formula *f, const Context *context)
{
    for (; context; context = context->outer, splitting->steps++) {
        const Formula *around = context->around;
        f = context->is_left ? ltl_like(splitting->formulas, around, f, around->right)
                             : ltl_like(splitting->formulas, around, around->left, f);
    }
    while (is_globally(f) && is_globally(f->right))
        f = f->right;
    if (f->kind != FORMULA_TRUE && g_hash_table_add(splitting->seen, (gpointer)f))
        g_ptr_array_add(splitting->pieces, (gpointer)f);
}

static bool is_bounded(const Formula *f)
{
    return f->is_plainly_safe && f->negation->is_plainly_safe;
}

/* Whether each piece of `other` can afford its own copy of `side`. */
static bool is_cheap_beside(const Splitting *splitting, const Formula *side, const Formula *other)
{
    if (side->is_boolean && !other->is_boolean)
        return true;
    if (splitting->keeps_obligations && !side->is_boolean)
        return false;
    return is_bounded(side) && options.split_size_ratio * side->size <= other->size;
}

static bool distributes_right(const Splitting *splitting, const Formula *f)
{
    if (f->kind == FORMULA_RELEASE && splitting->keeps_obligations)
        return is_globally(f);
    if (f->kind == FORMULA_OR || f->kind == FORMULA_RELEASE)
        return is_cheap_beside(splitting, f->left, f->right);
    return is_next(f) || f->kind == FORMULA_THROUGHOUT;
}

static void split(Splitting *splitting, const Formula *f, const Context *context);

static void split_conjunction(Splitting *splitting, const Formula *f, const Context *context)
{
    const Formula *sides[] = {f->left, f->right};
    for (gsize i = 0; i < G_N_ELEMENTS(sides); i++) {
        /* A wide Boolean conjunction comes apart entirely, which shows what belongs together. */
        if (f->is_boolean && sides[i]->kind == FORMULA_AND &&
            ++splitting->steps < splitting->most_steps)
            split_conjunction(splitting, sides[i], context);
        else
            split(splitting, sides[i], context);
    }
}

static void split(Splitting *splitting, const Formula *f, const Context *context)
{
    bool is_open = ++splitting->steps < splitting->most_steps &&
                   (!f->is_boolean || f->size > splitting->widest_unsplit);
    if (is_open && f->kind == FORMULA_AND) {
        split_conjunction(splitting, f, context);
    } else if (is_open && distributes_right(splitting, f)) {
        split(splitting, f->right, &(Context){f, false, context});
    } else if (is_open && f->kind == FORMULA_OR && is_cheap_beside(splitting, f->right, f->left)) {
        split(splitting, f->left, &(Context){f, true, context});
    } else {
        add_piece(splitting, f, context);
    }
}

static GPtrArray *pieces_of(Splitting splitting, const Formula *f)
{
    g_autoptr(GHashTable) seen = splitting.seen = g_hash_table_new(NULL, NULL);
    splitting.pieces = g_ptr_array_new();
    split(&splitting, f, NULL);
    return splitting.pieces;
}

GPtrArray *split_into_pieces(Formulas *formulas, const Formula *f)
{
    return pieces_of((Splitting){formulas, .most_steps = options.most_splitting_steps,
                                 .widest_unsplit = options.widest_unsplit},
                     f);
}

GPtrArray *split_into_obligations(Formulas *formulas, const Formula *f)
{
    gint64 widest = f->is_plainly_safe ? options.widest_unsplit : LARGEST_FORMULA_SIZE;
    return pieces_of((Splitting){formulas, .most_steps = MAX_TLSF_FORMULAS,
                                 .widest_unsplit = widest, .keeps_obligations = true},
                     f);
}

/* The negations of f's disjuncts, where there are several and it pays to tell them apart. */
static GPtrArray *alternatives_of(Formulas *formulas, const Formula *f)
{
    if (is_bounded(f))
        return NULL;
    g_autoptr(GPtrArray) pieces = split_into_pieces(formulas, f->negation);
    return pieces->len > 1 && pieces->len <= options.most_cases ? g_steal_pointer(&pieces) : NULL;
}

static int compare_sizes(const Formula *const *a, const Formula *const *b)
{
    return (int)(*a)->size - (int)(*b)->size;
}

/* Only the largest disjunction among the pieces of f is multiplied out. */
static void add_cases(Formulas *formulas, const Formula *given, const Formula *f, GPtrArray *cases)
{
    g_autoptr(GPtrArray) pieces = split_into_pieces(formulas, f);
    g_autoptr(GPtrArray) alternatives = NULL;
    guint chosen = 0;
    for (guint i = 0; i < pieces->len && cases->len < options.most_cases; i++) {
        const Formula *piece = pieces->pdata[i];
        if (alternatives && piece->size <= ((const Formula *)pieces->pdata[chosen])->size)
            continue;
        GPtrArray *found = alternatives_of(formulas, piece);
        if (found) {
            g_clear_pointer(&alternatives, g_ptr_array_unref);
            alternatives = found;
            chosen = i;
        }
    }
    if (!alternatives) {
        g_ptr_array_add(cases, (gpointer)ltl_and(formulas, given, f));
        return;
    }
    g_ptr_array_remove_index(pieces, chosen);
    given = ltl_and(formulas, given, ltl_all(formulas, pieces));
    for (guint i = 0; i < alternatives->len; i++)
        add_cases(formulas, given, ((const Formula *)alternatives->pdata[i])->negation, cases);
}

GPtrArray *split_into_cases(Formulas *formulas, const Formula *f)
{
    GPtrArray *cases = g_ptr_array_new();
    add_cases(formulas, ltl_constant(formulas, true), f, cases);
    g_ptr_array_sort(cases, (GCompareFunc)compare_sizes);
    return cases;
}

GPtrArray *independent_groups(const GPtrArray *pieces)
{
    g_autoptr(DisjointSets) sets = disjoint_sets_new(pieces->len);
    for (guint piece = 0; piece < pieces->len; piece++) {
        g_autoptr(GPtrArray) signals = ltl_signals(pieces->pdata[piece]);
        for (guint i = 0; i < signals->len; i++)
            disjoint_sets_use(sets, piece, signals->pdata[i]);
    }
    GPtrArray *groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (guint piece = 0; piece < pieces->len; piece++) {
        guint group = disjoint_sets_class(sets, piece);
        if (group == groups->len)
            g_ptr_array_add(groups, g_ptr_array_new());
        g_ptr_array_add(groups->pdata[group], pieces->pdata[piece]);
    }
    return groups;
}

GPtrArray *plainly_safe_ones(const GPtrArray *pieces)
{
    GPtrArray *plain = g_ptr_array_new();
    for (guint i = 0; i < pieces->len; i++)
        if (((const Formula *)pieces->pdata[i])->is_plainly_safe)
            g_ptr_array_add(plain, pieces->pdata[i]);
    return plain;
}
