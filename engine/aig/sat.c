#include "aig/sat.h"

#include "support/options.h"
#include "support/work.h"

#include <ccadical.h>

enum {
    IPASIR_SATISFIABLE = 10,
    IPASIR_UNSATISFIABLE = 20,
};

struct Sat {
    const Aig *aig;
    CCaDiCaL *solver;
    GArray *variables; /* int, by node; 0 until it is encoded */
    int variable_count;
    GArray *pending;   /* Lit: the stack of a walk over nodes */
    GHashTable *model; /* node -> value, for gates without clauses that sat_value() has met */
    gint64 conflicts;
    SatAnswer answer;
};

// NOLINTNEXTLINE(readability-non-const-parameter): the type is CaDiCaL's
static void count_conflict(void *sat, int *learned G_GNUC_UNUSED)
{
    ((Sat *)sat)->conflicts++;
}

Sat *sat_new(const Aig *aig)
{
    Sat *sat = g_new0(Sat, 1);
    sat->aig = aig;
    sat->solver = ccadical_init();
    sat->variables = g_array_new(FALSE, TRUE, sizeof(int));
    sat->pending = lit_array_new();
    sat->model = g_hash_table_new(NULL, NULL);
    ccadical_set_option(sat->solver, "quiet", 1);
    /* These two cost more at every question than an easy question does. */
    ccadical_set_option(sat->solver, "profile", 0);
    ccadical_set_option(sat->solver, "lucky", 0);
    /* It reads a clock at every question, and the processor's takes a system call. */
    ccadical_set_option(sat->solver, "realtime", 1);
    ccadical_set_learn(sat->solver, sat, G_MAXINT, count_conflict);
    return sat;
}

void sat_free(Sat *sat)
{
    if (!sat)
        return;
    ccadical_release(sat->solver);
    g_array_unref(sat->variables);
    g_array_unref(sat->pending);
    g_hash_table_unref(sat->model);
    g_free(sat);
}

bool sat_has(const Sat *sat, Lit lit)
{
    return lit_node(lit) < sat->variables->len &&
           g_array_index(sat->variables, int, lit_node(lit)) != 0;
}

static int solver_literal(const Sat *sat, Lit lit)
{
    int variable = g_array_index(sat->variables, int, lit_node(lit));
    return lit_is_negated(lit) ? -variable : variable;
}

/* A clause of up to three of the solver's literals; 0 stands for none. */
static void add_short_clause(Sat *sat, int a, int b, int c)
{
    const int literals[] = {a, b, c, 0};
    for (const int *literal = literals; *literal != 0; literal++)
        ccadical_add(sat->solver, *literal);
    ccadical_add(sat->solver, 0);
}

static void encode_node(Sat *sat, Lit lit)
{
    int variable = g_array_index(sat->variables, int, lit_node(lit)) = ++sat->variable_count;
    if (lit_node(lit) == 0)
        add_short_clause(sat, -variable, 0, 0);
    if (!aig_is_gate(sat->aig, lit))
        return;
    int left = solver_literal(sat, aig_fanins(sat->aig, lit).left);
    int right = solver_literal(sat, aig_fanins(sat->aig, lit).right);
    add_short_clause(sat, -variable, left, 0);
    add_short_clause(sat, -variable, right, 0);
    add_short_clause(sat, variable, -left, -right);
}

/* Visits the nodes under `root` that are not yet done, each after its fanins. */
static void walk(Sat *sat, Lit root, bool (*is_done)(const Sat *, Lit), void (*visit)(Sat *, Lit))
{
    g_array_append_val(sat->pending, root);
    while (sat->pending->len > 0) {
        Lit lit = lit_at(sat->pending, sat->pending->len - 1);
        if (!is_done(sat, lit) && aig_is_gate(sat->aig, lit)) {
            Gate gate = aig_fanins(sat->aig, lit);
            Lit fanin = is_done(sat, gate.right) ? gate.left : gate.right;
            if (!is_done(sat, fanin)) {
                g_array_append_val(sat->pending, fanin);
                continue;
            }
        }
        if (!is_done(sat, lit))
            visit(sat, lit);
        g_array_set_size(sat->pending, sat->pending->len - 1);
    }
}

static void encode_cones(Sat *sat, const Lit *lits, guint count)
{
    sat->answer = SAT_UNDECIDED;
    for (guint i = 0; i < count; i++) {
        g_assert(lit_node(lits[i]) < aig_node_count(sat->aig));
        if (lit_node(lits[i]) >= sat->variables->len)
            g_array_set_size(sat->variables, lit_node(lits[i]) + 1);
        walk(sat, lits[i], sat_has, encode_node);
    }
}

void sat_add_clause(Sat *sat, const Lit *lits, guint count)
{
    encode_cones(sat, lits, count);
    for (guint i = 0; i < count; i++)
        ccadical_add(sat->solver, solver_literal(sat, lits[i]));
    ccadical_add(sat->solver, 0);
}

void sat_add_equality(Sat *sat, Lit a, Lit b)
{
    sat_add_clause(sat, (Lit[]){a, lit_not(b)}, 2);
    sat_add_clause(sat, (Lit[]){lit_not(a), b}, 2);
}

SatAnswer sat_solve(Sat *sat, const Lit *assumptions, guint count, int conflicts)
{
    encode_cones(sat, assumptions, count);
    g_hash_table_remove_all(sat->model);
    for (guint i = 0; i < count; i++)
        ccadical_assume(sat->solver, solver_literal(sat, assumptions[i]));
    ccadical_limit(sat->solver, "conflicts", conflicts);
    int result = ccadical_solve(sat->solver);
    sat->answer = result == IPASIR_SATISFIABLE     ? SAT_SATISFIABLE
                  : result == IPASIR_UNSATISFIABLE ? SAT_UNSATISFIABLE
                                                   : SAT_UNDECIDED;
    return sat->answer;
}

SatAnswer sat_solve_within(Sat *sat, const Lit *assumptions, guint count, gint64 *work)
{
    if (*work <= 0)
        return SAT_UNDECIDED;
    gint64 old_size = sat->variable_count;
    gint64 old_conflicts = sat->conflicts;
    SatAnswer answer = sat_solve(sat, assumptions, count, (int)options.conflicts_per_proof);
    gint64 size = sat->variable_count;
    /* The search starts again after each conflict, and may then pass every gate. */
    *work -= SAT_WORK_PER_NEW_GATE * (size - old_size) +
             SEARCH_WORK_PER_GATE * size * (1 + sat->conflicts - old_conflicts) +
             (answer == SAT_SATISFIABLE ? MODEL_WORK_PER_GATE * size : 0);
    return answer;
}

SatAnswer sat_solve_paid(Sat *sat, const Lit *assumptions, guint count, int conflicts, gint64 *work)
{
    if (*work <= 0)
        return SAT_UNDECIDED;
    gint64 before = sat->conflicts;
    SatAnswer answer =
        sat_solve(sat, assumptions, count, (int)MIN(conflicts, *work / WORK_PER_CONFLICT + 1));
    *work -= (sat->conflicts - before + 1) * WORK_PER_CONFLICT +
             sat->variable_count / SAT_GATES_PER_WORK;
    return answer;
}

static bool has_value(const Sat *sat, Lit lit)
{
    return sat_has(sat, lit) || !aig_is_gate(sat->aig, lit) ||
           g_hash_table_contains(sat->model, GUINT_TO_POINTER(lit_node(lit)));
}

static bool known_value(const Sat *sat, Lit lit)
{
    bool value = sat_has(sat, lit)
                     ? ccadical_val(sat->solver, solver_literal(sat, lit & ~1U)) > 0
                     : g_hash_table_lookup(sat->model, GUINT_TO_POINTER(lit_node(lit))) != NULL;
    return value != lit_is_negated(lit);
}

static void evaluate_gate(Sat *sat, Lit lit)
{
    Gate gate = aig_fanins(sat->aig, lit);
    bool value = known_value(sat, gate.left) && known_value(sat, gate.right);
    g_hash_table_insert(sat->model, GUINT_TO_POINTER(lit_node(lit)), GINT_TO_POINTER(value));
}

bool sat_value(Sat *sat, Lit lit)
{
    g_assert(sat->answer == SAT_SATISFIABLE);
    if (!has_value(sat, lit))
        walk(sat, lit, has_value, evaluate_gate);
    return known_value(sat, lit);
}

bool sat_needed(const Sat *sat, Lit assumption)
{
    g_assert(sat->answer == SAT_UNSATISFIABLE && sat_has(sat, assumption));
    return ccadical_failed(sat->solver, solver_literal(sat, assumption)) != 0;
}
