/* The monitors are spelt out as the definition has them: no belief is reduced. */
#include "verify/miter.h"

#include "ports/netlist.h"
#include "ports/wiring.h"
#include "support/source.h"
#include "verify/letter.h"

typedef struct {
    Aig *aig;
    guint latches_taken;
} Miter;

/* A value that starts as `initial`, in a latch that starts at 0. */
static Lit take_register(Miter *miter, bool initial)
{
    return aig_latch(miter->aig, miter->latches_taken++) ^ initial;
}

static void drive_register(Miter *miter, Lit stored, Lit next)
{
    guint index = lit_node(stored) - lit_node(aig_latch(miter->aig, 0));
    aig_set_latch(miter->aig, index, next ^ lit_is_negated(stored), false);
}

/* Turns BDDs into gates, for one meaning of the variables. */
typedef struct {
    Aig *aig;
    Lit *variables;
    GHashTable *known;
} Wiring;

static void release_pointer(gpointer f)
{
    dd_unref(GPOINTER_TO_INT(f));
}

/* With these outputs, or with the design's for NULL. */
static Wiring *wiring_new(Aig *aig, const Alphabet *alphabet, const Lit *outputs)
{
    Wiring *wiring = g_new(Wiring, 1);
    *wiring = (Wiring){aig, g_new0(Lit, (gsize)dd_variable_count()),
                       g_hash_table_new_full(NULL, NULL, release_pointer, NULL)};
    guint inputs = alphabet->inputs->len;
    for (guint i = 0; i < letter_size(alphabet); i++)
        wiring->variables[letter_signal(alphabet, i)->design] =
            outputs && i >= inputs ? outputs[i - inputs] : aig_input(aig, i);
    return wiring;
}

static void wiring_free(Wiring *wiring)
{
    g_free(wiring->variables);
    g_hash_table_unref(wiring->known);
    g_free(wiring);
}
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Wiring, wiring_free)

static bool is_too_large(const Aig *aig)
{
    return aig->gates->len > MITER_MAX_GATES;
}

/* Means nothing once the circuit is too large. */
static Lit gates_for(Wiring *wiring, Bdd f)
{
    if (dd_is_constant(f) || is_too_large(wiring->aig))
        return f == BDD_TRUE ? LIT_TRUE : LIT_FALSE;
    gpointer known = NULL;
    if (g_hash_table_lookup_extended(wiring->known, GINT_TO_POINTER(f), NULL, &known))
        return GPOINTER_TO_UINT(known);
    Lit high = gates_for(wiring, dd_high(f));
    Lit low = gates_for(wiring, dd_low(f));
    Lit lit = aig_mux(wiring->aig, wiring->variables[dd_top(f)], high, low);
    g_hash_table_insert(wiring->known, GINT_TO_POINTER(dd_ref(f)), GUINT_TO_POINTER(lit));
    return lit;
}

/* Returns the shield's outputs. */
static Lit *add_shield(Miter *miter, const Aig *wired)
{
    g_autofree Lit *image = g_new0(Lit, aig_node_count(wired));
    for (guint i = 0; i < wired->input_count; i++)
        image[lit_node(aig_input(wired, i))] = aig_input(miter->aig, i);
    for (guint i = 0; i < wired->latches->len; i++)
        image[lit_node(aig_latch(wired, i))] =
            take_register(miter, g_array_index(wired->latches, Latch, i).initial);
    netlist_copy_gates(wired, NULL, miter->aig, image);
    for (guint i = 0; i < wired->latches->len; i++)
        drive_register(miter, image_of(image, aig_latch(wired, i)),
                       image_of(image, g_array_index(wired->latches, Latch, i).next));
    Lit *outputs = g_new(Lit, wired->outputs->len);
    for (guint i = 0; i < wired->outputs->len; i++)
        outputs[i] = image_of(image, g_array_index(wired->outputs, Lit, i));
    return outputs;
}

/* Returns whether it allows the step, and leaves its state in the wiring. */
static Lit add_automaton(Miter *miter, const Automaton *automaton, Wiring *wiring)
{
    for (guint i = 0; i < automaton->bits->len; i++) {
        Variable bit = state_bit(automaton, i).now;
        wiring->variables[bit] =
            take_register(miter, dd_leq(automaton->initial, dd_literal(bit, true)));
    }
    for (guint i = 0; i < automaton->bits->len; i++)
        drive_register(miter, wiring->variables[state_bit(automaton, i).now],
                       gates_for(wiring, bdd_at(automaton->next, i)));
    return gates_for(wiring, automaton->allowed);
}

/* Rule 1: returns whether anything is still owed in this step. */
static Lit add_validity(Miter *miter, const Automaton *valid)
{
    g_autoptr(Wiring) wiring = wiring_new(miter->aig, valid->alphabet, NULL);
    Lit was_owed = take_register(miter, true);
    Lit is_owed = aig_and(miter->aig, was_owed, add_automaton(miter, valid, wiring));
    drive_register(miter, was_owed, is_owed);
    return is_owed;
}

/* One state of R in the belief: now, after a correct step, and after a violation. */
typedef struct {
    Bdd state;
    Lit now;
    Lit followed;
    Lit meant;
} Member;

static void member_free(gpointer data)
{
    dd_unref(((Member *)data)->state);
    g_free(data);
}

static Bdd take_state(const Automaton *automaton, Bdd *states)
{
    Bdd state = dd_pick(automaton->state_set, *states);
    dd_and_not_with(states, state);
    return state;
}

static void add_edges(Wiring *wiring, const Automaton *critical, const Member *source,
                      GHashTable *by_state)
{
    Aig *aig = wiring->aig;
    g_auto(Bdd) edges = successors_by_letter(critical, source->state);
    g_auto(Bdd) targets = dd_exists(critical->alphabet->letter_set, edges);
    while (targets != BDD_FALSE && !is_too_large(aig)) {
        g_auto(Bdd) state = take_state(critical, &targets);
        g_auto(Bdd) letters = dd_cofactor(edges, state);
        g_auto(Bdd) inputs = dd_exists(critical->alphabet->output_set, letters);
        Member *target = g_hash_table_lookup(by_state, GINT_TO_POINTER(state));
        Lit follows = aig_and(aig, source->now, gates_for(wiring, letters));
        Lit is_meant = aig_and(aig, source->now, gates_for(wiring, inputs));
        target->followed = aig_or(aig, target->followed, follows);
        target->meant = aig_or(aig, target->meant, is_meant);
    }
}

/* Rules 2 and 3 for the belief: returns whether the step is a violation. */
static Lit add_belief(Miter *miter, const Automaton *critical, bool resume_all)
{
    g_autoptr(GPtrArray) members = g_ptr_array_new_with_free_func(member_free);
    g_autoptr(GHashTable) by_state = g_hash_table_new(NULL, NULL);
    for (g_auto(Bdd) left = dd_ref(critical->states); left != BDD_FALSE;) {
        Member *member = g_new0(Member, 1);
        member->state = take_state(critical, &left);
        member->now = take_register(miter, member->state == critical->initial);
        member->meant = resume_all ? LIT_TRUE : LIT_FALSE;
        g_ptr_array_add(members, member);
        g_hash_table_insert(by_state, GINT_TO_POINTER(member->state), member);
    }
    g_autoptr(Wiring) wiring = wiring_new(miter->aig, critical->alphabet, NULL);
    for (guint i = 0; i < members->len && !is_too_large(miter->aig); i++)
        add_edges(wiring, critical, members->pdata[i], by_state);

    Lit is_correct = LIT_FALSE;
    for (guint i = 0; i < members->len; i++)
        is_correct = aig_or(miter->aig, is_correct, ((Member *)members->pdata[i])->followed);
    for (guint i = 0; i < members->len; i++) {
        const Member *member = members->pdata[i];
        drive_register(miter, member->now,
                       aig_mux(miter->aig, is_correct, member->followed, member->meant));
    }
    return lit_not(is_correct);
}

/* Rules 2 and 3 for the counter: returns whether the shield may deviate in this step. */
static Lit add_recovery(Miter *miter, Lit is_violation, int k, bool restart)
{
    Aig *aig = miter->aig;
    guint width = g_bit_storage((gulong)k);
    g_autofree Lit *counter = g_new0(Lit, width);
    Lit is_above_one = LIT_FALSE;
    for (guint i = 0; i < width; i++) {
        counter[i] = take_register(miter, false);
        if (i > 0)
            is_above_one = aig_or(aig, is_above_one, counter[i]);
    }
    Lit borrow = LIT_TRUE;
    for (guint i = 0; i < width; i++) {
        Lit lowered = aig_and(aig, is_above_one, aig_xor(aig, counter[i], borrow));
        Lit full = (guint)k >> i & 1U ? LIT_TRUE : LIT_FALSE;
        drive_register(miter, counter[i], aig_mux(aig, is_violation, full, lowered));
        borrow = aig_and(aig, borrow, lit_not(counter[i]));
    }
    Lit is_fail_safe = take_register(miter, false);
    Lit is_second = restart ? LIT_FALSE : aig_and(aig, is_violation, is_above_one);
    drive_register(miter, is_fail_safe, aig_or(aig, is_fail_safe, is_second));
    return aig_or(aig, is_fail_safe, aig_or(aig, is_violation, is_above_one));
}

static Lit deviation(Aig *aig, const Alphabet *alphabet, const Lit *outputs)
{
    Lit deviates = LIT_FALSE;
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        Lit differs = aig_xor(aig, outputs[i], aig_input(aig, alphabet->inputs->len + i));
        deviates = aig_or(aig, deviates, differs);
    }
    return deviates;
}

static Lit design_is_safe(Aig *aig, const Automaton *combined, const Wiring *shielded)
{
    g_autoptr(Wiring) unshielded = wiring_new(aig, combined->alphabet, NULL);
    for (guint i = 0; i < combined->bits->len; i++) {
        Variable bit = state_bit(combined, i).now;
        unshielded->variables[bit] = shielded->variables[bit];
    }
    return gates_for(unshielded, combined->allowed);
}

static Lit broken_obligation(Miter *miter, const Aig *wired, const Specification *specification,
                             Rules rules, int k)
{
    Aig *aig = miter->aig;
    g_autofree Lit *outputs = add_shield(miter, wired);
    g_autoptr(Wiring) shielded = wiring_new(aig, specification->alphabet, outputs);
    Lit is_safe = add_automaton(miter, specification->combined, shielded);
    Lit is_owed = add_validity(miter, specification->valid);
    Lit must_copy = LIT_FALSE;
    if (k == K_BEST_EFFORT) {
        must_copy = design_is_safe(aig, specification->combined, shielded);
    } else {
        Lit is_violation = add_belief(miter, specification->critical, rules.resume_all);
        must_copy = lit_not(add_recovery(miter, is_violation, k, rules.restart));
    }
    Lit is_meddling = aig_and(aig, must_copy, deviation(aig, specification->alphabet, outputs));
    return aig_and(aig, is_owed, aig_or(aig, lit_not(is_safe), is_meddling));
}

static Aig *miter_over(const Alphabet *alphabet, guint latch_count)
{
    Aig *aig = aig_new(letter_size(alphabet), latch_count);
    for (guint i = 0; i < aig->input_count; i++)
        aig_name_input(aig, i, letter_signal(alphabet, i)->name);
    return aig;
}

static bool count_latches(const Aig *wired, const Specification *specification, int k, guint *count,
                          GError **error)
{
    *count = wired->latches->len + specification->combined->bits->len +
             specification->valid->bits->len + 1;
    if (k == K_BEST_EFFORT)
        return true;
    const Automaton *critical = specification->critical;
    double states = dd_sat_count(critical->state_set, critical->states);
    if (states > MITER_MAX_STATES) {
        g_set_error(
            error, INPUT_ERROR, 0,
            "a miter has a latch for each winning state of the critical properties, at most "
            "%d, and these have %.0f; check itself has no such limit",
            MITER_MAX_STATES, states);
        return false;
    }
    *count += (guint)states + g_bit_storage((gulong)k) + 1;
    return true;
}

Aig *build_miter(const Aig *circuit, const Specification *specification, Rules rules, int k,
                 GError **error)
{
    if (!specification->combined) {
        /* Model checkers refuse a circuit without latches. */
        Aig *always_broken = miter_over(specification->alphabet, 1);
        aig_add_output(always_broken, LIT_TRUE, "broken");
        return always_broken;
    }
    g_autoptr(GPtrArray) signals = letter_names(specification->alphabet);
    g_autoptr(Aig) wired =
        wire_to_signals(circuit, signals, specification->alphabet->inputs->len, error);
    guint latch_count = 0;
    if (!wired || !count_latches(wired, specification, k, &latch_count, error))
        return NULL;

    g_autoptr(Aig) aig = miter_over(specification->alphabet, latch_count);
    Miter miter = {aig, 0};
    aig_add_output(aig, broken_obligation(&miter, wired, specification, rules, k), "broken");
    if (is_too_large(aig)) {
        g_set_error(error, INPUT_ERROR, 0,
                    "the miter would have more than %d gates; check itself has no such limit",
                    MITER_MAX_GATES);
        return NULL;
    }
    return g_steal_pointer(&aig);
}
