/* The plain miter, and the belief as the definition has it: a latch for each state. */
#include "verify/full_miter.h"

#include "ports/netlist.h"
#include "ports/wiring.h"
#include "support/source.h"
#include "verify/miter.h"
#include "verify/model.h"
#include "verify/permission.h"

/* One state of R in the belief: now, after a correct step, and after a violation. */
typedef struct {
    Bdd state;
    Lit now;
    Lit followed;
    Lit meant;
} BeliefMember;

typedef struct {
    const Model *model;
    Aig *aig;
    Lit *literals; /* for each variable of the letter */
    GArray *members;
    GHashTable *by_state; /* their indices */
} BeliefGates;

static bool is_too_large(const Aig *aig)
{
    return aig->gates->len > MITER_MAX_GATES;
}

static Bdd take_state(const Model *model, Bdd *states)
{
    Bdd state = dd_pick(model->critical.now_set, *states);
    dd_and_not_with(states, state);
    return state;
}

static void add_edges(const BeliefGates *gates, const BeliefMember *source)
{
    const Model *model = gates->model;
    Aig *aig = gates->aig;
    g_auto(Bdd) after =
        track_image(&model->critical, REGION_STAYS, source->state, model->critical.now_set);
    g_auto(Bdd) edges = dd_compose(model->to_now, after);
    g_auto(Bdd) targets = dd_exists(model->letter_set, edges);
    while (targets != BDD_FALSE && !is_too_large(aig)) {
        g_auto(Bdd) state = take_state(model, &targets);
        g_auto(Bdd) letters = dd_cofactor(edges, state);
        g_auto(Bdd) inputs = dd_exists(model->output_set, letters);
        guint index =
            GPOINTER_TO_UINT(g_hash_table_lookup(gates->by_state, GINT_TO_POINTER(state)));
        BeliefMember *target = &g_array_index(gates->members, BeliefMember, index);
        Lit follows = aig_and(aig, source->now, gates_of(aig, letters, gates->literals));
        Lit is_meant = aig_and(aig, source->now, gates_of(aig, inputs, gates->literals));
        target->followed = aig_or(aig, target->followed, follows);
        target->meant = aig_or(aig, target->meant, is_meant);
    }
}

/* Rules 2 and 3 for the belief, on the latches from `first` on: returns whether the step is a
 * violation. The initial state's latch is stored negated. */
static Lit add_belief(Aig *aig, guint first, const Model *model, Bdd states, bool resume_all)
{
    g_autofree Lit *literals = g_new0(Lit, (gsize)dd_variable_count());
    for (guint i = 0; i < aig->input_count; i++)
        literals[model->critical.variables[1 + i]] = aig_input(aig, i);
    g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(BeliefMember));
    g_autoptr(GHashTable) by_state = g_hash_table_new(NULL, NULL);
    for (g_auto(Bdd) left = dd_ref(states); left != BDD_FALSE;) {
        Bdd state = take_state(model, &left);
        Lit now = aig_latch(aig, first + list->len) ^ (state == model->critical.initial);
        g_hash_table_insert(by_state, GINT_TO_POINTER(state), GUINT_TO_POINTER(list->len));
        g_array_append_val(
            list, ((BeliefMember){state, now, LIT_FALSE, resume_all ? LIT_TRUE : LIT_FALSE}));
    }
    const BeliefMember *members = (const BeliefMember *)list->data;
    for (guint i = 0; i < list->len && !is_too_large(aig); i++)
        add_edges(&(BeliefGates){model, aig, literals, list, by_state}, &members[i]);

    Lit is_correct = LIT_FALSE;
    for (guint i = 0; i < list->len; i++)
        is_correct = aig_or(aig, is_correct, members[i].followed);
    for (guint i = 0; i < list->len; i++) {
        Lit next = aig_mux(aig, is_correct, members[i].followed, members[i].meant);
        aig_set_latch(aig, first + i, next ^ lit_is_negated(members[i].now), false);
    }
    return lit_not(is_correct);
}

/* Model checkers refuse a circuit without latches, so there is a spare one. */
static Aig *miter_over(const Monitor *monitor, guint input_count, guint latch_count)
{
    guint signals = monitor->aig->input_count;
    Aig *aig = aig_new(input_count, MAX(latch_count, 1));
    for (guint i = 0; i < input_count; i++) {
        const char *signal = monitor->aig->input_names->pdata[i < signals ? i : i - signals];
        g_autofree char *name = g_strconcat(i < signals ? "" : "rival.", signal, NULL);
        aig_name_input(aig, i, name);
    }
    return aig;
}

static Aig *with_rule_5(const ShieldClaim *claim, const Monitor *monitor, GError **error)
{
    g_autoptr(System) plain = plain_miter(claim);
    Lit fault = any_fault(plain->aig);
    bool has_belief = bounds_recovery(claim);
    g_autoptr(Model) model = model_new(NULL, claim->regions->critical);
    Bdd states = has_belief ? reachable_in_region(model) : BDD_FALSE;
    double count = dd_sat_count(model->critical.now_set, states);
    if (count > MITER_MAX_STATES) {
        input_error(error,
                    "a miter has a latch for each winning state of the critical properties, at "
                    "most %d, and these have %.0f; check itself has no such limit",
                    MITER_MAX_STATES, count);
        return NULL;
    }
    guint first = plain->aig->latches->len;
    Aig *aig =
        miter_over(monitor, plain->aig->input_count,
                   first + (guint)count + (has_belief ? recovery_latches(claim->promise.k) : 0));
    g_autofree Lit *image = netlist_append(plain->aig, NULL, aig, 0);
    Lit meddles = LIT_FALSE;
    if (has_belief) {
        Lit is_violation = add_belief(aig, first, model, states, claim->promise.resume_all);
        Lit may_deviate = add_recovery(aig, first + (guint)count, is_violation, claim).may_deviate;
        meddles = aig_and(aig, image_of(image, system_output(plain, MITER_DEVIATES)),
                          lit_not(aig_or(aig, is_violation, may_deviate)));
    }
    aig_add_output(aig, aig_or(aig, image_of(image, fault), meddles), "broken");
    return aig;
}

Aig *full_miter(const Aig *circuit, const Monitor *monitor, Promise promise, GError **error)
{
    g_autoptr(Aig) wired =
        wire_to_signals(circuit, monitor->aig->input_names, monitor->input_count, error);
    if (!wired)
        return NULL;
    g_autoptr(Regions) regions = promise.kind == PROMISE_RESILIENT
                                     ? resilient_regions(monitor, promise, NULL, &(bool){false})
                                     : exact_regions(monitor);
    if (!regions) {
        Aig *always_broken = miter_over(monitor, monitor->aig->input_count, 0);
        aig_add_output(always_broken, LIT_TRUE, "broken");
        return always_broken;
    }
    g_autoptr(Aig) aig =
        with_rule_5(&(ShieldClaim){wired, regions, promise, monitor, false}, monitor, error);
    if (aig && is_too_large(aig)) {
        input_error(error,
                    "the miter would have more than %d gates; check itself has no such limit",
                    MITER_MAX_GATES);
        return NULL;
    }
    return g_steal_pointer(&aig);
}
