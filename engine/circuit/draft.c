/* A machine's first logic: the correction, then the next state from the corrected outputs. */
#include "aig/builder.h"
#include "aig/copy.h"
#include "circuit/machine.h"

/* Two signals on which many choices depend, and on little else. */
enum {
    OFFER_CORRECTING, /* some decided output differs from the design's */
    OFFER_REFUSING,   /* no move copies the design */
    OFFER_COUNT,
};

typedef struct {
    const Machine *machine;
    Aig *logic;
    Builder *builder;
    guint most_gates;
    Bdd open;      /* the moves that are left, over the reads and the undecided choices */
    Bdd undecided; /* a set of variables */
    Bdd taken;     /* the care set, with the decided choices */
    Built offers[OFFER_COUNT];
} Drafting;

static bool has_room(const Drafting *drafting)
{
    return builder_kept_gates(drafting->builder) <= drafting->most_gates;
}

/* Where a choice must be true, and where false. An output copies the design's wherever it can. */
static void find_demands(const Drafting *drafting, guint index, Bdd *on, Bdd *off)
{
    const Machine *machine = drafting->machine;
    Variable choice = variable_at(machine->writes, index);
    g_auto(Bdd) others = dd_exists(dd_literal(choice, true), drafting->undecided);
    g_auto(Bdd) possible = dd_exists(others, drafting->open);
    if (index < machine->alphabet->outputs->len) {
        Variable design = g_array_index(machine->alphabet->outputs, Signal, index).design;
        g_auto(Bdd) copied = dd_iff(dd_literal(design, true), dd_literal(choice, true));
        dd_prefer(&possible, dd_literal(choice, true), copied);
    }
    g_auto(Bdd) may_set = dd_cofactor(possible, dd_literal(choice, true));
    g_auto(Bdd) may_clear = dd_cofactor(possible, dd_literal(choice, false));
    *on = dd_and_not(may_set, may_clear);
    *off = dd_and_not(may_clear, may_set);
}

static int compare_sizes(gconstpointer a, gconstpointer b, gpointer sizes)
{
    return ((int *)sizes)[*(const guint *)a] - ((int *)sizes)[*(const guint *)b];
}

/* The outputs with the smallest BDDs first, and then the mode. */
static GArray *order_choices(const Drafting *drafting)
{
    const Machine *machine = drafting->machine;
    GArray *order = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autofree int *sizes = g_new0(int, machine->choice_count + 1);
    for (guint i = 0; i < machine->choice_count; i++) {
        g_array_append_val(order, i);
        sizes[i] = G_MAXINT;
    }
    for (guint i = 0; i < machine->alphabet->outputs->len; i++) {
        g_auto(Bdd) on = BDD_FALSE;
        g_auto(Bdd) off = BDD_FALSE;
        find_demands(drafting, i, &on, &off);
        sizes[i] = (int)g_bit_storage((gulong)dd_size(on)) * dd_variable_count() +
                   dd_level(variable_at(machine->writes, i));
    }
    g_array_sort_with_data(order, compare_sizes, sizes);
    return order;
}

static Built add_refusing(const Drafting *drafting)
{
    const Machine *machine = drafting->machine;
    g_auto(Bdd) passed =
        dd_and_exists(drafting->undecided, machine->moves, machine->alphabet->copying);
    g_auto(Bdd) refused = dd_and_not(machine->care, passed);
    return builder_add(drafting->builder, refused, passed, NULL, 0);
}

static void note_correction(Drafting *drafting, guint index, Bdd function)
{
    const Alphabet *alphabet = drafting->machine->alphabet;
    Aig *logic = drafting->logic;
    Bdd design = dd_literal(g_array_index(alphabet->outputs, Signal, index).design, true);
    Lit given = g_array_index(logic->outputs, Lit, index);
    Lit wanted = aig_input(logic, alphabet->inputs->len + index);
    Built *correcting = &drafting->offers[OFFER_CORRECTING];
    /* Many outputs are corrected in one direction only. */
    for (guint sets = 0; sets <= 1; sets++) {
        g_auto(Bdd) changed = sets ? dd_and_not(function, design) : dd_and_not(design, function);
        if (!dd_intersects(changed, drafting->machine->care))
            continue;
        dd_or_with(&correcting->function, changed);
        correcting->lit =
            aig_or(logic, correcting->lit, aig_and(logic, given ^ !sets, wanted ^ sets));
    }
}

static void decide(Drafting *drafting, guint index)
{
    Bdd chosen = dd_literal(variable_at(drafting->machine->writes, index), true);
    g_auto(Bdd) on = BDD_FALSE;
    g_auto(Bdd) off = BDD_FALSE;
    find_demands(drafting, index, &on, &off);
    Built built = builder_add(drafting->builder, on, off, drafting->offers, OFFER_COUNT);
    g_auto(Bdd) function = built.function;
    builder_keep(drafting->builder, built.lit);
    g_array_index(drafting->logic->outputs, Lit, index) = built.lit;
    g_auto(Bdd) definition = dd_iff(chosen, function);
    dd_assign(&drafting->open, dd_and_exists(chosen, drafting->open, definition));
    dd_assign(&drafting->undecided, dd_exists(chosen, drafting->undecided));
    dd_and_with(&drafting->taken, definition);
    if (index < drafting->machine->alphabet->outputs->len)
        note_correction(drafting, index, function);
}

/* Without the design's outputs and the mode, unless the next state depends on them. */
static Bdd steps_taken(const Drafting *drafting)
{
    const Machine *machine = drafting->machine;
    guint outputs = machine->alphabet->outputs->len;
    g_auto(Bdd) others = dd_ref(machine->alphabet->output_set);
    for (guint i = outputs; i < machine->choice_count; i++) {
        dd_and_with(
            &others,
            dd_literal(variable_at(machine->reads, machine->alphabet->inputs->len + i), true));
        dd_and_with(&others, dd_literal(variable_at(machine->writes, i), true));
    }
    for (guint i = 0; i < machine->updates->len; i++) {
        g_auto(Bdd) read = dd_support_set(bdd_at(machine->updates, i));
        dd_assign(&others, dd_exists(read, others));
    }
    return dd_exists(others, drafting->taken);
}

static Bdd forbidden(Bdd update, Bdd value)
{
    g_auto(Bdd) permitted = dd_cofactor(update, value);
    return dd_not(permitted);
}

static void add_updates(const Drafting *drafting)
{
    const Machine *machine = drafting->machine;
    Lit *outputs = (Lit *)drafting->logic->outputs->data;
    g_auto(Bdd) steps = steps_taken(drafting);
    g_auto(Bdd) earlier = BDD_TRUE; /* the next state's bits that `steps` holds too */
    for (guint i = 0; i < machine->choice_count; i++)
        builder_bind(drafting->builder, variable_at(machine->writes, i), outputs[i]);
    for (guint i = machine->choice_count; i < machine->writes->len && has_room(drafting); i++) {
        Variable next = variable_at(machine->writes, i);
        Bdd update = bdd_at(machine->updates, i - machine->choice_count);
        g_auto(Bdd) must_set = forbidden(update, dd_literal(next, false));
        g_auto(Bdd) must_clear = forbidden(update, dd_literal(next, true));
        g_auto(Bdd) on = dd_and_exists(earlier, steps, must_set);
        g_auto(Bdd) off = dd_and_exists(earlier, steps, must_clear);
        Built built = builder_add(drafting->builder, on, off, NULL, 0);
        g_auto(Bdd) function = built.function;
        builder_keep(drafting->builder, built.lit);
        outputs[i] = built.lit;
        if (machine->has_several_codes) {
            g_auto(Bdd) definition = dd_iff(dd_literal(next, true), function);
            dd_and_with(&steps, definition);
            dd_and_with(&earlier, dd_literal(next, true));
        }
    }
}

Aig *machine_draft(const Machine *machine, guint most_gates)
{
    g_autoptr(Aig) logic = aig_new(machine->reads->len, 0);
    g_autoptr(Builder) builder = builder_new(logic, machine->spare);
    for (guint i = machine->reads->len; i-- > 0;)
        builder_bind(builder, variable_at(machine->reads, i), aig_input(logic, i));
    for (guint i = 0; i < machine->writes->len; i++)
        aig_add_output(logic, LIT_FALSE, NULL);
    Drafting drafting = {
        .machine = machine,
        .logic = logic,
        .builder = builder,
        .most_gates = most_gates,
        .open = dd_ref(machine->moves),
        .undecided = dd_set((const Variable *)machine->writes->data, machine->choice_count),
        .taken = dd_ref(machine->care),
    };
    drafting.offers[OFFER_REFUSING] = add_refusing(&drafting);
    g_autoptr(GArray) order = order_choices(&drafting);
    for (guint i = 0; i < order->len && has_room(&drafting); i++)
        decide(&drafting, g_array_index(order, guint, i));
    add_updates(&drafting);
    dd_unref(drafting.open);
    dd_unref(drafting.taken);
    for (guint i = 0; i < OFFER_COUNT; i++)
        dd_unref(drafting.offers[i].function);
    return has_room(&drafting) ? aig_swept(logic) : NULL;
}
