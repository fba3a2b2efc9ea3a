/* Greedy minimisation of an incompletely specified Mealy machine. Merging two modes forces their
 * next modes together wherever both occur; the merge is kept only if all of those work too. */
#include "strategy/modes.h"

/* In BDD nodes looked at. When it is spent, the remaining modes stay apart. */
static const gint64 BUDGET = 4000000;

typedef struct {
    guint kept, gone;
} Merge;

typedef struct {
    Merge merge;
    Mode kept_before;
} Undo;

typedef struct {
    const Modes *original;
    const Alphabet *alphabet;
    Mode *modes;        /* one that stands for others holds their steps too */
    guint *merged_into; /* its own number for such a one */
    Substitution *to_second_number;
    GArray *number_pair; /* Variable: the bits of a number, and then of a second one */
    GArray *undos;
    gint64 budget;
} Merger;

static guint find(const Merger *merger, guint mode)
{
    while (merger->merged_into[mode] != mode)
        mode = merger->merged_into[mode];
    return mode;
}

/* Queues each pair of numbers in a set over `number_pair`. */
static void queue_pairs(const Merger *merger, Bdd pairs, guint depth, guint64 value, GArray *merges)
{
    guint width = merger->number_pair->len / 2;
    if (pairs == BDD_FALSE)
        return;
    if (depth == 2 * width) {
        Merge merge = {(guint)(value >> width), (guint)(value & ((1U << width) - 1))};
        g_array_append_val(merges, merge);
        return;
    }
    bool is_tested = !dd_is_constant(pairs) &&
                     dd_top(pairs) == g_array_index(merger->number_pair, Variable, depth);
    queue_pairs(merger, is_tested ? dd_low(pairs) : pairs, depth + 1, 2 * value, merges);
    queue_pairs(merger, is_tested ? dd_high(pairs) : pairs, depth + 1, 2 * value + 1, merges);
}

/* Fails where some step has no answer that suits both. Otherwise queues the merges that follow. */
static bool join(Merger *merger, Merge merge, Bdd step_set, GArray *merges)
{
    Mode *kept = &merger->modes[merge.kept];
    const Mode *gone = &merger->modes[merge.gone];
    merger->budget -= dd_size(gone->answers);
    g_auto(Bdd) common = dd_and(kept->owed, gone->owed);
    g_auto(Bdd) agreed = dd_and(kept->answers, gone->answers);
    g_auto(Bdd) answered = dd_exists(merger->alphabet->shield_set, agreed);
    if (answered != common)
        return false;
    g_auto(Bdd) second_next = dd_compose(merger->to_second_number, gone->next);
    g_auto(Bdd) pairs = dd_and_exists(step_set, kept->next, second_next);
    queue_pairs(merger, pairs, 0, 0, merges);

    g_array_append_val(merger->undos, ((Undo){merge, *kept}));
    g_auto(Bdd) answers = dd_ite(common, agreed, gone->answers);
    *kept = (Mode){.recovery = kept->recovery,
                   .owed = dd_or(kept->owed, gone->owed),
                   .answers = dd_ite(gone->owed, answers, kept->answers),
                   .next = dd_ite(gone->owed, gone->next, kept->next)};
    merger->merged_into[merge.gone] = merge.kept;
    return true;
}

static void end_trial(Merger *merger, bool has_worked)
{
    for (guint i = merger->undos->len; i-- > 0;) {
        Undo *undo = &g_array_index(merger->undos, Undo, i);
        mode_clear(has_worked ? &undo->kept_before : &merger->modes[undo->merge.kept]);
        if (!has_worked) {
            merger->modes[undo->merge.kept] = undo->kept_before;
            merger->merged_into[undo->merge.gone] = undo->merge.gone;
        }
    }
    g_array_set_size(merger->undos, 0);
}

static void try_merge(Merger *merger, Merge first, Bdd step_set)
{
    g_autoptr(GArray) merges = g_array_new(FALSE, FALSE, sizeof(Merge));
    g_array_append_val(merges, first);
    bool works = true;
    for (guint i = 0; works && i < merges->len; i++) {
        guint a = find(merger, g_array_index(merges, Merge, i).kept);
        guint b = find(merger, g_array_index(merges, Merge, i).gone);
        works = a == b || (merger->budget > 0 &&
                           join(merger, (Merge){MIN(a, b), MAX(a, b)}, step_set, merges));
    }
    end_trial(merger, works);
}

static void merge_all(Merger *merger, bool at_equal_recovery, Bdd step_set)
{
    for (guint b = 1; b < merger->original->list->len; b++)
        for (guint a = 0; a < b && merger->merged_into[b] == b && merger->budget > 0; a++)
            if (merger->merged_into[a] == a &&
                (merger->modes[a].recovery == merger->modes[b].recovery) == at_equal_recovery)
                try_merge(merger, (Merge){a, b}, step_set);
}

static Modes *renumbered(const Merger *merger)
{
    const Modes *original = merger->original;
    g_autofree guint *number_of = g_new0(guint, original->list->len);
    guint count = 0;
    for (guint i = 0; i < original->list->len; i++)
        number_of[i] = merger->merged_into[i] == i ? count++ : number_of[find(merger, i)];

    Modes *modes = modes_new(count);
    g_auto(Bdd) renaming = BDD_FALSE;
    for (guint i = 0; i < original->list->len; i++) {
        g_auto(Bdd) old = mode_number(original->number_bits, i);
        g_auto(Bdd) new = mode_number(modes->number_bits, number_of[i]);
        dd_assign(&renaming, dd_ite(old, new, renaming));
        dd_or_with(&bdd_at(modes->states, number_of[i]), bdd_at(original->states, i));
    }
    g_auto(Bdd) old_set =
        dd_set((const Variable *)original->number_bits->data, original->number_bits->len);
    for (guint i = 0; i < original->list->len; i++) {
        const Mode *mode = &merger->modes[i];
        if (merger->merged_into[i] == i)
            g_array_index(modes->list, Mode, number_of[i]) =
                (Mode){mode->recovery, dd_ref(mode->owed), dd_ref(mode->answers),
                       dd_and_exists(old_set, mode->next, renaming)};
    }
    return modes;
}

Modes *modes_merged(const Modes *modes, const Automaton *combined)
{
    guint count = modes->list->len;
    g_autofree Mode *merged = g_new(Mode, count);
    g_autofree guint *merged_into = g_new(guint, count);
    for (guint i = 0; i < count; i++) {
        const Mode *mode = &g_array_index(modes->list, Mode, i);
        merged[i] =
            (Mode){mode->recovery, dd_ref(mode->owed), dd_ref(mode->answers), dd_ref(mode->next)};
        merged_into[i] = i;
    }
    g_autoptr(GArray) number_pair = g_array_copy(modes->number_bits);
    g_autoptr(Substitution) to_second_number = substitution_new();
    for (guint i = 0; i < modes->number_bits->len; i++) {
        Variable second = dd_new_variable();
        g_array_append_val(number_pair, second);
        substitution_add(to_second_number, g_array_index(number_pair, Variable, i),
                         dd_literal(second, true));
    }
    g_autoptr(GArray) undos = g_array_new(FALSE, FALSE, sizeof(Undo));
    Merger merger = {
        modes, combined->alphabet, merged, merged_into, to_second_number, number_pair, undos,
        BUDGET};
    g_auto(Bdd) step_set = dd_and(combined->state_set, combined->alphabet->letter_set);

    /* Modes at the same point of a recovery are the most alike, and give the plainest logic. */
    merge_all(&merger, true, step_set);
    merge_all(&merger, false, step_set);
    Modes *fewer = renumbered(&merger);
    for (guint i = 0; i < count; i++)
        mode_clear(&merged[i]);
    return fewer;
}
