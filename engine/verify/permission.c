/* The definition, with one pair of regions for each set of premises that the environment has broken
 * while the shield looks ahead. A premise's latch is the flag that says so. */
#include "verify/permission.h"

#include "ports/netlist.h"

/* Its BDDs go with the table. */
typedef struct {
    const SymbolicMonitor *symbolic;
    Bdd early_set, late_set, flag_set;
    Bdd no_flags;   /* a cube */
    BddArray *kept; /* for each premise */
    Bdd env, ok;    /* of the premises without a flag */
    Bdd honest;
} Definition;

static Bdd latch_of(const Definition *definition, Lit latch)
{
    return dd_literal(definition->symbolic->variables[lit_node(latch)], true);
}

static Bdd flag_of(const Definition *definition, guint premise)
{
    return latch_of(definition, premise_at(definition->symbolic->monitor, premise)->was_broken);
}

static void define_step(Definition *definition)
{
    const Monitor *monitor = definition->symbolic->monitor;
    definition->ok = owed_properties_hold(definition->symbolic, false);
    for (guint i = 0; i < monitor->premises->len; i++) {
        Bdd flag = flag_of(definition, i);
        bdd_array_add(definition->kept,
                      all_true(definition->symbolic, &premise_at(monitor, i)->kept, 1));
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
    g_auto(Bdd) later = compose_next(definition->symbolic->next, states);
    return dd_and(definition->ok, later);
}

/* The first of two sets of outputs that is not empty. */
static Bdd first_of(const Definition *definition, Bdd first, Bdd second)
{
    g_auto(Bdd) has_first = dd_exists(definition->symbolic->output_set, first);
    return dd_ite(has_first, first, second);
}

static Bdd define_honest(const Definition *definition)
{
    g_auto(Bdd) letter_set = dd_and(definition->early_set, definition->symbolic->output_set);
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
    g_auto(Bdd) answered = dd_exists(definition->symbolic->output_set, safe);
    g_auto(Bdd) after_early = dd_and(definition->symbolic->output_set, definition->late_set);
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
    dd_assign(&some, dd_exists(definition->symbolic->output_set, some));
    dd_and_with(&some, where);
    dd_assign(choices, dd_ite(some, without, *choices));
}

/* Each premise, from the last, does without its flag wherever some output is then still safe. Those
 * that the early inputs do not break go first. */
static Bdd safe_with_fewest_flags(const Definition *definition, Bdd safe)
{
    g_auto(Bdd) choices = dd_ref(safe);
    g_auto(Bdd) after_early = dd_and(definition->symbolic->output_set, definition->late_set);
    /* Flags go first for premises that have never failed, then for those that hold now. */
    for (guint pass = 0; definition->kept->len > 1 && pass < 2; pass++)
        for (guint i = definition->kept->len; i-- > 0;) {
            g_auto(Bdd) can_be_kept = dd_exists(after_early, bdd_at(definition->kept, i));
            Lit had_failed = premise_at(definition->symbolic->monitor, i)->had_failed;
            if (pass == 0)
                dd_and_not_with(&can_be_kept, latch_of(definition, had_failed));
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
    found->covered = dd_exists(definition->symbolic->output_set, really_safe);
    return dd_holds_at_zero(states);
}

static Regions *as_gates(const SymbolicMonitor *symbolic, Permission permission)
{
    RegionGates gates = region_gates_begin(symbolic);
    Lit *outputs = gates.outputs[OF_COMBINED];
    outputs[REGION_STAYS] = gates_of(gates.aig, permission.permitted, gates.now);
    outputs[REGION_RELEASED] = lit_not(gates_of(gates.aig, permission.covered, gates.now));
    for (guint i = 0; i < symbolic->monitor->premises->len; i++)
        outputs[REGION_RELEASED] = aig_or(gates.aig, outputs[REGION_RELEASED],
                                          lit_not(premise_at(symbolic->monitor, i)->kept));
    return region_gates_end(symbolic, &gates);
}

Regions *resilient_regions(const Monitor *monitor, Promise promise, const GArray *order,
                           bool *is_won)
{
    g_assert(monitor->runs_on);
    g_auto(SymbolicMonitor) symbolic = symbolic_monitor(monitor, order);
    g_autoptr(BddArray) kept = bdd_array_new();
    Definition definition = {
        &symbolic,    .late_set = BDD_TRUE, .flag_set = BDD_TRUE, .no_flags = BDD_TRUE,
        .kept = kept, .env = BDD_TRUE};
    for (guint i = 0; i < late_count(promise); i++)
        dd_and_with(
            &definition.late_set,
            dd_literal(symbolic.variables[1 + g_array_index(promise.late, guint, i)], true));
    definition.early_set = dd_exists(definition.late_set, symbolic.input_set);

    define_step(&definition);
    definition.honest = define_honest(&definition);
    Permission permission = {0};
    *is_won = solve_definition(&definition, promise, &permission);
    return *is_won || promise.holds_out ? as_gates(&symbolic, permission) : NULL;
}
