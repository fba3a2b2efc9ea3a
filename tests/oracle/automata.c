#include "automata.h"

#include "numbering.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, g_array_unref)

/* A state's successor on a letter, or REFUSED. */
typedef int (*Step)(const void *data, int state, guint letter);

static Table *explore(const Problem *problem, int start, Step step, const void *data)
{
    Table *table = g_array_new(FALSE, FALSE, sizeof(Row));
    g_autoptr(Numbering) states = numbering_new(sizeof(int));
    number_of(states, &start);
    while (table->len < numbered(states)) {
        int state = *(const int *)value_of(states, table->len);
        Row row = {{0}};
        for (guint letter = 0; letter < letter_count(problem); letter++) {
            int next = step(data, state, letter);
            row.next[letter] = next == REFUSED ? REFUSED : (int)number_of(states, &next);
        }
        g_array_append_val(table, row);
    }
    return table;
}

static int subset_step(const void *data, int subset, guint letter)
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

static int mapped_step(const void *data, int state, guint letter)
{
    const Mapping *mapping = data;
    int next = table_next(mapping->table, (guint)state, letter);
    return next == REFUSED ? REFUSED : mapping->image[next];
}

static bool can_answer(const Problem *problem, const Mapping *kept, guint state, guint input)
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
        g_autoptr(Numbering) rows = numbering_new(sizeof(Row));
        g_autofree int *first = g_new0(int, table->len);
        g_autofree int *finer = g_new0(int, table->len);
        for (guint state = 0; state < table->len; state++) {
            Row row = {{0}};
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

static Table *property_table(const Problem *problem, const DfaFile *file)
{
    bool has_a_trace = false;
    g_autoptr(Table) subsets =
        explore(problem, (int)(file->initial & ~file->unsafe), subset_step, file);
    g_autoptr(Table) alive = trimmed(problem, subsets, 1, &has_a_trace);
    return minimal(problem, alive);
}

typedef struct {
    const Table *left, *right;
} Factors;

static int pair_step(const void *data, int pair, guint letter)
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

static Table *product_of_files(const Problem *problem, bool of_valid)
{
    Table *so_far = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(Row)), 1);
    for (guint i = 0; i < problem->file_count; i++) {
        if (problem->files[i].is_valid != of_valid)
            continue;
        g_autoptr(Table) property = property_table(problem, &problem->files[i]);
        g_autoptr(Table) before = so_far;
        so_far = product(problem, before, property);
    }
    return so_far;
}

Automata *automata_new(const Problem *problem)
{
    g_autoptr(Table) critical = product_of_files(problem, false);
    g_autoptr(Table) valid = product_of_files(problem, true);
    g_autoptr(Table) whole = product(problem, critical, valid);
    Automata *automata = g_new(Automata, 1);
    *automata = (Automata){
        .problem = problem, .whole = winning_part(problem, whole), .states = whole->len + 1};
    if (automata->whole) {
        g_autoptr(Table) smallest = minimal(problem, automata->whole);
        automata->winning_states = smallest->len;
        automata->critical = winning_part(problem, critical);
        automata->valid = winning_part(problem, valid);
    }
    return automata;
}

void automata_free(Automata *automata)
{
    g_clear_pointer(&automata->critical, g_array_unref);
    g_clear_pointer(&automata->valid, g_array_unref);
    g_clear_pointer(&automata->whole, g_array_unref);
    g_free(automata);
}
