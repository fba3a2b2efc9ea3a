#include "support/attempt.h"
#include "support/bdd_table.h"

#include <math.h>
#include <stdlib.h>

Bdd dd_ref(Bdd f)
{
    return bdd_addref(f);
}

void dd_unref(Bdd f)
{
    bdd_delref(f);
}

Bdd dd_steal(Bdd *f)
{
    Bdd taken = *f;
    *f = BDD_FALSE;
    return taken;
}

void dd_assign(Bdd *f, Bdd owned)
{
    dd_unref(*f);
    *f = owned;
}

Bdd dd_literal(Variable variable, bool value)
{
    return value ? bdd_ithvar(variable) : bdd_nithvar(variable);
}

static Bdd call_apply(const Operation *o)
{
    return bdd_apply(o->f, o->g, o->code);
}

static Bdd call_ite(const Operation *o)
{
    return bdd_ite(o->f, o->g, o->h);
}

typedef enum {
    CALL_EXISTS,
    CALL_FORALL,
    CALL_RESTRICT,
    CALL_PICK,
} Call;

static Bdd call_binary(const Operation *o)
{
    switch ((Call)o->code) {
    case CALL_EXISTS:
        return bdd_exist(o->f, o->g);
    case CALL_FORALL:
        return bdd_forall(o->f, o->g);
    case CALL_RESTRICT:
        return bdd_simplify(o->f, o->g);
    default:
        return bdd_satoneset(o->f, o->g, BDD_FALSE);
    }
}

static Bdd call_and_exists(const Operation *o)
{
    return bdd_appex(o->f, o->g, bddop_and, o->h);
}

static Bdd apply(int connective, Bdd f, Bdd g)
{
    return dd_ref(table_run((Operation){call_apply, f, g, .code = connective}));
}

static Bdd binary(Call call, Bdd f, Bdd g)
{
    return dd_ref(table_run((Operation){call_binary, f, g, .code = (int)call}));
}

Bdd dd_not(Bdd f)
{
    return dd_ite(f, BDD_FALSE, BDD_TRUE);
}

Bdd dd_and(Bdd f, Bdd g)
{
    return apply(bddop_and, f, g);
}

Bdd dd_or(Bdd f, Bdd g)
{
    return apply(bddop_or, f, g);
}

/* BuDDy's own difference walks both operands even where one is constant. */
Bdd dd_and_not(Bdd f, Bdd g)
{
    return dd_ite(g, BDD_FALSE, f);
}

Bdd dd_implies(Bdd f, Bdd g)
{
    return dd_ite(f, g, BDD_TRUE);
}

Bdd dd_iff(Bdd f, Bdd g)
{
    return apply(bddop_biimp, f, g);
}

Bdd dd_xor(Bdd f, Bdd g)
{
    return apply(bddop_xor, f, g);
}

Bdd dd_ite(Bdd condition, Bdd then, Bdd otherwise)
{
    return dd_ref(table_run((Operation){call_ite, condition, then, .h = otherwise}));
}

void dd_and_with(Bdd *f, Bdd g)
{
    dd_assign(f, dd_and(*f, g));
}

void dd_or_with(Bdd *f, Bdd g)
{
    dd_assign(f, dd_or(*f, g));
}

void dd_and_not_with(Bdd *f, Bdd g)
{
    dd_assign(f, dd_and_not(*f, g));
}

bool dd_intersects(Bdd f, Bdd g)
{
    return table_run((Operation){call_apply, f, g, .code = bddop_and}) != BDD_FALSE;
}

bool dd_leq(Bdd f, Bdd g)
{
    return f == g || table_run((Operation){call_ite, g, BDD_FALSE, .h = f}) == BDD_FALSE;
}

void dd_prefer(Bdd *choices, Bdd chosen_variables, Bdd wanted)
{
    g_auto(Bdd) best = dd_and(*choices, wanted);
    g_auto(Bdd) is_possible = dd_exists(chosen_variables, best);
    dd_assign(choices, dd_ite(is_possible, best, *choices));
}

static int compare_variables(gconstpointer a, gconstpointer b)
{
    return dd_level(*(const Variable *)a) - dd_level(*(const Variable *)b);
}

Bdd dd_set(const Variable *variables, guint count)
{
    g_autoptr(GArray) sorted = g_array_sized_new(FALSE, FALSE, sizeof(Variable), count);
    g_array_append_vals(sorted, variables, count);
    g_array_sort(sorted, compare_variables);
    Bdd set = BDD_TRUE;
    for (guint i = count; i-- > 0;)
        dd_and_with(&set, dd_literal(g_array_index(sorted, Variable, i), true));
    return set;
}

Bdd dd_exists(Bdd variables, Bdd f)
{
    return binary(CALL_EXISTS, f, variables);
}

Bdd dd_forall(Bdd variables, Bdd f)
{
    return binary(CALL_FORALL, f, variables);
}

Bdd dd_and_exists(Bdd variables, Bdd f, Bdd g)
{
    return dd_ref(table_run((Operation){call_and_exists, f, g, .h = variables}));
}

Bdd dd_forall_implies(Bdd variables, Bdd f, Bdd g)
{
    g_auto(Bdd) implied = dd_implies(f, g);
    return dd_forall(variables, implied);
}

static bool is_cube(Bdd f)
{
    while (!dd_is_constant(f) && (dd_low(f) == BDD_FALSE || dd_high(f) == BDD_FALSE))
        f = dd_low(f) == BDD_FALSE ? dd_high(f) : dd_low(f);
    return f == BDD_TRUE;
}

/* BuDDy's own cofactor hashes by a square, so that runs of nodes evict each other from its cache
 * and it can take exponential time. Restricting to a cube is the same function. */
Bdd dd_cofactor(Bdd f, Bdd cube)
{
    g_assert(is_cube(cube) || attempt_is_spent());
    return dd_restrict(f, cube);
}

Bdd dd_restrict(Bdd f, Bdd care)
{
    return care == BDD_FALSE ? BDD_FALSE : binary(CALL_RESTRICT, f, care);
}

Bdd dd_pick(Bdd variables, Bdd f)
{
    return binary(CALL_PICK, f, variables);
}

bool dd_holds_at_zero(Bdd f)
{
    while (!dd_is_constant(f))
        f = dd_low(f);
    return f == BDD_TRUE;
}

Bdd dd_number(const Variable *variables, guint count, guint64 value)
{
    Bdd cube = BDD_TRUE;
    for (guint i = count; i-- > 0; value >>= 1U)
        dd_and_with(&cube, dd_literal(variables[i], (value & 1U) != 0));
    return cube;
}

typedef struct {
    int *counted_from; /* for each variable, how many of the set are at or below it */
    GHashTable *known;
} Counting;

static int variables_from(const Counting *counting, Bdd f)
{
    return dd_is_constant(f) ? 0 : counting->counted_from[dd_top(f)];
}

/* Over the lowest `width` variables of the set. */
static double count_over(const Counting *counting, Bdd f, int width)
{
    if (dd_is_constant(f))
        return ldexp(f, width);
    int own = variables_from(counting, f);
    double *count = g_hash_table_lookup(counting->known, GINT_TO_POINTER(f));
    if (!count) {
        count = g_new(double, 1);
        *count =
            count_over(counting, dd_low(f), own - 1) + count_over(counting, dd_high(f), own - 1);
        g_hash_table_insert(counting->known, GINT_TO_POINTER(f), count);
    }
    return ldexp(*count, width - own);
}

double dd_sat_count(Bdd variables, Bdd f)
{
    g_autofree int *counted_from = g_new0(int, (gsize)bdd_varnum());
    g_autoptr(GHashTable) known = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    int width = dd_size(variables);
    int left = width;
    for (Bdd rest = variables; !dd_is_constant(rest); rest = dd_high(rest))
        counted_from[dd_top(rest)] = left--;
    return count_over(&(Counting){counted_from, known}, f, width);
}

bool dd_is_constant(Bdd f)
{
    return f == BDD_FALSE || f == BDD_TRUE;
}

Variable dd_top(Bdd f)
{
    return dd_is_constant(f) && attempt_is_spent() ? dd_root_variable(0) : bdd_var(f);
}

Bdd dd_low(Bdd f)
{
    return bdd_low(f);
}

Bdd dd_high(Bdd f)
{
    return bdd_high(f);
}

int dd_size(Bdd f)
{
    return bdd_nodecount(f);
}

/* bdd_support() leaks whenever variables were added since its last call. */
GArray *dd_support(Bdd f)
{
    GArray *support = g_array_new(FALSE, FALSE, sizeof(Variable));
    int *nodes_of = bdd_varprofile(f);
    for (int level = 0; level < dd_variable_count(); level++) {
        Variable variable = bdd_level2var(level);
        if (nodes_of[variable] > 0)
            g_array_append_val(support, variable);
    }
    free(nodes_of);
    return support;
}

Bdd dd_support_set(Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    return dd_set((const Variable *)support->data, support->len);
}

bool dd_reads(Bdd f, Variable variable)
{
    g_autofree int *nodes_of = bdd_varprofile(f);
    return nodes_of[variable] > 0;
}

static guint list_node(Bdd f, GHashTable *places, GArray *nodes)
{
    if (dd_is_constant(f))
        return (guint)f;
    guint place = GPOINTER_TO_UINT(g_hash_table_lookup(places, GINT_TO_POINTER(f)));
    if (place > 0)
        return place;
    guint low = list_node(dd_low(f), places, nodes);
    guint high = list_node(dd_high(f), places, nodes);
    g_hash_table_insert(places, GINT_TO_POINTER(f), GUINT_TO_POINTER(nodes->len));
    g_array_append_val(nodes, ((DdNode){dd_top(f), low, high}));
    return nodes->len - 1;
}

GArray *dd_nodes(Bdd f, guint *root)
{
    GArray *nodes = g_array_new(FALSE, TRUE, sizeof(DdNode));
    g_array_set_size(nodes, 2);
    g_autoptr(GHashTable) places = g_hash_table_new(NULL, NULL);
    *root = list_node(f, places, nodes);
    return nodes;
}

static void release_element(gpointer element)
{
    dd_clear(element);
}

BddArray *bdd_array_new(void)
{
    GArray *array = g_array_new(FALSE, TRUE, sizeof(Bdd));
    g_array_set_clear_func(array, release_element);
    return array;
}

void dd_unref_pointer(gpointer f)
{
    dd_unref(GPOINTER_TO_INT(f));
}

GHashTable *bdd_map_new(void)
{
    return g_hash_table_new_full(NULL, NULL, NULL, dd_unref_pointer);
}

void bdd_array_add(BddArray *array, Bdd owned)
{
    g_array_append_val(array, owned);
}

static Bdd join_range(Bdd (*connective)(Bdd, Bdd), const Bdd *operands, guint count)
{
    if (count == 1)
        return dd_ref(*operands);
    g_auto(Bdd) first = join_range(connective, operands, count / 2);
    g_auto(Bdd) second = join_range(connective, operands + count / 2, count - count / 2);
    return connective(first, second);
}

Bdd dd_fold(Bdd (*connective)(Bdd, Bdd), const BddArray *operands, Bdd neutral)
{
    return operands->len > 0 ? join_range(connective, &bdd_at(operands, 0), operands->len)
                             : neutral;
}
