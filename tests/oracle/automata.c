#include "automata.h"

#include <string.h>

#include "meaning.h"
#include "numbering.h"

enum {
    MOST_SAMPLE_STATES = 400
};

static Table *explore_up_to(const Problem *problem, int start, TableStep step, void *data,
                            guint most)
{
    Table *table = g_array_new(FALSE, FALSE, sizeof(TableRow));
    g_autoptr(Numbering) states = numbering_new(sizeof(int));
    number_of(states, &start);
    while (table->len < numbered(states)) {
        if (table->len == most) {
            g_array_unref(table);
            return NULL;
        }
        int state = *(const int *)value_of(states, table->len);
        TableRow row = {{0}};
        for (guint letter = 0; letter < letter_count(problem); letter++) {
            int next = step(data, state, letter);
            row.next[letter] = next == REFUSED ? REFUSED : (int)number_of(states, &next);
        }
        g_array_append_val(table, row);
    }
    return table;
}

static Table *explore(const Problem *problem, int start, TableStep step, void *data)
{
    return explore_up_to(problem, start, step, data, G_MAXUINT);
}

static int subset_step(void *data, int subset, guint letter)
{
    const DfaFile *file = data;
    guint targets = 0;
    for (const DfaEdge *edge = file->edges; edge < file->edges + file->edge_count; edge++)
        if (has_bit((guint)subset, edge->from) && !(edge->high & ~letter) && !(edge->low & letter))
            targets |= 1U << edge->to;
    targets &= ~file->unsafe;
    return targets != 0 ? (int)targets : REFUSED;
}

/* Each state is replaced by its image, which is REFUSED for one that is dropped. */
typedef struct {
    const Table *table;
    int *image;
} Mapping;

static int mapped_step(void *data, int state, guint letter)
{
    const Mapping *mapping = data;
    int next = table_next(mapping->table, (guint)state, letter);
    return next == REFUSED ? REFUSED : mapping->image[next];
}

static bool can_answer(const Problem *problem, Mapping *kept, guint state, guint input)
{
    for (guint output = 0; output < 1U << problem->outputs; output++)
        if (mapped_step(kept, (int)state, with_outputs(problem, input, output)) != REFUSED)
            return true;
    return false;
}

/* Drops the states that cannot stay among the rest on at least `needed` inputs. The initial state
 * is kept in any case; `starts_inside` tells whether it deserves that. */
static Table *trimmed(const Problem *problem, const Table *table, guint needed, bool *starts_inside)
{
    g_autofree int *image = g_new(int, table->len);
    Mapping kept = {table, image};
    for (guint state = 0; state < table->len; state++)
        image[state] = (int)state;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (guint state = 0; state < table->len; state++) {
            guint answered = 0;
            for (guint input = 0; input < 1U << problem->inputs; input++)
                answered += can_answer(problem, &kept, state, input);
            if (answered < needed && image[state] != REFUSED) {
                image[state] = REFUSED;
                has_changed = true;
            }
        }
    }
    *starts_inside = image[0] != REFUSED;
    return explore(problem, 0, mapped_step, &kept);
}

static Table *winning_part(const Problem *problem, const Table *table)
{
    bool is_realizable = false;
    g_autoptr(Table) part = trimmed(problem, table, 1U << problem->inputs, &is_realizable);
    return is_realizable ? g_steal_pointer(&part) : NULL;
}

/* Moore's refinement: each state's image is the first state of its class. */
static Table *minimal(const Problem *problem, const Table *table)
{
    g_autofree int *image = g_new0(int, table->len);
    Mapping classes = {table, image};
    for (guint count = 0;;) {
        g_autoptr(Numbering) rows = numbering_new(sizeof(TableRow));
        g_autofree int *first = g_new0(int, table->len);
        g_autofree int *finer = g_new0(int, table->len);
        for (guint state = 0; state < table->len; state++) {
            TableRow row = {{0}};
            for (guint letter = 0; letter < letter_count(problem); letter++)
                row.next[letter] = mapped_step(&classes, (int)state, letter);
            guint known = numbered(rows);
            guint class = number_of(rows, &row);
            if (class == known)
                first[class] = (int)state;
            finer[state] = first[class];
        }
        if (numbered(rows) == count)
            return explore(problem, 0, mapped_step, &classes);
        count = numbered(rows);
        for (guint state = 0; state < table->len; state++)
            image[state] = finer[state];
    }
}

Table *explore_small(const Problem *problem, int start, TableStep step, void *data)
{
    g_autoptr(Table) table = explore_up_to(problem, start, step, data, MOST_SAMPLE_STATES);
    return table ? minimal(problem, table) : NULL;
}

static Table *property_table(const Problem *problem, const DfaFile *file)
{
    bool has_a_trace = false;
    g_autoptr(Table) subsets =
        explore(problem, (int)(file->initial & ~file->unsafe), subset_step, (void *)file);
    g_autoptr(Table) alive = trimmed(problem, subsets, 1, &has_a_trace);
    return minimal(problem, alive);
}

typedef struct {
    const Table *left, *right;
} Factors;

static int pair_step(void *data, int pair, guint letter)
{
    const Factors *factors = data;
    int left = table_next(factors->left, (guint)pair / factors->right->len, letter);
    int right = table_next(factors->right, (guint)pair % factors->right->len, letter);
    return left == REFUSED || right == REFUSED ? REFUSED : left * (int)factors->right->len + right;
}

static Table *product(const Problem *problem, const Table *left, const Table *right)
{
    return explore(problem, 0, pair_step, &(Factors){left, right});
}

static Table *allowing_all(void)
{
    return g_array_set_size(g_array_new(FALSE, TRUE, sizeof(TableRow)), 1);
}

/* Takes both tables, and is NULL if either is. */
static Table *times(const Problem *problem, Table *left, Table *right)
{
    g_autoptr(Table) owned_left = left;
    g_autoptr(Table) owned_right = right;
    return left && right ? product(problem, owned_left, owned_right) : NULL;
}

static Table *product_of_files(const Problem *problem, bool of_valid, Strictness strictness)
{
    Table *so_far = problem->has_aiger && !of_valid ? aiger_table(problem) : allowing_all();
    for (guint i = 0; i < problem->file_count; i++)
        if (problem->files[i].is_valid == of_valid)
            so_far = times(problem, so_far, property_table(problem, &problem->files[i]));
    for (guint i = 0; i < problem->tlsf_count; i++)
        if (problem->tlsf[i].is_valid == of_valid)
            so_far = times(problem, so_far, tlsf_table(problem, &problem->tlsf[i], strictness));
    return so_far;
}

static Table *product_of_assumptions(const Problem *problem, Strictness strictness)
{
    Table *so_far = problem->has_aiger ? aiger_assumptions(problem) : allowing_all();
    for (guint i = 0; i < problem->tlsf_count; i++)
        if (!problem->tlsf[i].is_valid)
            so_far =
                times(problem, so_far, tlsf_assumptions(problem, &problem->tlsf[i], strictness));
    return so_far;
}

Automata *automata_new(const Problem *problem, Strictness strictness)
{
    g_autoptr(Table) critical = product_of_files(problem, false, strictness);
    g_autoptr(Table) valid = product_of_files(problem, true, strictness);
    g_autoptr(Table) early = product_of_assumptions(problem, LENIENT);
    g_autoptr(Table) late = product_of_assumptions(problem, SEVERE);
    if (!critical || !valid || !early || !late)
        return NULL;
    g_autoptr(Table) whole = product(problem, critical, valid);
    Automata *automata = g_new(Automata, 1);
    *automata = (Automata){
        .problem = problem, .whole = winning_part(problem, whole), .states = whole->len + 1};
    automata->language = g_array_ref(whole);
    automata->assumptions[LENIENT] = g_steal_pointer(&early);
    automata->assumptions[SEVERE] = g_steal_pointer(&late);
    if (automata->whole) {
        g_autoptr(Table) smallest = minimal(problem, automata->whole);
        automata->winning_states = smallest->len;
        automata->critical = winning_part(problem, critical);
        automata->valid = winning_part(problem, valid);
    }
    return automata;
}

/* Minimal tables number their states alike. */
static bool allow_the_same(const Problem *problem, const Table *left, const Table *right)
{
    if (!left || !right)
        return left == right;
    g_autoptr(Table) one = minimal(problem, left);
    g_autoptr(Table) other = minimal(problem, right);
    return one->len == other->len &&
           memcmp(one->data, other->data, one->len * sizeof(TableRow)) == 0;
}

bool table_includes(const Problem *problem, const Table *larger, const Table *smaller)
{
    bool has_a_trace = false;
    g_autoptr(Table) alive = trimmed(problem, smaller, 1, &has_a_trace);
    g_autoptr(Table) common = product(problem, larger, alive);
    return allow_the_same(problem, alive, common);
}

bool have_same_games(const Automata *left, const Automata *right)
{
    return allow_the_same(left->problem, left->whole, right->whole) &&
           allow_the_same(left->problem, left->critical, right->critical) &&
           allow_the_same(left->problem, left->valid, right->valid);
}

void automata_free(Automata *automata)
{
    g_array_unref(automata->language);
    g_array_unref(automata->assumptions[LENIENT]);
    g_array_unref(automata->assumptions[SEVERE]);
    g_clear_pointer(&automata->critical, g_array_unref);
    g_clear_pointer(&automata->valid, g_array_unref);
    g_clear_pointer(&automata->whole, g_array_unref);
    g_free(automata);
}
