#include "support/bdds.h"

#include <bdd.h>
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

Bdd dd_not(Bdd f)
{
    return dd_ref(bdd_not(f));
}

Bdd dd_and(Bdd f, Bdd g)
{
    return dd_ref(bdd_and(f, g));
}

Bdd dd_or(Bdd f, Bdd g)
{
    return dd_ref(bdd_or(f, g));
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
    return dd_ref(bdd_biimp(f, g));
}

Bdd dd_xor(Bdd f, Bdd g)
{
    return dd_ref(bdd_xor(f, g));
}

Bdd dd_ite(Bdd condition, Bdd then, Bdd otherwise)
{
    return dd_ref(bdd_ite(condition, then, otherwise));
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
    return bdd_and(f, g) != BDD_FALSE;
}

bool dd_leq(Bdd f, Bdd g)
{
    return f == g || bdd_ite(f, g, BDD_TRUE) == BDD_TRUE;
}

void dd_prefer(Bdd *choices, Bdd chosen_variables, Bdd wanted)
{
    g_auto(Bdd) best = dd_and(*choices, wanted);
    g_auto(Bdd) is_possible = dd_exists(chosen_variables, best);
    dd_assign(choices, dd_ite(is_possible, best, *choices));
}

static int compare_variables(gconstpointer a, gconstpointer b)
{
    return *(const Variable *)a - *(const Variable *)b;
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
    return dd_ref(bdd_exist(f, variables));
}

Bdd dd_forall(Bdd variables, Bdd f)
{
    return dd_ref(bdd_forall(f, variables));
}

Bdd dd_and_exists(Bdd variables, Bdd f, Bdd g)
{
    return dd_ref(bdd_appex(f, g, bddop_and, variables));
}

Bdd dd_forall_implies(Bdd variables, Bdd f, Bdd g)
{
    g_auto(Bdd) implied = dd_implies(f, g);
    return dd_forall(variables, implied);
}

Bdd dd_cofactor(Bdd f, Bdd cube)
{
    return dd_ref(bdd_restrict(f, cube));
}

Bdd dd_restrict(Bdd f, Bdd care)
{
    return care == BDD_FALSE ? BDD_FALSE : dd_ref(bdd_simplify(f, care));
}

Bdd dd_pick(Bdd variables, Bdd f)
{
    return dd_ref(bdd_satoneset(f, variables, BDD_FALSE));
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
    return bdd_var(f);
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
    for (Variable variable = 0; variable < dd_variable_count(); variable++)
        if (nodes_of[variable] > 0)
            g_array_append_val(support, variable);
    free(nodes_of);
    return support;
}

Substitution *substitution_new(void)
{
    return (Substitution *)bdd_newpair();
}

void substitution_add(Substitution *substitution, Variable variable, Bdd replacement)
{
    bdd_setbddpair((bddPair *)substitution, variable, replacement);
}

void substitution_free(Substitution *substitution)
{
    bdd_freepair((bddPair *)substitution);
}

Bdd dd_compose(const Substitution *substitution, Bdd f)
{
    return dd_ref(bdd_veccompose(f, (bddPair *)substitution));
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
