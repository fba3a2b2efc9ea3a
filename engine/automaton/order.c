/* Signals that many factors read come first, since they select among cases. Then each factor
 * follows those that it shares a signal with, its variables in the order that its reader chose. */
#include "automaton/order.h"

#include <math.h>

enum {
    LEAST_READERS_OF_A_HUB = 4
};

typedef struct {
    const DeclaredSignal *signal;
    GPtrArray *readers; /* Member */
    bool is_placed;
} Wire;

typedef struct {
    const BddFactor *factor;
    GArray *variables; /* its signals and bits, from the top */
    bool is_queued;
} Member;

typedef struct {
    GPtrArray *wires;
    Wire **wire_of; /* by variable; NULL for a state bit */
    GPtrArray *members;
    GArray *places;
} Ordering;

static void wire_free(gpointer wire)
{
    g_ptr_array_unref(((Wire *)wire)->readers);
    g_free(wire);
}

static void member_free(gpointer member)
{
    g_array_unref(((Member *)member)->variables);
    g_free(member);
}

static void widen_by_support(Bdd *set, Bdd f)
{
    g_autoptr(GArray) support = dd_support(f);
    g_auto(Bdd) read = dd_set((const Variable *)support->data, support->len);
    dd_and_with(set, read);
}

static void add_member(Ordering *ordering, const BddFactor *factor)
{
    g_auto(Bdd) set = dd_set((const Variable *)factor->bits->data, factor->bits->len);
    widen_by_support(&set, factor->allowed);
    for (guint i = 0; i < factor->next->len; i++)
        widen_by_support(&set, bdd_at(factor->next, i));
    Member *member = g_new(Member, 1);
    *member = (Member){.factor = factor, .variables = dd_support(set)};
    g_ptr_array_add(ordering->members, member);
    for (guint i = 0; i < member->variables->len; i++) {
        Wire *wire = ordering->wire_of[g_array_index(member->variables, Variable, i)];
        if (wire)
            g_ptr_array_add(wire->readers, member);
    }
}

static void add_members(Ordering *ordering, const GPtrArray *properties)
{
    for (guint i = 0; i < properties->len; i++) {
        const BddProperty *property = properties->pdata[i];
        for (guint j = 0; j < property->factors->len; j++)
            add_member(ordering, property->factors->pdata[j]);
    }
}

static void place_wire(Ordering *ordering, Wire *wire)
{
    if (!wire->is_placed)
        g_array_append_val(ordering->places, ((Place){.signal = wire->signal}));
    wire->is_placed = true;
}

static Wire *wire_at(const Ordering *ordering, const Member *member, guint index)
{
    return ordering->wire_of[g_array_index(member->variables, Variable, index)];
}

static guint placed_signals(const Ordering *ordering, const Member *member)
{
    guint count = 0;
    for (guint i = 0; i < member->variables->len; i++)
        count += wire_at(ordering, member, i) && wire_at(ordering, member, i)->is_placed;
    return count;
}

static void enqueue(GQueue *queue, Member *member)
{
    if (!member->is_queued)
        g_queue_push_tail(queue, member);
    member->is_queued = true;
}

static guint bit_index(const BddFactor *factor, Variable variable)
{
    guint index = 0;
    while (g_array_index(factor->bits, Variable, index) != variable)
        index++;
    return index;
}

/* Bits that their reader put at the root stay above the signals that have a place already. */
static void place_member(Ordering *ordering, const Member *member, GQueue *queue)
{
    bool must_rise = placed_signals(ordering, member) > 0;
    guint risen = 0;
    for (guint i = 0; i < member->variables->len; i++) {
        Variable variable = g_array_index(member->variables, Variable, i);
        Wire *wire = ordering->wire_of[variable];
        if (!wire) {
            Place place = {.factor = member->factor, .bit = bit_index(member->factor, variable)};
            bool rises = must_rise && variable < ROOT_VARIABLES;
            g_array_insert_val(ordering->places, rises ? risen++ : ordering->places->len, place);
        } else if (!wire->is_placed) {
            place_wire(ordering, wire);
            for (guint j = 0; j < wire->readers->len; j++)
                enqueue(queue, wire->readers->pdata[j]);
        }
    }
}

static void place_hubs(Ordering *ordering)
{
    double least = MAX(LEAST_READERS_OF_A_HUB, sqrt(ordering->members->len));
    for (Variable variable = 0; variable < dd_variable_count(); variable++) {
        Wire *wire = ordering->wire_of[variable];
        if (wire && wire->readers->len >= least)
            place_wire(ordering, wire);
    }
}

static void place_members(Ordering *ordering)
{
    GQueue queue = G_QUEUE_INIT;
    for (guint i = 0; i < ordering->members->len; i++) {
        Member *member = ordering->members->pdata[i];
        if (placed_signals(ordering, member) + member->factor->bits->len == member->variables->len)
            enqueue(&queue, member);
    }
    for (guint i = 0; i <= ordering->members->len; i++) {
        while (!g_queue_is_empty(&queue))
            place_member(ordering, g_queue_pop_head(&queue), &queue);
        if (i < ordering->members->len)
            enqueue(&queue, ordering->members->pdata[i]);
    }
}

GArray *choose_order(const Description *description)
{
    g_autoptr(GPtrArray) wires = g_ptr_array_new_with_free_func(wire_free);
    g_autoptr(GPtrArray) members = g_ptr_array_new_with_free_func(member_free);
    g_autofree Wire **wire_of = g_new0(Wire *, (gsize)dd_variable_count());
    Ordering ordering = {wires, wire_of, members, g_array_new(FALSE, FALSE, sizeof(Place))};

    for (guint i = 0; i < description->signals->len; i++) {
        Wire *wire = g_new(Wire, 1);
        *wire = (Wire){.signal = description->signals->pdata[i], .readers = g_ptr_array_new()};
        g_ptr_array_add(wires, wire);
        if (wire->signal->variable != NO_VARIABLE)
            wire_of[wire->signal->variable] = wire;
    }
    for (guint i = 0; i < description->contracts->len; i++) {
        const Contract *contract = description->contracts->pdata[i];
        if (contract->assumptions->len > 0)
            g_array_append_val(ordering.places, ((Place){.contract = contract}));
        add_members(&ordering, contract->assumptions);
        add_members(&ordering, contract->guarantees);
    }
    place_hubs(&ordering);
    place_members(&ordering);
    for (guint i = 0; i < wires->len; i++)
        place_wire(&ordering, wires->pdata[i]);
    return ordering.places;
}
