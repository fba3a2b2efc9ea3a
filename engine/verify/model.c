#include "verify/model.h"

#include "verify/anchors.h"
#include "verify/letter.h"

/* What a variable of the specification stands for, as flags. */
enum {
    IS_SIGNAL = 1U << 0U,
    IS_OUTPUT = 1U << 1U,
    IN_WHOLE = 1U << 2U,
    IN_MONITOR = 1U << 3U, /* a bit of R or V */
};

/* The new variables for one of the specification's. */
typedef struct {
    guint roles;
    Variable by_design;
    Variable by_shield;
} Copies;

static void mark_bits(Copies *copies, const Automaton *automaton, guint role)
{
    for (guint i = 0; i < automaton->bits->len; i++)
        copies[g_array_index(automaton->bits, StateBit, i).now].roles |= role;
}

static Variable new_state_bit(void)
{
    Variable now = dd_new_variable();
    dd_new_variable();
    dd_new_variable();
    return now;
}

static void take_copies(Copies *copies)
{
    if (copies->roles & IS_SIGNAL) {
        copies->by_design = dd_new_variable();
        copies->by_shield = copies->roles & IS_OUTPUT ? dd_new_variable() : copies->by_design;
    }
    if (copies->roles & IN_WHOLE)
        copies->by_shield = new_state_bit();
    if (copies->roles & IN_MONITOR)
        copies->by_design = new_state_bit();
}

/* The specification's order is kept, with each latch just above its anchor. */
static Copies *lay_out(Model *model, const Aig *wired)
{
    const Specification *specification = model->specification;
    const Alphabet *alphabet = specification->alphabet;
    g_autofree Variable *anchors = latch_anchors(wired, specification->combined);
    Variable count = dd_variable_count();
    Copies *copies = g_new0(Copies, (gsize)count);
    for (guint i = 0; i < letter_size(alphabet); i++)
        copies[letter_signal(alphabet, i)->design].roles =
            i < alphabet->inputs->len ? IS_SIGNAL : IS_SIGNAL | IS_OUTPUT;
    mark_bits(copies, specification->combined, IN_WHOLE);
    mark_bits(copies, specification->valid, IN_MONITOR);
    mark_bits(copies, specification->critical, IN_MONITOR);

    model->latches = g_new(Variable, wired->latches->len);
    for (Variable variable = 0; variable < count; variable++) {
        for (guint i = 0; i < wired->latches->len; i++)
            if (anchors[i] == variable)
                model->latches[i] = new_state_bit();
        take_copies(&copies[variable]);
    }
    return copies;
}

static void add_signals(Model *model, const Copies *copies)
{
    const Alphabet *alphabet = model->specification->alphabet;
    guint inputs = alphabet->inputs->len;
    guint outputs = alphabet->outputs->len;
    model->letter = g_new(Variable, inputs + outputs + 1);
    model->shield = g_new(Variable, outputs + 1);
    model->copying = BDD_TRUE;
    for (guint i = 0; i < inputs + outputs; i++) {
        Copies signal = copies[letter_signal(alphabet, i)->design];
        model->letter[i] = signal.by_design;
        if (i >= inputs)
            model->shield[i - inputs] = signal.by_shield;
        g_auto(Bdd) copied =
            dd_iff(dd_literal(signal.by_design, true), dd_literal(signal.by_shield, true));
        dd_and_with(&model->copying, copied);
    }
    model->output_set = dd_set(model->letter + inputs, outputs);
    model->letter_set = dd_set(model->letter, inputs + outputs);
    model->shield_set = dd_set(model->shield, outputs);
}

static void add_state_bit(Model *model, Track *track, Variable now)
{
    dd_and_with(&track->now_set, dd_literal(now, true));
    dd_and_with(&track->after_set, dd_literal(now + 1, true));
    substitution_add(model->to_now, now + 1, dd_literal(now, true));
    substitution_add(model->to_after, now, dd_literal(now + 1, true));
    substitution_add(model->to_after, now + 1, dd_literal(now + 2, true));
    substitution_add(model->spare_to_after, now + 2, dd_literal(now + 1, true));
}

static Track circuit_track(Model *model, const Aig *wired)
{
    Track track = {BDD_TRUE, BDD_TRUE, BDD_TRUE, BDD_TRUE, BDD_FALSE};
    for (guint i = wired->latches->len; i-- > 0;) {
        add_state_bit(model, &track, model->latches[i]);
        dd_and_with(&track.initial,
                    dd_literal(model->latches[i], g_array_index(wired->latches, Latch, i).initial));
    }
    return track;
}

static Variable copy_of(const Copies *copies, Variable variable, bool by_shield)
{
    return by_shield ? copies[variable].by_shield : copies[variable].by_design;
}

static Substitution *renaming(const Automaton *automaton, const Copies *copies,
                              bool state_by_shield, bool letter_by_shield)
{
    Substitution *rename = substitution_new();
    for (guint i = 0; i < letter_size(automaton->alphabet); i++) {
        Variable signal = letter_signal(automaton->alphabet, i)->design;
        substitution_add(rename, signal,
                         dd_literal(copy_of(copies, signal, letter_by_shield), true));
    }
    for (guint i = 0; i < automaton->bits->len; i++) {
        Variable bit = g_array_index(automaton->bits, StateBit, i).now;
        substitution_add(rename, bit, dd_literal(copy_of(copies, bit, state_by_shield), true));
    }
    return rename;
}

static Track automaton_track(Model *model, const Automaton *automaton, const Copies *copies,
                             bool by_shield)
{
    g_autoptr(Substitution) rename = renaming(automaton, copies, by_shield, by_shield);
    Track track = {BDD_TRUE, BDD_TRUE, dd_compose(rename, automaton->initial),
                   dd_compose(rename, automaton->allowed), BDD_FALSE};
    track.step = dd_ref(track.allowed);
    for (guint i = automaton->bits->len; i-- > 0;) {
        Variable now = copy_of(copies, g_array_index(automaton->bits, StateBit, i).now, by_shield);
        add_state_bit(model, &track, now);
        g_auto(Bdd) next = dd_compose(rename, bdd_at(automaton->next, i));
        g_auto(Bdd) follows = dd_iff(dd_literal(now + 1, true), next);
        dd_and_with(&track.step, follows);
    }
    return track;
}

static void add_rival(Model *model, const Copies *copies)
{
    const GArray *bits = model->specification->critical->bits;
    model->rival_set = BDD_TRUE;
    model->is_rival = BDD_TRUE;
    for (guint i = bits->len; i-- > 0;) {
        StateBit bit = g_array_index(bits, StateBit, i);
        Variable after = copies[bit.now].by_design + 1;
        Bdd rival = dd_literal(after + 1, true);
        g_auto(Bdd) same = dd_iff(dd_literal(after, true), rival);
        dd_and_with(&model->rival_set, rival);
        dd_and_with(&model->is_rival, same);
        substitution_add(model->after_to_rival, after, rival);
        substitution_add(model->from_pairs, bit.now, dd_literal(after, true));
        substitution_add(model->from_pairs, bit.other, rival);
    }
}

static void add_sets(Model *model)
{
    model->position_set = dd_and(model->circuit.now_set, model->combined.now_set);
    dd_and_with(&model->position_set, model->valid.now_set);
    dd_and_with(&model->position_set, model->critical.now_set);
    model->case_set = dd_and(model->critical.now_set, model->letter_set);
    model->shielded_set = dd_and(model->combined.now_set, model->shield_set);
    model->moved_set = dd_and(model->circuit.after_set, model->combined.after_set);
    dd_and_with(&model->moved_set, model->valid.after_set);
}

Model *model_new(const Aig *wired, const Specification *specification)
{
    Model *model = g_new0(Model, 1);
    model->specification = specification;
    g_autofree Copies *copies = lay_out(model, wired);
    model->to_now = substitution_new();
    model->to_after = substitution_new();
    model->spare_to_after = substitution_new();
    model->after_to_rival = substitution_new();
    model->from_pairs = substitution_new();

    add_signals(model, copies);
    model->circuit = circuit_track(model, wired);
    model->combined = automaton_track(model, specification->combined, copies, true);
    model->valid = automaton_track(model, specification->valid, copies, false);
    model->critical = automaton_track(model, specification->critical, copies, false);
    add_rival(model, copies);

    g_autoptr(Substitution) unshielded = renaming(specification->combined, copies, true, false);
    model->design_safe = dd_compose(unshielded, specification->combined->allowed);
    add_sets(model);
    return model;
}

static void track_clear(Track *track)
{
    dd_unref(track->now_set);
    dd_unref(track->after_set);
    dd_unref(track->initial);
    dd_unref(track->allowed);
    dd_unref(track->step);
}

void model_free(Model *model)
{
    g_free(model->letter);
    g_free(model->shield);
    g_free(model->latches);
    dd_unref(model->output_set);
    dd_unref(model->letter_set);
    dd_unref(model->shield_set);
    dd_unref(model->copying);
    track_clear(&model->circuit);
    track_clear(&model->combined);
    track_clear(&model->valid);
    track_clear(&model->critical);
    dd_unref(model->design_safe);
    dd_unref(model->position_set);
    dd_unref(model->case_set);
    dd_unref(model->shielded_set);
    dd_unref(model->moved_set);
    substitution_free(model->to_now);
    substitution_free(model->to_after);
    dd_unref(model->rival_set);
    dd_unref(model->is_rival);
    substitution_free(model->spare_to_after);
    substitution_free(model->after_to_rival);
    substitution_free(model->from_pairs);
    g_free(model);
}
