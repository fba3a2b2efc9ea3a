#include "aig/relation.h"

#include "aig/branch.h"
#include "aig/random.h"
#include "support/attempt.h"
#include "support/heuristics.h"

Bdd relation_input_set(const Relation *relation)
{
    return dd_set((const Variable *)relation->inputs->data, relation->inputs->len);
}

double relation_pattern_count(const Relation *relation)
{
    g_auto(Bdd) inputs = relation_input_set(relation);
    return dd_sat_count(inputs, relation->care);
}

guint *relation_positions(const Relation *relation)
{
    guint *positions = g_new0(guint, (gsize)dd_variable_count());
    for (guint i = 0; i < relation->inputs->len; i++)
        positions[g_array_index(relation->inputs, Variable, i)] = i;
    for (guint i = 0; i < relation->outputs->len; i++)
        positions[g_array_index(relation->outputs, Variable, i)] = i;
    return positions;
}

typedef struct {
    const guint *positions;
    guint *path;
    Answers *answers;
    guint count;
} Cubes;

static void list_cubes(Cubes *cubes, Bdd rest, guint length)
{
    if (rest == BDD_FALSE || cubes->count == MOST_ANSWER_CUBES)
        return;
    if (rest == BDD_TRUE) {
        cubes->path[length] = END_OF_CUBE;
        g_array_append_vals(cubes->answers, cubes->path, length + 1);
        cubes->count++;
        return;
    }
    cubes->path[length] = 2 * cubes->positions[dd_top(rest)];
    list_cubes(cubes, dd_low(rest), length + 1);
    cubes->path[length]++;
    list_cubes(cubes, dd_high(rest), length + 1);
}

Answers *relation_answers(const Relation *relation, const guint *positions, Bdd permitted)
{
    guint longest = relation->outputs->len + 1;
    g_autofree guint *path = g_new(guint, longest);
    Cubes cubes = {positions, path, g_array_new(FALSE, FALSE, sizeof(guint)), 0};
    list_cubes(&cubes, permitted, 0);
    if (cubes.count == 1 && cubes.answers->len == longest)
        g_array_set_size(cubes.answers, 0);
    return cubes.answers;
}

/* What is permitted once the first inputs are fixed. */
typedef struct Residue Residue;
struct Residue {
    Bdd permitted;
    Residue *branches[2];
    Answers *answers; /* once all are fixed */
    guint cube_count;
    Word lanes; /* while a word is being filled */
};

typedef struct {
    guint64 inputs; /* bit i is the i-th input */
    Residue *residue;
} PatternRow;

typedef struct {
    const Relation *relation;
    const guint *positions;
    GArray *order;         /* the input Variables, from the top */
    GHashTable **residues; /* for each depth, Bdd -> Residue */
    GArray *rows;
} Listing;

static void residue_free(gpointer data)
{
    Residue *residue = data;
    dd_unref(residue->permitted);
    g_clear_pointer(&residue->answers, g_array_unref);
    g_free(residue);
}

static Residue *residue_at(const Listing *listing, guint depth, Bdd permitted)
{
    Residue *residue = g_hash_table_lookup(listing->residues[depth], GINT_TO_POINTER(permitted));
    if (residue)
        return residue;
    residue = g_new0(Residue, 1);
    residue->permitted = dd_ref(permitted);
    g_hash_table_insert(listing->residues[depth], GINT_TO_POINTER(permitted), residue);
    if (depth == listing->order->len) {
        residue->answers = relation_answers(listing->relation, listing->positions, permitted);
        for (guint i = 0; i < residue->answers->len; i++)
            residue->cube_count += g_array_index(residue->answers, guint, i) == END_OF_CUBE;
    }
    return residue;
}

static void list_rows(Listing *listing, guint depth, Bdd care, Residue *residue, guint64 inputs)
{
    if (depth == listing->order->len) {
        PatternRow row = {inputs, residue};
        g_array_append_val(listing->rows, row);
        return;
    }
    Variable variable = g_array_index(listing->order, Variable, depth);
    for (guint value = 0; value <= 1; value++) {
        Bdd rest = branch_on(care, variable, value);
        if (rest == BDD_FALSE)
            continue;
        if (!residue->branches[value]) {
            g_auto(Bdd) permitted = dd_cofactor(residue->permitted, dd_literal(variable, value));
            residue->branches[value] = residue_at(listing, depth + 1, permitted);
        }
        list_rows(listing, depth + 1, rest, residue->branches[value],
                  inputs | (guint64)value << listing->positions[variable]);
    }
}

/* Rows with like numbers of cubes share words. Otherwise they are mixed, so that any few words
 * are a fair sample. */
static guint *arranged_rows(const GArray *rows)
{
    g_autofree guint *mixed = g_new0(guint, rows->len);
    guint starts[MOST_ANSWER_CUBES + 2] = {0};
    for (guint i = 0; i < rows->len; i++) {
        mixed[i] = i;
        starts[g_array_index(rows, PatternRow, i).residue->cube_count + 1]++;
    }
    random_shuffle(&(Random){0}, mixed, rows->len);
    for (guint count = 1; count <= MOST_ANSWER_CUBES; count++)
        starts[count] += starts[count - 1];
    guint *arranged = g_new0(guint, rows->len);
    for (guint i = 0; i < rows->len; i++)
        arranged[starts[g_array_index(rows, PatternRow, mixed[i]).residue->cube_count]++] =
            mixed[i];
    return arranged;
}

static void fill_word(Patterns *patterns, guint word, const PatternRow *rows)
{
    for (guint i = 0; i < patterns->input_count; i++) {
        Word values = 0;
        for (guint lane = 0; lane < WORD_BITS; lane++)
            values |= (rows[lane].inputs >> i & 1U) << lane;
        *pattern_inputs(patterns, i, word) = values;
    }
    for (guint lane = 0; lane < WORD_BITS; lane++)
        rows[lane].residue->lanes |= (Word)1 << lane;
    for (guint lane = 0; lane < WORD_BITS; lane++) {
        Residue *residue = rows[lane].residue;
        if (residue->lanes && residue->cube_count > 0)
            patterns_set_answers(patterns, word, residue->lanes, residue->answers);
        residue->lanes = 0;
    }
}

/* The last row is repeated to fill its word. */
static Patterns *packed(const Relation *relation, const GArray *rows)
{
    guint words = (rows->len + WORD_BITS - 1) / WORD_BITS;
    Patterns *patterns = patterns_new(relation->inputs->len, relation->outputs->len, words);
    g_autofree guint *arranged = arranged_rows(rows);
    for (guint word = 0; word < words; word++) {
        PatternRow lanes[WORD_BITS];
        for (guint lane = 0; lane < WORD_BITS; lane++)
            lanes[lane] = g_array_index(rows, PatternRow,
                                        arranged[MIN(word * WORD_BITS + lane, rows->len - 1)]);
        fill_word(patterns, word, lanes);
    }
    return patterns;
}

Patterns *relation_patterns(const Relation *relation)
{
    guint depths = relation->inputs->len + 1;
    g_autofree guint *positions = relation_positions(relation);
    g_auto(Bdd) inputs = relation_input_set(relation);
    g_autoptr(GArray) order = dd_support(inputs);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(PatternRow));
    g_autofree GHashTable **residues = g_new0(GHashTable *, depths);
    for (guint i = 0; i < depths; i++)
        residues[i] = g_hash_table_new_full(NULL, NULL, NULL, residue_free);

    Listing listing = {relation, positions, order, residues, rows};
    if (!attempt_is_spent())
        list_rows(&listing, 0, relation->care, residue_at(&listing, 0, relation->permitted), 0);
    Patterns *patterns = attempt_is_spent() ? NULL : packed(relation, rows);
    for (guint i = 0; i < depths; i++)
        g_hash_table_unref(residues[i]);
    return patterns;
}
