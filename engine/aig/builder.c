#include "aig/builder.h"

#include "aig/cover.h"

enum {
    MOST_PRODUCTS = 600,
    /* Below this size a diagram's nodes are tested for implications, which is quadratic. */
    SMALL_DIAGRAM = 2000,
};

struct Builder {
    Aig *aig;
    GArray *variables;      /* Variable, in the order of binding */
    Lit *lits;              /* by Variable */
    GHashTable *diagrams;   /* Bdd -> Lit */
    BddArray *held;         /* keeps those keys alive */
    GHashTable *used_gates; /* the nodes that earlier functions have paid for */
};

typedef struct {
    Lit lit;
    Bdd function;
    guint cost;
} Form;

Builder *builder_new(Aig *aig)
{
    Builder *builder = g_new(Builder, 1);
    builder->aig = aig;
    builder->variables = g_array_new(FALSE, FALSE, sizeof(Variable));
    builder->lits = g_new0(Lit, (gsize)variable_count());
    builder->diagrams = g_hash_table_new(NULL, NULL);
    builder->held = bdd_array_new();
    builder->used_gates = g_hash_table_new(NULL, NULL);
    return builder;
}

void builder_free(Builder *builder)
{
    g_array_unref(builder->variables);
    g_free(builder->lits);
    g_hash_table_unref(builder->diagrams);
    g_array_unref(builder->held);
    g_hash_table_unref(builder->used_gates);
    g_free(builder);
}

void builder_bind(Builder *builder, Variable variable, Lit lit)
{
    g_array_append_val(builder->variables, variable);
    builder->lits[variable] = lit;
}

/* Drops each of the variables, first to last, that is not needed to tell `on` from `off`. */
static void drop_needless(const Variable *variables, guint count, Bdd *on, Bdd *off)
{
    if (count == 0)
        return;
    g_auto(Bdd) set = variable_set(variables, count);
    g_auto(Bdd) wider = exists(set, *on);
    if (!overlap(wider, *off)) {
        assign(on, take(&wider));
        assign(off, exists(set, *off));
    } else if (count > 1) {
        drop_needless(variables, count / 2, on, off);
        drop_needless(variables + count / 2, count - count / 2, on, off);
    }
}

/* The variables that either function reads, from the top. */
static GArray *joint_support(Bdd f, Bdd g)
{
    g_autoptr(GArray) all = support_of(f);
    g_autoptr(GArray) more = support_of(g);
    g_array_append_vals(all, more->data, more->len);
    g_auto(Bdd) set = variable_set((const Variable *)all->data, all->len);
    return support_of(set);
}

/* Adds to `found` the gates under `lit` that are not paid for. */
static void collect_new_gates(const Builder *builder, Lit lit, GHashTable *found)
{
    guint first = lit_node(aig_gate(builder->aig, 0));
    g_autoptr(GArray) stack = g_array_new(FALSE, FALSE, sizeof(Lit));
    g_array_append_val(stack, lit);
    while (stack->len > 0) {
        guint node = lit_node(g_array_index(stack, Lit, stack->len - 1));
        g_array_set_size(stack, stack->len - 1);
        if (node < first || g_hash_table_contains(builder->used_gates, GUINT_TO_POINTER(node)) ||
            !g_hash_table_add(found, GUINT_TO_POINTER(node)))
            continue;
        Gate gate = g_array_index(builder->aig->gates, Gate, node - first);
        g_array_append_val(stack, gate.left);
        g_array_append_val(stack, gate.right);
    }
}

static void consider(const Builder *builder, Form *best, Lit lit, Bdd function)
{
    g_autoptr(GHashTable) gates = g_hash_table_new(NULL, NULL);
    collect_new_gates(builder, lit, gates);
    if (g_hash_table_size(gates) >= best->cost)
        return;
    best->lit = lit;
    best->cost = g_hash_table_size(gates);
    assign(&best->function, keep(function));
}

/* One multiplexer for each node of f. Its negation comes along so that the two share gates. */
static Lit add_diagram(Builder *builder, Bdd f, Bdd not_f, bool small)
{
    if (is_constant(f))
        return f == BDD_TRUE ? LIT_TRUE : LIT_FALSE;
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(builder->diagrams, GINT_TO_POINTER(f), NULL, &known))
        return GPOINTER_TO_UINT(known);
    Aig *aig = builder->aig;
    Lit test = builder->lits[top_variable(f)];
    Lit low = add_diagram(builder, low_branch(f), low_branch(not_f), small);
    Lit high = add_diagram(builder, high_branch(f), high_branch(not_f), small);
    Lit lit = LIT_FALSE;
    if (small && !overlap(low_branch(f), high_branch(not_f)))
        lit = aig_or(aig, low, aig_and(aig, test, high));
    else if (small && !overlap(high_branch(f), low_branch(not_f)))
        lit = aig_or(aig, high, aig_and(aig, lit_not(test), low));
    else
        lit = aig_mux(aig, test, high, low);
    g_hash_table_insert(builder->diagrams, GINT_TO_POINTER(f), GUINT_TO_POINTER(lit));
    g_hash_table_insert(builder->diagrams, GINT_TO_POINTER(not_f), GUINT_TO_POINTER(lit_not(lit)));
    return lit;
}

static void try_diagram(Builder *builder, Bdd on, Bdd off, Form *best)
{
    g_auto(Bdd) care = either(on, off);
    Bdd f = simplified(on, care);
    Bdd not_f = negation(f);
    bdd_array_add(builder->held, f);
    bdd_array_add(builder->held, not_f);
    consider(builder, best, add_diagram(builder, f, not_f, node_count(f) < SMALL_DIAGRAM), f);
}

static void try_covers(Builder *builder, Bdd on, Bdd off, Form *best)
{
    g_autoptr(GArray) support = joint_support(on, off);
    if (support->len > COVER_VARIABLES)
        return;
    Lit leaves[COVER_VARIABLES];
    for (guint i = 0; i < support->len; i++)
        leaves[i] = builder->lits[g_array_index(support, Variable, i)];
    for (guint negated = 0; negated <= 1 && best->cost > 0; negated++) {
        guint limit = MIN(2 * best->cost + 2, MOST_PRODUCTS);
        g_auto(Bdd) sum = BDD_FALSE;
        g_autoptr(GArray) cover =
            irredundant_cover(negated ? off : on, negated ? on : off, support, limit, &sum);
        if (!cover)
            continue;
        if (negated)
            assign(&sum, negation(sum));
        consider(builder, best, aig_factor(builder->aig, cover, leaves) ^ negated, sum);
    }
}

Lit builder_add(Builder *builder, Bdd on, Bdd off, Bdd *function)
{
    g_auto(Bdd) wide_on = keep(on);
    g_auto(Bdd) wide_off = keep(off);
    drop_needless((const Variable *)builder->variables->data, builder->variables->len, &wide_on,
                  &wide_off);
    Form best = {LIT_FALSE, BDD_FALSE, G_MAXUINT};
    try_diagram(builder, wide_on, wide_off, &best);
    try_covers(builder, wide_on, wide_off, &best);
    collect_new_gates(builder, best.lit, builder->used_gates);
    assign(function, best.function);
    return best.lit;
}
