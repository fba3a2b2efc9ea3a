#include "game/beliefs.h"

#include "automaton/inclusion.h"

typedef struct {
    Bdd states;
    Bdd covering;
    bool knows_covering;
    GArray *proper; /* NULL until asked for */
    GArray *violating;
} Belief;

struct BeliefGraph {
    const Arena *arena;
    GPtrArray *beliefs;
    GHashTable *number_of; /* by a set of states, reduced or not */
    BddArray *known_sets;  /* keeps those keys alive */
    Bdd strictly_less;     /* pairs of R's states where `other` allows more than `now` */
};

static void move_clear(gpointer data)
{
    Move *move = data;
    dd_unref(move->letters);
    dd_unref(move->inputs);
}

static void belief_free(gpointer data)
{
    Belief *belief = data;
    dd_unref(belief->covering);
    g_clear_pointer(&belief->proper, g_array_unref);
    g_clear_pointer(&belief->violating, g_array_unref);
    g_free(belief);
}

static Bdd by_representatives(const Automaton *automaton, Bdd states)
{
    if (dd_leq(states, representatives(automaton)))
        return dd_ref(states);
    g_auto(Bdd) alike = with_equivalents(automaton, states);
    return dd_and(alike, representatives(automaton));
}

static Bdd reduced(const BeliefGraph *monitor, Bdd states)
{
    const Specification *specification = monitor->arena->specification;
    const Automaton *critical = specification->critical;
    g_auto(Bdd) as_other = exchanged(critical, states);
    g_auto(Bdd) outdone = dd_and_exists(critical->other_set, as_other, monitor->strictly_less);
    g_auto(Bdd) greatest = dd_and_not(states, outdone);
    g_auto(Bdd) canonical = by_representatives(critical, greatest);
    return by_representatives(specification->valid, canonical);
}

static bool look_up(const BeliefGraph *monitor, Bdd states, guint *number)
{
    gpointer value = NULL;
    if (!g_hash_table_lookup_extended(monitor->number_of, GINT_TO_POINTER(states), NULL, &value))
        return false;
    *number = GPOINTER_TO_UINT(value);
    return true;
}

static void remember(BeliefGraph *monitor, Bdd states, guint number)
{
    bdd_array_add(monitor->known_sets, dd_ref(states));
    g_hash_table_insert(monitor->number_of, GINT_TO_POINTER(states), GUINT_TO_POINTER(number));
}

static guint belief_of(BeliefGraph *monitor, Bdd states)
{
    guint number = monitor->beliefs->len;
    if (look_up(monitor, states, &number))
        return number;
    g_auto(Bdd) members = reduced(monitor, states);
    if (!look_up(monitor, members, &number)) {
        Belief *belief = g_new(Belief, 1);
        *belief = (Belief){.states = members};
        g_ptr_array_add(monitor->beliefs, belief);
        remember(monitor, members, number);
    }
    remember(monitor, states, number);
    return number;
}

BeliefGraph *belief_graph_new(const Arena *arena)
{
    const Automaton *critical = arena->specification->critical;
    BeliefGraph *monitor = g_new(BeliefGraph, 1);
    *monitor =
        (BeliefGraph){.arena = arena,
                      .beliefs = g_ptr_array_new_with_free_func(belief_free),
                      .number_of = g_hash_table_new(NULL, NULL),
                      .known_sets = bdd_array_new(),
                      .strictly_less = dd_and_not(inclusion(critical), equivalence(critical))};
    belief_of(monitor, arena->design->initial);
    return monitor;
}

void belief_graph_free(BeliefGraph *monitor)
{
    g_ptr_array_unref(monitor->beliefs);
    g_hash_table_unref(monitor->number_of);
    g_array_unref(monitor->known_sets);
    dd_unref(monitor->strictly_less);
    g_free(monitor);
}

guint belief_graph_size(const BeliefGraph *monitor)
{
    return monitor->beliefs->len;
}

Bdd belief_states(const BeliefGraph *monitor, guint belief)
{
    return ((const Belief *)monitor->beliefs->pdata[belief])->states;
}

Bdd belief_covering(BeliefGraph *monitor, guint belief)
{
    const Arena *arena = monitor->arena;
    Belief *own = monitor->beliefs->pdata[belief];
    if (!own->knows_covering) {
        g_auto(Bdd) as_other =
            dd_forall_implies(arena->design->state_set, own->states, arena->covering);
        own->covering = exchanged(arena->combined, as_other);
        own->knows_covering = true;
    }
    return own->covering;
}

/* Those of `among` that lead to exactly `targets`. Only letters that lead to one chosen member are
 * looked at closely, which keeps the cost near the size of the answer. */
static Bdd letters_to(Bdd state_set, Bdd leading, Bdd targets, Bdd among)
{
    g_auto(Bdd) member = dd_pick(state_set, targets);
    g_auto(Bdd) candidates = dd_cofactor(leading, member);
    dd_and_with(&candidates, among);
    g_auto(Bdd) found = dd_and(leading, candidates);
    g_auto(Bdd) wanted = dd_and(targets, candidates);
    g_auto(Bdd) mismatch = dd_xor(found, wanted);
    g_auto(Bdd) others = dd_exists(state_set, mismatch);
    return dd_and_not(candidates, others);
}

/* Splits the letters by the set of states that they lead to, one class at a time. */
static GArray *moves_of(BeliefGraph *monitor, Bdd leading)
{
    const Alphabet *alphabet = monitor->arena->alphabet;
    Bdd state_set = monitor->arena->design->state_set;
    GArray *moves = g_array_new(FALSE, FALSE, sizeof(Move));
    g_array_set_clear_func(moves, move_clear);
    g_autoptr(GHashTable) move_to = g_hash_table_new(NULL, NULL); /* its index plus one */
    g_auto(Bdd) left = dd_exists(state_set, leading);
    while (left != BDD_FALSE) {
        g_auto(Bdd) letter = dd_pick(alphabet->letter_set, left);
        g_auto(Bdd) targets = dd_cofactor(leading, letter);
        g_auto(Bdd) letters = letters_to(state_set, leading, targets, left);
        dd_and_not_with(&left, letters);
        guint target = belief_of(monitor, targets);
        guint place = GPOINTER_TO_UINT(g_hash_table_lookup(move_to, GUINT_TO_POINTER(target)));
        if (place == 0) {
            g_array_append_val(moves, ((Move){.target = target}));
            place = moves->len;
            g_hash_table_insert(move_to, GUINT_TO_POINTER(target), GUINT_TO_POINTER(place));
        }
        dd_or_with(&g_array_index(moves, Move, place - 1).letters, letters);
    }
    for (guint i = 0; i < moves->len; i++) {
        Move *move = &g_array_index(moves, Move, i);
        move->inputs = dd_exists(alphabet->output_set, move->letters);
    }
    return moves;
}

const GArray *proper_moves(BeliefGraph *monitor, guint belief)
{
    Belief *own = monitor->beliefs->pdata[belief];
    if (!own->proper) {
        g_auto(Bdd) leading = successors_by_letter(monitor->arena->design, own->states);
        own->proper = moves_of(monitor, leading);
    }
    return own->proper;
}

Bdd violating_letters(BeliefGraph *monitor, guint belief)
{
    const Arena *arena = monitor->arena;
    Bdd states = belief_states(monitor, belief);
    Bdd state_set = arena->design->state_set;
    g_auto(Bdd) owed = dd_and_exists(state_set, states, arena->specification->valid->allowed);
    g_auto(Bdd) proper = dd_and_exists(state_set, states, arena->specification->critical->allowed);
    return dd_and_not(owed, proper);
}

/* Over the input and R's next state. */
static Bdd meant_by_input(const Arena *arena, Bdd states)
{
    const Automaton *critical = arena->specification->critical;
    if (arena->rules.resume_all)
        return dd_ref(critical->states);
    g_auto(Bdd) members = dd_exists(arena->specification->valid->state_set, states);
    g_auto(Bdd) leading = successors_by_letter(critical, members);
    return dd_exists(arena->alphabet->output_set, leading);
}

const GArray *violating_moves(BeliefGraph *monitor, guint belief)
{
    const Specification *specification = monitor->arena->specification;
    Belief *own = monitor->beliefs->pdata[belief];
    if (!own->violating) {
        g_auto(Bdd) valid_state = dd_exists(specification->critical->state_set, own->states);
        g_auto(Bdd) leading = successors_by_letter(specification->valid, valid_state);
        g_auto(Bdd) letters = violating_letters(monitor, belief);
        g_auto(Bdd) meant = meant_by_input(monitor->arena, own->states);
        dd_and_with(&leading, letters);
        dd_and_with(&leading, meant);
        own->violating = moves_of(monitor, leading);
    }
    return own->violating;
}
