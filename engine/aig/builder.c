/* Builds each function in several forms, and returns the one that needs the fewest new gates. */
#include "aig/builder.h"

#include "aig/cover.h"
#include "aig/diagram.h"
#include "support/attempt.h"
#include "support/options.h"

struct Builder {
    Aig *aig;
    GArray *variables; /* Variable, in the order of binding */
    Built offer;
    Variable for_offer;     /* stands for it in a BDD */
    GArray *lits;           /* Lit, by Variable */
    GHashTable *kept_gates; /* nodes */
    guint first_new;        /* the first node that the present function made */
};

typedef struct {
    Built built;
    guint cost;
} Form;

Builder *builder_new(Aig *aig)
{
    Builder *builder = g_new0(Builder, 1);
    builder->aig = aig;
    builder->variables = g_array_new(FALSE, FALSE, sizeof(Variable));

    builder->lits = g_array_new(FALSE, TRUE, sizeof(Lit));
    builder->kept_gates = g_hash_table_new(NULL, NULL);
    return builder;
}

void builder_free(Builder *builder)
{
    g_array_unref(builder->variables);
    g_array_unref(builder->lits);
    g_hash_table_unref(builder->kept_gates);
    g_free(builder);
}

Aig *builder_graph(const Builder *builder)
{
    return builder->aig;
}

static void set_lit(Builder *builder, Variable variable, Lit lit)
{
    g_array_set_size(builder->lits, (guint)dd_variable_count());
    lit_at(builder->lits, variable) = lit;
}

void builder_bind(Builder *builder, Variable variable, Lit lit)
{
    g_array_append_val(builder->variables, variable);
    set_lit(builder, variable, lit);
}

/* Adds to `found` the gates under `lit` that are not kept, and returns their cost. */
static guint collect_gates(const Builder *builder, Lit lit, GHashTable *found)
{
    guint first = leaf_count(builder->aig);
    guint cost = 0;
    g_autoptr(GArray) stack = lit_array_new();
    g_array_append_val(stack, lit);
    while (stack->len > 0) {
        guint node = lit_node(lit_at(stack, stack->len - 1));
        g_array_set_size(stack, stack->len - 1);
        if (node < first || g_hash_table_contains(builder->kept_gates, GUINT_TO_POINTER(node)) ||
            !g_hash_table_add(found, GUINT_TO_POINTER(node)))
            continue;
        cost += node < builder->first_new ? 1 : (guint)options.new_gate_cost;
        Gate gate = g_array_index(builder->aig->gates, Gate, node - first);
        g_array_append_val(stack, gate.left);
        g_array_append_val(stack, gate.right);
    }
    return cost;
}

void builder_offer(Builder *builder, Built offer)
{
    builder->offer = offer;
    builder->for_offer = dd_new_variable();
    set_lit(builder, builder->for_offer, offer.lit);
    collect_gates(builder, offer.lit, builder->kept_gates);
}

static void consider(const Builder *builder, Form *best, Lit lit, Bdd function)
{
    g_autoptr(GHashTable) gates = g_hash_table_new(NULL, NULL);
    guint cost = collect_gates(builder, lit, gates);
    if (cost < best->cost) {
        dd_unref(best->built.function);
        *best = (Form){{lit, dd_ref(function)}, cost};
    }
}

/* What one form of a function may take. Forms that pay stay far below it, and the others grow
 * exponentially. */
static gint64 form_work(Bdd on, Bdd off)
{
    return options.form_work + (gint64)options.form_work_per_node * (dd_size(on) + dd_size(off));
}

/* Drops each of the variables, first to last, that is not needed to tell `on` from `off`. It stops
 * when dd_work() reaches `end`. */
static void drop_needless(const Variable *variables, guint count, gint64 end, Bdd *on, Bdd *off)
{
    dd_spend(dd_size(*on));
    g_auto(Bdd) set = dd_set(variables, count);
    g_auto(Bdd) wider_on = BDD_FALSE;
    if (!attempt_bdd(end - dd_work(), &wider_on, dd_exists(set, *on)))
        return;
    Decided is_needed = attempt_decision(end - dd_work(), dd_intersects(wider_on, *off));
    if (is_needed == DECIDED_NO && attempt_bdd(end - dd_work(), off, dd_exists(set, *off))) {
        dd_assign(on, dd_steal(&wider_on));
    } else if (is_needed == DECIDED_YES && count > 1) {
        drop_needless(variables, count / 2, end, on, off);
        drop_needless(variables + count / 2, count - count / 2, end, on, off);
    }
}

static void keep_smaller(Bdd *f, Bdd other)
{
    if (dd_size(other) < dd_size(*f))
        dd_assign(f, dd_ref(other));
}

static Bdd restricted_between(Bdd on, Bdd off)
{
    g_auto(Bdd) care = dd_or(on, off);
    return dd_restrict(on, care);
}

/* A small BDD that holds `on` and avoids `off`, and is no larger than either. */
static Bdd small_function(Bdd on, Bdd off)
{
    Bdd f = dd_ref(on);
    attempt_bdd(form_work(on, off), &f, restricted_between(on, off));
    g_auto(Bdd) not_off = dd_not(off);
    keep_smaller(&f, not_off);
    keep_smaller(&f, on);
    return f;
}

/* The variables that either function reads, from the top. */
static GArray *joint_support(Bdd f, Bdd g)
{
    g_auto(Bdd) set = dd_support_set(f);
    g_auto(Bdd) more = dd_support_set(g);
    dd_and_with(&set, more);
    return dd_support(set);
}

static void try_covers(Builder *builder, Bdd on, Bdd off, Form *best)
{
    g_autoptr(GArray) support = joint_support(on, off);
    if (support->len > COVER_VARIABLES)
        return;
    Lit leaves[COVER_VARIABLES];
    for (guint i = 0; i < support->len; i++)
        leaves[i] = lit_at(builder->lits, g_array_index(support, Variable, i));
    for (guint negated = 0; negated <= 1 && best->cost > options.new_gate_cost; negated++) {
        guint limit =
            (guint)MIN(2 * (best->cost / options.new_gate_cost) + 2, options.most_products);
        g_auto(Bdd) sum = BDD_FALSE;
        g_autoptr(GArray) cover = attempt(
            form_work(on, off), g_array_unref,
            irredundant_cover(negated ? off : on, negated ? on : off, support, limit, &sum));
        if (!cover)
            continue;
        g_auto(Bdd) function = (negated ? dd_not : dd_ref)(sum);
        consider(builder, best, aig_factor(builder->aig, cover, leaves) ^ negated, function);
    }
}

static Lit *decomposed(Aig *aig, Bdd f, const Lit *lits)
{
    return g_memdup2(&(Lit){aig_diagram_decomposed(aig, f, lits)}, sizeof(Lit));
}

static void try_forms(Builder *builder, Bdd on, Bdd off, Form *best)
{
    const Lit *lits = (const Lit *)builder->lits->data;
    g_auto(Bdd) wide_on = dd_ref(on);
    g_auto(Bdd) wide_off = dd_ref(off);
    drop_needless((const Variable *)builder->variables->data, builder->variables->len,
                  dd_work() + form_work(on, off), &wide_on, &wide_off);
    g_auto(Bdd) f = small_function(wide_on, wide_off);
    keep_smaller(&f, on);

    consider(builder, best, aig_diagram(builder->aig, f, lits), f);
    g_autofree Lit *parted =
        best->cost > 2 * options.new_gate_cost
            ? attempt(form_work(f, BDD_FALSE), g_free, decomposed(builder->aig, f, lits))
            : NULL;
    if (parted)
        consider(builder, best, *parted, f);
    try_covers(builder, wide_on, wide_off, best);
}

/* A form that takes far fewer gates than the offer has nodes does not spell the offer out. */
static bool offer_may_help(const Builder *builder, guint cost)
{
    return !dd_is_constant(builder->offer.function) && cost > options.new_gate_cost &&
           cost * options.offered_nodes_per_gate >=
               options.new_gate_cost * dd_size(builder->offer.function);
}

static void try_offer(Builder *builder, Bdd on, Bdd off, Form *best)
{
    Bdd variable = dd_literal(builder->for_offer, true);
    g_auto(Bdd) definition = dd_iff(variable, builder->offer.function);
    g_auto(Bdd) informed_on = dd_and(on, definition);
    g_auto(Bdd) informed_off = dd_and(off, definition);
    try_forms(builder, informed_on, informed_off, best);
    dd_assign(&best->built.function, dd_and_exists(variable, best->built.function, definition));
}

/* The forms walk their BDDs node by node, which sifting would disturb. */
Built builder_add(Builder *builder, Bdd on, Bdd off)
{
    bool was_sifting = dd_sift(false);
    g_assert(!dd_intersects(on, off));
    builder->first_new = aig_node_count(builder->aig);
    Form best = {{LIT_FALSE, BDD_FALSE}, G_MAXUINT};
    try_forms(builder, on, off, &best);
    if (offer_may_help(builder, best.cost))
        try_offer(builder, on, off, &best);
    collect_gates(builder, best.built.lit, builder->kept_gates);
    dd_sift(was_sifting);
    return best.built;
}

Lit builder_gates(Builder *builder, Bdd on, Bdd off)
{
    Built built = builder_add(builder, on, off);
    dd_unref(built.function);
    return built.lit;
}
