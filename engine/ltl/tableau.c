#include "ltl/tableau.h"

#include "support/limits.h"

enum {
    VARIABLES_PER_BIT = 1 + TRACK_COUNT
};

struct Places {
    GArray *pool;
    guint taken;
    guint bits;
    GHashTable *first_of; /* Formula -> the index of its first variable in the pool */
    GHashTable *copy_of;  /* DeclaredSignal -> Variable */
};

typedef struct {
    Places *places;
    TableauTrack track;
    Tableau *tableau;
    GHashTable *positive; /* the subformulas that occur without a negation above them */
    GHashTable *claimed;  /* Formula -> Bdd */
    GHashTable *unfolded;
    bool is_too_large;
} Building;

Places *places_new(GArray *pool)
{
    Places *places = g_new(Places, 1);
    *places = (Places){.pool = pool,
                       .first_of = g_hash_table_new(NULL, NULL),
                       .copy_of = g_hash_table_new(NULL, NULL)};
    return places;
}

void places_free(Places *places)
{
    g_hash_table_unref(places->first_of);
    g_hash_table_unref(places->copy_of);
    g_free(places);
}

static Variable variable_at(const Places *places, guint index)
{
    return pooled_variable(places->pool, index);
}

static guint take_places(Places *places, guint count)
{
    places->taken += count;
    return places->taken - count;
}

static Bdd copy_of(Places *places, DeclaredSignal *signal)
{
    gpointer copy = NULL;
    if (!g_hash_table_lookup_extended(places->copy_of, signal, NULL, &copy)) {
        copy = GINT_TO_POINTER(variable_at(places, take_places(places, 1)));
        g_hash_table_insert(places->copy_of, signal, copy);
    }
    return dd_literal(GPOINTER_TO_INT(copy), true);
}

Bdd places_letter_set(const Places *places)
{
    g_autoptr(GArray) copies = g_array_new(FALSE, FALSE, sizeof(Variable));
    GHashTableIter each;
    g_hash_table_iter_init(&each, places->copy_of);
    for (gpointer copy = NULL; g_hash_table_iter_next(&each, NULL, &copy);)
        g_array_append_vals(copies, &(Variable){GPOINTER_TO_INT(copy)}, 1);
    return dd_set((const Variable *)copies->data, copies->len);
}

Substitution *places_to_signals(const Places *places)
{
    Substitution *to_signals = substitution_new();
    GHashTableIter each;
    g_hash_table_iter_init(&each, places->copy_of);
    for (gpointer signal = NULL, copy = NULL; g_hash_table_iter_next(&each, &signal, &copy);)
        substitution_add(to_signals, GPOINTER_TO_INT(copy), signal_literal(signal));
    return to_signals;
}

bool places_is_above(const Places *places, Bdd f)
{
    return !dd_is_constant(f) && dd_top(f) < variable_at(places, 0);
}

/* A counter's largest value stands for every distance beyond the deadline. */
static guint width_of(const Formula *f)
{
    return f->kind == FORMULA_WITHIN ? g_bit_storage(f->steps + 1) : 1;
}

/* Bit 0 is the most significant. */
static Claim claim_of(const Building *building, const Formula *f, guint bit)
{
    Places *places = building->places;
    gpointer first = NULL;
    if (!g_hash_table_lookup_extended(places->first_of, f, NULL, &first)) {
        first = GUINT_TO_POINTER(take_places(places, width_of(f) * VARIABLES_PER_BIT));
        places->bits += width_of(f);
        g_hash_table_insert(places->first_of, (gpointer)f, first);
    }
    guint index = GPOINTER_TO_UINT(first) + bit * VARIABLES_PER_BIT;
    return (Claim){.before = variable_at(places, index),
                   .variable = variable_at(places, index + 1 + building->track)};
}

static Bdd claim_literal(const Building *building, const Formula *f, guint bit)
{
    return dd_literal(claim_of(building, f, bit).variable, true);
}

static void define_claim(const Building *building, const Formula *f, guint bit, Bdd owned_meaning)
{
    Claim claim = claim_of(building, f, bit);
    claim.meaning = owned_meaning;
    claim.is_positive = g_hash_table_contains(building->positive, f);
    claim.is_negative = g_hash_table_contains(building->positive, f->negation);
    if (f->kind == FORMULA_WITHIN) /* a counter's bits work both ways */
        claim.is_positive = claim.is_negative = true;
    g_array_append_val(building->tableau->claims, claim);
}

static Bdd counter_at_most(const Building *building, const Formula *f, guint value)
{
    Bdd at_most = BDD_TRUE;
    for (guint bit = width_of(f); bit-- > 0; value >>= 1U) {
        Bdd is_set = claim_literal(building, f, bit);
        dd_assign(&at_most,
                  (value & 1U) ? dd_implies(is_set, at_most) : dd_and_not(at_most, is_set));
    }
    return at_most;
}

/* The distance is 0 where the operand holds, and otherwise one more than at the next position. */
static void define_counter(const Building *building, const Formula *f, Bdd operand)
{
    g_auto(Bdd) is_full = BDD_TRUE;
    for (guint bit = width_of(f); bit-- > 0;)
        dd_and_with(&is_full, claim_literal(building, f, bit));
    g_auto(Bdd) carry = BDD_TRUE;
    for (guint bit = width_of(f); bit-- > 0;) {
        g_auto(Bdd) sum = dd_xor(claim_literal(building, f, bit), carry);
        dd_or_with(&sum, is_full);
        define_claim(building, f, bit, dd_and_not(sum, operand));
        dd_and_with(&carry, claim_literal(building, f, bit));
    }
}

typedef Bdd Encoder(Building *building, const Formula *f);

/* Extends an encoding of signals and temporal operators to all formulas. The result is borrowed. */
static Bdd encoded(Building *building, const Formula *f, GHashTable *known, Encoder *encode)
{
    gpointer found = NULL;
    if (g_hash_table_lookup_extended(known, f, NULL, &found))
        return GPOINTER_TO_INT(found);
    building->is_too_large |= building->places->bits > MAX_TEMPORAL_BITS;
    Bdd result = BDD_TRUE;
    if (building->is_too_large || f->kind == FORMULA_TRUE)
        return result;
    if (is_negated(f)) {
        result = dd_not(encoded(building, f->negation, known, encode));
    } else if (f->kind == FORMULA_AND || f->kind == FORMULA_SAME) {
        Bdd left = encoded(building, f->left, known, encode);
        Bdd right = encoded(building, f->right, known, encode);
        result = f->kind == FORMULA_AND ? dd_and(left, right) : dd_iff(left, right);
    } else {
        result = encode(building, f);
    }
    g_hash_table_insert(known, (gpointer)f, GINT_TO_POINTER(result));
    return result;
}

static Encoder claim, unfold;

/* The states that claim f. */
static Bdd claimed(Building *building, const Formula *f)
{
    return encoded(building, f, building->claimed, claim);
}

/* f as a function of the letter and of the next position's claims. */
static Bdd unfolded(Building *building, const Formula *f)
{
    return encoded(building, f, building->unfolded, unfold);
}

static Bdd unfold_until(Building *building, const Formula *f, Bdd later)
{
    g_auto(Bdd) waiting = dd_and(unfolded(building, f->left), later);
    return dd_or(unfolded(building, f->right), waiting);
}

static Bdd claim(Building *building, const Formula *f)
{
    Bdd first_bit = claim_literal(building, f, 0);
    if (f->kind == FORMULA_WITHIN) {
        define_counter(building, f, unfolded(building, f->right));
        return counter_at_most(building, f, f->steps);
    }
    bool is_until = f->kind == FORMULA_UNTIL;
    Bdd meaning = is_until ? unfold_until(building, f, first_bit) : dd_ref(unfolded(building, f));
    define_claim(building, f, 0, meaning);
    /* An eventuality of negative polarity needs no promise: claiming it falsely gains nothing. */
    if (is_until && g_hash_table_contains(building->positive, f))
        bdd_array_add(building->tableau->promises,
                      dd_implies(meaning, unfolded(building, f->right)));
    return first_bit;
}

static Bdd unfold(Building *building, const Formula *f)
{
    if (f->kind == FORMULA_SIGNAL)
        return copy_of(building->places, f->signal);
    if (f->kind == FORMULA_NEXT)
        return dd_ref(claimed(building, f->right));
    Bdd later = claimed(building, f);
    if (f->kind == FORMULA_UNTIL)
        return unfold_until(building, f, later);
    g_auto(Bdd) in_time = counter_at_most(building, f, f->steps - 1);
    return dd_or(unfolded(building, f->right), in_time);
}

static void add_positive(GHashTable *positive, const Formula *f)
{
    if (!f || !g_hash_table_add(positive, (gpointer)f))
        return;
    add_positive(positive, f->left);
    add_positive(positive, f->right);
    if (f->kind == FORMULA_SAME || f->kind == FORMULA_DIFFERENT) {
        add_positive(positive, f->left->negation);
        add_positive(positive, f->right->negation);
    }
}

static void claim_clear(Claim *cleared)
{
    dd_unref(cleared->meaning);
}

Tableau *tableau_new(Places *places, TableauTrack track, const Formula *f)
{
    g_autoptr(Tableau) tableau = g_new0(Tableau, 1);
    tableau->claims = g_array_new(FALSE, FALSE, sizeof(Claim));
    g_array_set_clear_func(tableau->claims, (GDestroyNotify)claim_clear);
    tableau->promises = bdd_array_new();

    g_autoptr(GHashTable) claims = bdd_map_new();
    g_autoptr(GHashTable) unfoldings = bdd_map_new();
    g_autoptr(GHashTable) positive = g_hash_table_new(NULL, NULL);
    add_positive(positive, f);
    Building building = {places, track, tableau, positive, claims, unfoldings, false};
    tableau->initial = dd_ref(claimed(&building, f));
    return building.is_too_large ? NULL : g_steal_pointer(&tableau);
}

void tableau_free(Tableau *tableau)
{
    g_array_unref(tableau->claims);
    g_array_unref(tableau->promises);
    dd_unref(tableau->initial);
    g_free(tableau);
}

void tableau_join(Tableau *tableau, const Tableau *other)
{
    for (guint i = 0; i < other->claims->len; i++) {
        Claim copy = g_array_index(other->claims, Claim, i);
        dd_ref(copy.meaning);
        g_array_append_val(tableau->claims, copy);
    }
    dd_and_with(&tableau->initial, other->initial);
}
