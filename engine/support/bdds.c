#include "support/bdds.h"

#include <bdd.h>
#include <math.h>
#include <stdlib.h>

Bdd keep(Bdd f)
{
    return bdd_addref(f);
}

void release(Bdd f)
{
    bdd_delref(f);
}

Bdd take(Bdd *f)
{
    Bdd taken = *f;
    *f = BDD_FALSE;
    return taken;
}

void assign(Bdd *f, Bdd owned)
{
    release(*f);
    *f = owned;
}

Bdd literal(Variable variable, bool value)
{
    return value ? bdd_ithvar(variable) : bdd_nithvar(variable);
}

Bdd negation(Bdd f)
{
    return keep(bdd_not(f));
}

Bdd both(Bdd f, Bdd g)
{
    return keep(bdd_and(f, g));
}

Bdd either(Bdd f, Bdd g)
{
    return keep(bdd_or(f, g));
}

/* BuDDy's own difference walks both operands even where one is constant. */
Bdd without(Bdd f, Bdd g)
{
    return if_then_else(g, BDD_FALSE, f);
}

Bdd implication(Bdd f, Bdd g)
{
    return if_then_else(f, g, BDD_TRUE);
}

Bdd agreement(Bdd f, Bdd g)
{
    return keep(bdd_biimp(f, g));
}

Bdd difference(Bdd f, Bdd g)
{
    return keep(bdd_xor(f, g));
}

Bdd if_then_else(Bdd condition, Bdd then, Bdd otherwise)
{
    return keep(bdd_ite(condition, then, otherwise));
}

void narrow(Bdd *f, Bdd g)
{
    assign(f, both(*f, g));
}

void widen(Bdd *f, Bdd g)
{
    assign(f, either(*f, g));
}

void subtract(Bdd *f, Bdd g)
{
    assign(f, without(*f, g));
}

bool overlap(Bdd f, Bdd g)
{
    return bdd_and(f, g) != BDD_FALSE;
}

bool within(Bdd f, Bdd g)
{
    return f == g || bdd_ite(f, g, BDD_TRUE) == BDD_TRUE;
}

void prefer(Bdd *choices, Bdd chosen_variables, Bdd wanted)
{
    g_auto(Bdd) best = both(*choices, wanted);
    g_auto(Bdd) is_possible = exists(chosen_variables, best);
    assign(choices, if_then_else(is_possible, best, *choices));
}

static int compare_variables(gconstpointer a, gconstpointer b)
{
    return *(const Variable *)a - *(const Variable *)b;
}

Bdd variable_set(const Variable *variables, guint count)
{
    g_autoptr(GArray) sorted = g_array_sized_new(FALSE, FALSE, sizeof(Variable), count);
    g_array_append_vals(sorted, variables, count);
    g_array_sort(sorted, compare_variables);
    Bdd set = BDD_TRUE;
    for (guint i = count; i-- > 0;)
        narrow(&set, literal(g_array_index(sorted, Variable, i), true));
    return set;
}

Bdd exists(Bdd variables, Bdd f)
{
    return keep(bdd_exist(f, variables));
}

Bdd for_all(Bdd variables, Bdd f)
{
    return keep(bdd_forall(f, variables));
}

Bdd exists_both(Bdd variables, Bdd f, Bdd g)
{
    return keep(bdd_appex(f, g, bddop_and, variables));
}

Bdd for_all_implies(Bdd variables, Bdd f, Bdd g)
{
    g_auto(Bdd) implied = implication(f, g);
    return for_all(variables, implied);
}

Bdd cofactor(Bdd f, Bdd cube)
{
    return keep(bdd_restrict(f, cube));
}

Bdd simplified(Bdd f, Bdd care)
{
    return care == BDD_FALSE ? BDD_FALSE : keep(bdd_simplify(f, care));
}

Bdd pick(Bdd variables, Bdd f)
{
    return keep(bdd_satoneset(f, variables, BDD_FALSE));
}

Bdd number_cube(const Variable *variables, guint count, guint64 value)
{
    Bdd cube = BDD_TRUE;
    for (guint i = count; i-- > 0; value >>= 1U)
        narrow(&cube, literal(variables[i], (value & 1U) != 0));
    return cube;
}

typedef struct {
    int *counted_from; /* for each variable, how many of the set are at or below it */
    GHashTable *known;
} Counting;

static int variables_from(const Counting *counting, Bdd f)
{
    return is_constant(f) ? 0 : counting->counted_from[top_variable(f)];
}

/* Over the lowest `width` variables of the set. */
static double count_over(const Counting *counting, Bdd f, int width)
{
    if (is_constant(f))
        return ldexp(f, width);
    int own = variables_from(counting, f);
    double *count = g_hash_table_lookup(counting->known, GINT_TO_POINTER(f));
    if (!count) {
        count = g_new(double, 1);
        *count = count_over(counting, low_branch(f), own - 1) +
                 count_over(counting, high_branch(f), own - 1);
        g_hash_table_insert(counting->known, GINT_TO_POINTER(f), count);
    }
    return ldexp(*count, width - own);
}

double count_assignments(Bdd variables, Bdd f)
{
    g_autofree int *counted_from = g_new0(int, (gsize)bdd_varnum());
    g_autoptr(GHashTable) known = g_hash_table_new_full(NULL, NULL, NULL, g_free);
    int width = node_count(variables);
    int left = width;
    for (Bdd rest = variables; !is_constant(rest); rest = high_branch(rest))
        counted_from[top_variable(rest)] = left--;
    return count_over(&(Counting){counted_from, known}, f, width);
}

bool is_constant(Bdd f)
{
    return f == BDD_FALSE || f == BDD_TRUE;
}

Variable top_variable(Bdd f)
{
    return bdd_var(f);
}

Bdd low_branch(Bdd f)
{
    return bdd_low(f);
}

Bdd high_branch(Bdd f)
{
    return bdd_high(f);
}

int node_count(Bdd f)
{
    return bdd_nodecount(f);
}

/* bdd_support() leaks whenever variables were added since its last call. */
GArray *support_of(Bdd f)
{
    GArray *support = g_array_new(FALSE, FALSE, sizeof(Variable));
    int *nodes_of = bdd_varprofile(f);
    for (Variable variable = 0; variable < variable_count(); variable++)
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

Bdd substitute(const Substitution *substitution, Bdd f)
{
    return keep(bdd_veccompose(f, (bddPair *)substitution));
}

static void release_element(gpointer element)
{
    release_at(element);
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
