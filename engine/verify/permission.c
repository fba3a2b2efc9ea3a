/* The definition, with one pair of regions for each set of premises that the environment has broken
 * while the shield looks ahead. A premise's latch is the flag that says so. */
#include "verify/permission.h"

#include "ports/netlist.h"
#include "verify/functions.h"
#include "verify/ranks.h"

/* Its BDDs go with the table. */
typedef struct {
    const Monitor *monitor;
    Variable *variables;
    NextState *next;
    Bdd early_set, output_set, late_set, flag_set;
    Bdd no_flags;   /* a cube */
    BddArray *kept; /* for each premise */
    Bdd env, ok;    /* of the premises without a flag */
    Bdd honest;
} Definition;

static Bdd flag_of(const Definition *definition, guint premise)
{
    return dd_literal(
        definition->variables[lit_node(premise_at(definition->monitor, premise)->was_broken)],
        true);
}

static Bdd all_true(const Definition *definition, const GArray *lits)
{
    g_autoptr(BddArray) each = gate_functions(definition->monitor->aig, definition->variables,
                                              (const Lit *)lits->data, lits->len, BDD_TRUE);
    return dd_fold(dd_and, each, BDD_TRUE);
}

static void define_step(Definition *definition)
{
    const Monitor *monitor = definition->monitor;
    g_autoptr(GArray) unconditional = factors_under(monitor->properties, NULL);
    definition->ok = all_true(definition, unconditional);
    for (guint i = 0; i < monitor->premises->len; i++) {
        Bdd flag = flag_of(definition, i);
        g_autoptr(GArray) lits = factors_under(monitor->properties, premise_at(monitor, i));
        g_auto(Bdd) holds = all_true(definition, lits);
        dd_or_with(&holds, flag);
        dd_and_with(&definition->ok, holds);

        g_array_set_size(lits, 0);
        bdd_array_add(definition->kept,
                      all_true(definition, g_array_append_val(lits, premise_at(monitor, i)->kept)));
        g_auto(Bdd) assumed = dd_or(flag, bdd_at(definition->kept, i));
        dd_and_with(&definition->env, assumed);
        dd_and_with(&definition->flag_set, flag);
        dd_and_not_with(&definition->no_flags, flag);
    }
}

/* f, with a premise's flag set in the steps where `breaks` is true. */
static void excuse(const Definition *definition, guint premise, Bdd breaks, Bdd *f)
{
    g_auto(Bdd) with_flag = dd_cofactor(*f, flag_of(definition, premise));
    dd_assign(f, dd_ite(breaks, with_flag, *f));
}

/* ok ∧ X(next) */
static Bdd entering(const Definition *definition, Bdd states)
{
    g_auto(Bdd) later = compose_next(definition->next, states);
    return dd_and(definition->ok, later);
}

/* The first of two sets of outputs that is not empty. */
static Bdd first_of(const Definition *definition, Bdd first, Bdd second)
{
    g_auto(Bdd) has_first = dd_exists(definition->output_set, first);
    return dd_ite(has_first, first, second);
}

static Bdd define_honest(const Definition *definition)
{
    g_auto(Bdd) letter_set = dd_and(definition->early_set, definition->output_set);
    dd_and_with(&letter_set, definition->late_set);
    g_auto(Bdd) hope = BDD_TRUE;
    g_auto(Bdd) steps = BDD_FALSE;
    for (g_auto(Bdd) before = BDD_FALSE; hope != before;) {
        dd_assign(&steps, entering(definition, hope));
        dd_assign(&before, dd_steal(&hope));
        hope = dd_and_exists(letter_set, definition->env, steps);
    }
    g_auto(Bdd) can_be_kept = dd_exists(definition->late_set, definition->env);
    g_auto(Bdd) answers = dd_implies(can_be_kept, definition->env);
    g_auto(Bdd) hopeful = dd_and_exists(definition->late_set, answers, steps);
    return first_of(definition, hopeful, BDD_TRUE);
}

static Bdd safe_for(const Definition *definition, Bdd states)
{
    g_auto(Bdd) steps = entering(definition, states);
    for (guint i = 0; i < definition->kept->len; i++) {
        g_auto(Bdd) breaks = dd_exists(definition->late_set, bdd_at(definition->kept, i));
        dd_and_not_with(&breaks, bdd_at(definition->kept, i));
        excuse(definition, i, breaks, &steps);
    }
    g_auto(Bdd) always = dd_forall(definition->late_set, steps);
    return dd_and(definition->honest, always);
}

static Bdd holding_by(const Definition *definition, Bdd safe)
{
    g_auto(Bdd) answered = dd_exists(definition->output_set, safe);
    g_auto(Bdd) after_early = dd_and(definition->output_set, definition->late_set);
    for (guint i = 0; i < definition->kept->len; i++) {
        g_auto(Bdd) can_be_kept = dd_exists(after_early, bdd_at(definition->kept, i));
        g_auto(Bdd) breaks = dd_not(can_be_kept);
        excuse(definition, i, breaks, &answered);
    }
    return dd_forall(definition->early_set, answered);
}

/* Drops the choices with a premise's flag, in the steps of `where` that have another. */
static void do_without_flag(const Definition *definition, guint premise, Bdd where, Bdd *choices)
{
    g_auto(Bdd) without = dd_and_not(*choices, flag_of(definition, premise));
    g_auto(Bdd) some = dd_exists(definition->flag_set, without);
    dd_assign(&some, dd_exists(definition->output_set, some));
    dd_and_with(&some, where);
    dd_assign(choices, dd_ite(some, without, *choices));
}

/* Each premise, from the last, does without its flag wherever some output is then still safe. Those
 * that the early inputs do not break go first. */
static Bdd safe_with_fewest_flags(const Definition *definition, Bdd safe)
{
    g_auto(Bdd) choices = dd_ref(safe);
    g_auto(Bdd) after_early = dd_and(definition->output_set, definition->late_set);
    /* Flags go first for premises that have never failed, then for those that hold now. */
    for (guint pass = 0; definition->kept->len > 1 && pass < 2; pass++)
        for (guint i = definition->kept->len; i-- > 0;) {
            g_auto(Bdd) can_be_kept = dd_exists(after_early, bdd_at(definition->kept, i));
            Variable had_failed =
                definition->variables[lit_node(premise_at(definition->monitor, i)->had_failed)];
            if (pass == 0)
                dd_and_with(&can_be_kept, dd_literal(had_failed, false));
            do_without_flag(definition, i, can_be_kept, &choices);
        }
    for (guint i = definition->kept->len; i-- > 0;)
        do_without_flag(definition, i, BDD_TRUE, &choices);
    g_auto(Bdd) outputs = dd_exists(definition->flag_set, choices);
    return first_of(definition, outputs, BDD_TRUE);
}

typedef struct {
    Bdd covered, permitted;
} Permission;

/* Tells whether the start is winning. Stops at a loss, unless the promise holds out. */
static bool solve_definition(const Definition *definition, Promise promise, Permission *found)
{
    g_autoptr(BddArray) tiers = bdd_array_new();
    g_auto(Bdd) states = BDD_TRUE;
    g_auto(Bdd) safe = BDD_FALSE;
    for (g_auto(Bdd) before = BDD_FALSE; states != before;) {
        if (!dd_holds_at_zero(states) && !promise.holds_out)
            return false;
        dd_assign(&safe, safe_for(definition, states));
        if (tiers->len < (guint)promise.horizon)
            bdd_array_add(tiers, dd_cofactor(safe, definition->no_flags));
        dd_assign(&before, dd_steal(&states));
        states = holding_by(definition, safe);
    }
    found->permitted = safe_with_fewest_flags(definition, safe);
    for (guint i = 0; i < tiers->len; i++) {
        g_auto(Bdd) narrower = dd_and(found->permitted, bdd_at(tiers, i));
        dd_assign(&found->permitted, first_of(definition, narrower, found->permitted));
    }
    g_auto(Bdd) really_safe = dd_cofactor(safe, definition->no_flags);
    found->covered = dd_exists(definition->output_set, really_safe);
    return dd_holds_at_zero(states);
}

static Regions *as_gates(const Definition *definition, const System *whole, Permission permission)
{
    const Monitor *monitor = definition->monitor;
    g_autoptr(System) system = system_in_present_order(whole, definition->variables);
    g_autofree Lit *leaves = g_new0(Lit, (gsize)dd_variable_count());
    for (guint node = 1; node < leaf_count(system->aig); node++)
        leaves[definition->variables[node]] = 2 * node;

    Lit outputs[REGION_OUTPUTS] = {[REGION_INSIDE] = LIT_TRUE, [REGION_STAYS] = LIT_TRUE};
    Regions *regions = g_new(Regions, 1);
    regions->valid = system_cone(system, outputs, REGION_OUTPUTS);
    regions->critical = system_cone(system, outputs, REGION_OUTPUTS);
    outputs[REGION_STAYS] = gates_of(system->aig, permission.permitted, leaves);
    outputs[REGION_RELEASED] = lit_not(gates_of(system->aig, permission.covered, leaves));
    for (guint i = 0; i < monitor->premises->len; i++)
        outputs[REGION_RELEASED] =
            aig_or(system->aig, outputs[REGION_RELEASED], lit_not(premise_at(monitor, i)->kept));
    regions->combined = system_cone(system, outputs, REGION_OUTPUTS);
    regions->causes = causes_of(monitor, system);
    return regions;
}

Regions *resilient_regions(const Monitor *monitor, Promise promise, const GArray *order,
                           bool *is_won)
{
    g_assert(monitor->runs_on);
    dd_restart();
    g_autofree guint *ranks = monitor_ranks(monitor, order);
    System whole = {monitor->aig, monitor->input_count, monitor->output_count, ranks};
    g_autofree Variable *variables = variables_for_leaves(&whole);
    g_autoptr(NextState) next = next_state_new(monitor->aig, variables);
    g_autoptr(BddArray) kept = bdd_array_new();
    Definition definition = {
        monitor,
        variables,
        next,
        .output_set = set_of_nodes(variables, 1 + monitor->input_count, monitor->output_count, 0),
        .late_set = BDD_TRUE,
        .flag_set = BDD_TRUE,
        .no_flags = BDD_TRUE,
        .kept = kept,
        .env = BDD_TRUE};
    for (guint i = 0; i < late_count(promise); i++)
        dd_and_with(&definition.late_set,
                    dd_literal(variables[1 + g_array_index(promise.late, guint, i)], true));
    g_auto(Bdd) input_set = set_of_nodes(variables, 1, monitor->input_count, 0);
    definition.early_set = dd_exists(definition.late_set, input_set);

    dd_sift(true);
    define_step(&definition);
    definition.honest = define_honest(&definition);
    Permission permission = {0};
    *is_won = solve_definition(&definition, promise, &permission);
    dd_sift(false);
    return *is_won || promise.holds_out ? as_gates(&definition, &whole, permission) : NULL;
}
