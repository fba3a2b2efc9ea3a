#include "verify/miter.h"

#include <string.h>

#include "ports/names.h"
#include "ports/netlist.h"
#include "verify/nearness.h"

/* A miter under construction. Its latches are q, v, `has_left`, those of the causes, what
 * its kind of promise needs, and last the circuit's, so that a latch's twin with a rank comes
 * first. */
typedef struct {
    const ShieldClaim *claim;
    System *system;
    guint latches_taken;
    Lit *letter;   /* with the design's outputs */
    Lit *answered; /* with the shield's */
    Lit *q;
    Lit is_binding;
    Lit is_isolated; /* a latch, where the promise isolates */
    GArray *outputs; /* Lit, by MiterOutput */
} MiterDraft;

#define output_of(draft, index) g_array_index((draft)->outputs, Lit, index)

static Lit *take_state(MiterDraft *draft, const System *part)
{
    Lit *latches = g_new(Lit, part->aig->latches->len + 1);
    for (guint i = 0; i < part->aig->latches->len; i++) {
        latches[i] = aig_latch(draft->system->aig, draft->latches_taken++);
        draft->system->ranks[lit_node(latches[i])] = part->ranks[lit_node(aig_latch(part->aig, i))];
    }
    return latches;
}

static void drive(Aig *aig, Lit latch, Lit next)
{
    aig_set_latch(aig, lit_node(latch) - 1 - aig->input_count, next, false);
}

/* The outputs of `part` on a letter in `state`, which follows that letter if it `moves`. */
static Lit *add_step(const MiterDraft *draft, const Aig *part, const Lit *state, const Lit *letter,
                     bool moves)
{
    g_autofree Lit *image = image_on(part, letter, state);
    if (moves)
        netlist_copy(part, NULL, draft->system->aig, image);
    else
        netlist_copy_gates(part, NULL, draft->system->aig, image);
    return image_of_outputs(part, image);
}

/* Returns its outputs. A latch that starts at 1 is stored negated. */
static Lit *add_circuit(const MiterDraft *draft, const Lit *letter, bool moves)
{
    const Aig *circuit = draft->claim->circuit;
    const Aig *aig = draft->system->aig;
    g_autofree Lit *state = g_new(Lit, circuit->latches->len + 1);
    for (guint i = 0; i < circuit->latches->len; i++) {
        state[i] = aig_latch(aig, aig->latches->len - circuit->latches->len + i) ^
                   g_array_index(circuit->latches, Latch, i).initial;
        draft->system->ranks[lit_node(state[i])] = UNRANKED;
    }
    return add_step(draft, circuit, state, letter, moves);
}

/* Returns whether they differ from the design's. */
static Lit add_answers(MiterDraft *draft, const Lit *outputs)
{
    const System *system = draft->system;
    Lit deviates = LIT_FALSE;
    for (guint i = 0; i < system->output_count; i++) {
        draft->answered[system->input_count + i] = outputs[i];
        Lit differs = aig_xor(system->aig, outputs[i], draft->letter[system->input_count + i]);
        deviates = aig_or(system->aig, deviates, differs);
    }
    g_array_append_vals(draft->outputs, outputs, system->output_count);
    return deviates;
}

/* By the name of each cause: the design's outputs break its property, in the shield's state. */
static GHashTable *add_causes(MiterDraft *draft)
{
    GHashTable *by_name = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (!has_alarm(draft->claim->circuit->output_names, CAUSE_PREFIX))
        return by_name;
    const System *causes = draft->claim->regions->causes;
    g_autofree Lit *state = take_state(draft, causes);
    g_free(add_step(draft, causes->aig, state, draft->answered, true));
    g_autofree Lit *broken = add_step(draft, causes->aig, state, draft->letter, false);
    for (guint i = 0; i < causes->aig->outputs->len; i++)
        if (!property_at(draft->claim->monitor, i)->is_remnant)
            g_hash_table_insert(by_name, cause_name(draft->claim->monitor, i),
                                GUINT_TO_POINTER(broken[i]));
    return by_name;
}

MiterOutput fault_of_alarm(const char *name)
{
    if (g_str_equal(name, DEVIATES_ALARM))
        return FAULT_DEVIATES_ALARM;
    if (g_str_equal(name, RELEASED_ALARM))
        return FAULT_RELEASED_ALARM;
    return g_str_equal(name, ISOLATED_ALARM) ? FAULT_ISOLATED_ALARM : FAULT_CAUSE;
}

/* Alarms are required for ever, so with them a trace goes on after the design has left Wv. The
 * cause of a property that does not exist must be 0. */
static void add_alarms(MiterDraft *draft, const Lit *outputs, Lit deviates, Lit released)
{
    const Aig *circuit = draft->claim->circuit;
    Aig *aig = draft->system->aig;
    g_autoptr(GHashTable) causes = add_causes(draft);
    for (guint i = draft->system->output_count; i < circuit->outputs->len; i++) {
        const char *name = circuit->output_names->pdata[i];
        const Lit truths[] = {[FAULT_DEVIATES_ALARM] = deviates,
                              [FAULT_RELEASED_ALARM] = released,
                              [FAULT_ISOLATED_ALARM] = draft->is_isolated,
                              [FAULT_CAUSE] = GPOINTER_TO_UINT(g_hash_table_lookup(causes, name))};
        MiterOutput fault = fault_of_alarm(name);
        output_of(draft, fault) =
            aig_or(aig, output_of(draft, fault), aig_xor(aig, outputs[i], truths[fault]));
        output_of(draft, MITER_GOES_ON) = LIT_TRUE;
    }
}

/* Rules 1 and 4, and the alarms. */
static void add_obligations(MiterDraft *draft)
{
    const Regions *regions = draft->claim->regions;
    Aig *aig = draft->system->aig;
    g_autofree Lit *outputs = add_circuit(draft, draft->letter, true);
    Lit deviates = add_answers(draft, outputs);
    draft->q = take_state(draft, regions->combined);
    g_autofree Lit *shield =
        add_step(draft, regions->combined->aig, draft->q, draft->answered, true);
    g_autofree Lit *v = take_state(draft, regions->valid);
    g_autofree Lit *valid = add_step(draft, regions->valid->aig, v, draft->letter, true);
    Lit has_left = aig_latch(aig, draft->latches_taken++);
    if (valid[REGION_STAYS] == LIT_TRUE)
        has_left = LIT_FALSE;
    Lit is_binding = draft->is_binding = aig_and(aig, lit_not(has_left), valid[REGION_STAYS]);
    if (has_left != LIT_FALSE)
        drive(aig, has_left, lit_not(is_binding));

    Lit inside = aig_and(aig, shield[REGION_INSIDE], valid[REGION_INSIDE]);
    output_of(draft, MITER_KNOWN) = aig_or(aig, has_left, inside);
    output_of(draft, MITER_GOES_ON) = is_binding;
    output_of(draft, MITER_DEVIATES) = aig_and(aig, is_binding, deviates);
    output_of(draft, FAULT_UNSAFE) = aig_and(aig, is_binding, lit_not(shield[REGION_STAYS]));
    Lit is_broken = aig_or(aig, shield[REGION_RELEASED], valid[REGION_RELEASED]);
    add_alarms(draft, outputs, deviates, aig_or(aig, is_broken, lit_not(is_binding)));
}

static MiterDraft begin_miter(const ShieldClaim *claim, guint more_inputs, guint more_latches)
{
    const Regions *regions = claim->regions;
    guint latches =
        regions->combined->aig->latches->len + regions->valid->aig->latches->len + 1 +
        more_latches + claim->circuit->latches->len +
        (has_alarm(claim->circuit->output_names, CAUSE_PREFIX) ? regions->causes->aig->latches->len
                                                               : 0) +
        claim->promise.isolate;
    System *system = system_new(regions->combined, more_inputs, latches);
    MiterDraft draft = {
        .claim = claim,
        .system = system,
        .letter = g_new(Lit, letter_size(system) + 1),
        .answered = g_new(Lit, letter_size(system) + 1),
        .outputs = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Lit)), MITER_ANSWERS),
    };
    for (guint i = 0; i < letter_size(system); i++)
        draft.letter[i] = draft.answered[i] = aig_input(system->aig, i);
    if (claim->promise.isolate)
        draft.is_isolated = aig_latch(system->aig, draft.latches_taken++);
    add_obligations(&draft);
    return draft;
}

static System *end_miter(MiterDraft *draft)
{
    System *miter = system_cone(draft->system, &output_of(draft, 0), draft->outputs->len);
    system_free(draft->system);
    g_free(draft->letter);
    g_free(draft->answered);
    g_free(draft->q);
    g_array_unref(draft->outputs);
    return miter;
}

/* One output of `part` on a letter that `state` does not follow. */
static Lit judged(const MiterDraft *draft, const System *part, const Lit *state, const Lit *letter,
                  guint output)
{
    g_autofree Lit *outputs = add_step(draft, part->aig, state, letter, false);
    return outputs[output];
}

/* The design's outputs must pass where they are safe, or permitted. Returns the other steps. */
static Lit add_passing(MiterDraft *draft)
{
    Aig *aig = draft->system->aig;
    Lit is_safe =
        judged(draft, draft->claim->regions->combined, draft->q, draft->letter, REGION_STAYS);
    Lit passes = aig_and(aig, is_safe, lit_not(draft->is_isolated));
    output_of(draft, FAULT_DEVIATION) = aig_and(aig, output_of(draft, MITER_DEVIATES), passes);
    if (draft->is_isolated != LIT_FALSE)
        drive(aig, draft->is_isolated, lit_not(passes));
    return lit_not(passes);
}

static Lit rival_of(const MiterDraft *draft, guint signal)
{
    Lit rival = aig_input(draft->system->aig, letter_size(draft->system) + signal);
    draft->system->ranks[lit_node(rival)] = draft->system->ranks[1 + signal];
    return rival;
}

/* No permitted outputs are preferred to a correction. */
static void add_preferences(MiterDraft *draft, Lit corrects)
{
    const System *system = draft->system;
    g_autofree Lit *rival = g_memdup2(draft->letter, (letter_size(system) + 1) * sizeof(Lit));
    for (guint i = system->input_count; i < letter_size(system); i++)
        rival[i] = rival_of(draft, i);
    Lit is_permitted =
        judged(draft, draft->claim->regions->combined, draft->q, rival, REGION_STAYS);
    guint first = system->input_count;
    Lit is_better = is_preferred(system->aig, draft->claim->promise, rival + first,
                                 draft->answered + first, draft->letter + first);
    output_of(draft, FAULT_PREFERENCE) =
        aig_and(system->aig, corrects, aig_and(system->aig, is_permitted, is_better));
}

/* The circuit gives the same outputs on other late inputs, and on any design's once it is isolated.
 */
static void add_independence(MiterDraft *draft)
{
    const System *system = draft->system;
    Promise promise = draft->claim->promise;
    g_autofree Lit *rival = g_memdup2(draft->letter, (letter_size(system) + 1) * sizeof(Lit));
    for (guint i = 0; i < late_count(promise); i++)
        rival[g_array_index(promise.late, guint, i)] =
            rival_of(draft, g_array_index(promise.late, guint, i));
    for (guint i = system->input_count; i < letter_size(system); i++)
        rival[i] = draft->is_isolated == LIT_FALSE
                       ? rival[i]
                       : aig_mux(system->aig, draft->is_isolated, rival_of(draft, i), rival[i]);
    g_autofree Lit *outputs = add_circuit(draft, rival, false);
    Lit *fault = &output_of(draft, FAULT_DEPENDENCE);
    for (guint i = 0; i < system->output_count; i++)
        *fault = aig_or(system->aig, *fault,
                        aig_xor(system->aig, outputs[i], draft->answered[system->input_count + i]));
}

System *plain_miter(const ShieldClaim *claim)
{
    MiterDraft draft =
        begin_miter(claim, has_rival(claim) ? letter_size(claim->regions->combined) : 0, 0);
    Lit corrects = bounds_recovery(claim) ? LIT_FALSE : add_passing(&draft);
    if (has_rival(claim)) {
        add_preferences(&draft, corrects);
        add_independence(&draft);
    }
    return end_miter(&draft);
}

/* The design's letter, or in a violation any outputs. One input makes them the shield's, so that
 * random traces go on. */
static Lit *meant_letter(MiterDraft *draft, Lit is_violation)
{
    System *system = draft->system;
    Lit *meant = g_memdup2(draft->letter, (letter_size(system) + 1) * sizeof(Lit));
    Lit is_free = aig_input(system->aig, system->aig->input_count - 1);
    for (guint i = system->input_count; i < letter_size(system); i++) {
        Lit chosen = aig_input(system->aig, i + system->output_count);
        system->ranks[lit_node(chosen)] = system->ranks[lit_node(draft->letter[i])];
        Lit guess = aig_mux(system->aig, is_free, chosen, draft->answered[i]);
        meant[i] = aig_mux(system->aig, is_violation, guess, draft->letter[i]);
    }
    g_array_append_vals(draft->outputs, meant + system->input_count, system->output_count);
    return meant;
}

/* Each state of a belief ends a run r that follows the design but for the violations, in which it
 * cannot. The miter guesses that run, and takes every step that r cannot follow for a violation.
 * So it has the real trace among others. It drops those in which q shows that the step is none:
 * q is in the belief until the shield deviates outside a violation. */
System *witness_miter(const ShieldClaim *claim)
{
    g_assert(bounds_recovery(claim) && !claim->promise.resume_all);
    const System *critical = claim->regions->critical;
    MiterDraft draft =
        begin_miter(claim, critical->output_count + 1,
                    critical->aig->latches->len + 1 + recovery_latches(claim->promise.k));
    Aig *aig = draft.system->aig;
    g_autofree Lit *r = take_state(&draft, critical);
    Lit follows = judged(&draft, critical, r, draft.letter, REGION_STAYS);
    g_autofree Lit *meant = meant_letter(&draft, lit_not(follows));
    g_autofree Lit *witness = add_step(&draft, critical->aig, r, meant, true);

    Lit has_strayed = aig_latch(aig, draft.latches_taken++);
    Lit strays = aig_and(aig, follows, output_of(&draft, MITER_DEVIATES));
    drive(aig, has_strayed, aig_or(aig, has_strayed, strays));
    RecoveryGates recovery = add_recovery(aig, draft.latches_taken, lit_not(follows), claim);
    Lit q_counts =
        aig_and(aig, draft.is_binding, lit_not(aig_or(aig, has_strayed, recovery.is_fail_safe)));
    Lit q_follows = aig_and(
        aig, q_counts,
        judged(&draft, claim->regions->combined, draft.q, draft.letter, REGION_CRITICAL_STAYS));
    Lit is_possible = aig_and(aig, witness[REGION_STAYS], aig_or(aig, follows, lit_not(q_follows)));

    output_of(&draft, MITER_KNOWN) =
        aig_and(aig, output_of(&draft, MITER_KNOWN), witness[REGION_INSIDE]);
    output_of(&draft, MITER_GOES_ON) = aig_and(aig, output_of(&draft, MITER_GOES_ON), is_possible);
    output_of(&draft, FAULT_DEVIATION) = aig_and(aig, strays, lit_not(recovery.may_deviate));
    return end_miter(&draft);
}

Lit any_fault(Aig *miter)
{
    Lit some = LIT_FALSE;
    for (guint i = FIRST_FAULT; i < MITER_ANSWERS; i++)
        some = aig_or(miter, some, g_array_index(miter->outputs, Lit, i));
    return some;
}
