#include "aig/patterns.h"

#include "aig/branch.h"
#include "aig/random.h"

/* Answers past this many cubes are not offered. */
enum {
    MOST_LAYERS = 24
};

/* What is permitted once the first inputs are fixed. */
typedef struct Residue Residue;
struct Residue {
    Bdd permitted;
    Residue *branches[2];
    guint cube_count; /* once all are fixed; 0 for a single answer */
    GArray *cubes;    /* guint: twice an output plus its value; END_OF_CUBE after each cube */
};

#define END_OF_CUBE G_MAXUINT

typedef struct {
    guint64 inputs; /* bit i is the i-th input */
    const Residue *residue;
} Row;

typedef struct {
    const Relation *relation;
    guint *positions;      /* by Variable, among the inputs or the outputs */
    GArray *order;         /* the input Variables, from the top */
    GHashTable **residues; /* for each depth, Bdd -> Residue */
    GArray *rows;
} Listing;

Patterns *patterns_new(guint input_count, guint output_count, guint words)
{
    Patterns *patterns = g_new(Patterns, 1);
    patterns->input_count = input_count;
    patterns->output_count = output_count;
    patterns->words = words;
    patterns->inputs = g_new0(Word, (gsize)input_count * words + 1);
    patterns->layer_starts = g_new0(guint, words + 1);
    patterns->layers = g_array_new(FALSE, TRUE, sizeof(Word));
    return patterns;
}

void patterns_free(Patterns *patterns)
{
    g_free(patterns->inputs);
    g_free(patterns->layer_starts);
    g_array_unref(patterns->layers);
    g_free(patterns);
}

double relation_pattern_count(const Relation *relation)
{
    g_auto(Bdd) inputs =
        variable_set((const Variable *)relation->inputs->data, relation->inputs->len);
    return count_assignments(inputs, relation->care);
}

Word patterns_refusing(const Patterns *patterns, guint word, const Word *outputs, Word changed)
{
    guint count = patterns->output_count;
    for (guint at = patterns->layer_starts[word]; changed && at < patterns->layer_starts[word + 1];
         at += 1 + 2 * count) {
        const Word *layer = &g_array_index(patterns->layers, Word, at);
        const Word *zeros = layer + 1;
        const Word *ones = zeros + count;
        Word missed = ~layer[0];
        for (guint i = 0; i < count; i++)
            missed |= (zeros[i] & outputs[i]) | (ones[i] & ~outputs[i]);
        changed &= missed;
    }
    return changed;
}

static void residue_free(gpointer data)
{
    Residue *residue = data;
    release(residue->permitted);
    if (residue->cubes)
        g_array_unref(residue->cubes);
    g_free(residue);
}

static void list_cubes(const Listing *listing, Residue *residue, Bdd rest, guint *path,
                       guint length)
{
    if (rest == BDD_FALSE || residue->cube_count == MOST_LAYERS)
        return;
    if (rest == BDD_TRUE) {
        path[length] = END_OF_CUBE;
        g_array_append_vals(residue->cubes, path, length + 1);
        residue->cube_count++;
        return;
    }
    path[length] = 2 * listing->positions[top_variable(rest)];
    list_cubes(listing, residue, low_branch(rest), path, length + 1);
    path[length]++;
    list_cubes(listing, residue, high_branch(rest), path, length + 1);
}

static Residue *residue_at(const Listing *listing, guint depth, Bdd permitted)
{
    Residue *residue = g_hash_table_lookup(listing->residues[depth], GINT_TO_POINTER(permitted));
    if (residue)
        return residue;
    residue = g_new0(Residue, 1);
    residue->permitted = keep(permitted);
    g_hash_table_insert(listing->residues[depth], GINT_TO_POINTER(permitted), residue);
    if (depth == listing->order->len) {
        guint longest = listing->relation->outputs->len + 1;
        g_autofree guint *path = g_new(guint, longest);
        residue->cubes = g_array_new(FALSE, FALSE, sizeof(guint));
        list_cubes(listing, residue, permitted, path, 0);
        if (residue->cube_count == 1 && residue->cubes->len == longest)
            residue->cube_count = 0;
    }
    return residue;
}

static void list_rows(Listing *listing, guint depth, Bdd care, Residue *residue, guint64 inputs)
{
    if (depth == listing->order->len) {
        Row row = {inputs, residue};
        g_array_append_val(listing->rows, row);
        return;
    }
    Variable variable = g_array_index(listing->order, Variable, depth);
    for (guint value = 0; value <= 1; value++) {
        Bdd rest = branch_on(care, variable, value);
        if (rest == BDD_FALSE)
            continue;
        if (!residue->branches[value]) {
            g_auto(Bdd) permitted = cofactor(residue->permitted, literal(variable, value));
            residue->branches[value] = residue_at(listing, depth + 1, permitted);
        }
        list_rows(listing, depth + 1, rest, residue->branches[value],
                  inputs | (guint64)value << listing->positions[variable]);
    }
}

/* Rows with like numbers of cubes share words. Otherwise they are mixed, so that a comparison of
 * two signals seldom has to read far. */
static guint *arranged_rows(const GArray *rows)
{
    g_autofree guint *mixed = g_new(guint, rows->len);
    guint starts[MOST_LAYERS + 2] = {0};
    for (guint i = 0; i < rows->len; i++) {
        mixed[i] = i;
        starts[g_array_index(rows, Row, i).residue->cube_count + 1]++;
    }
    random_shuffle(&(Random){0}, mixed, rows->len);
    for (guint count = 1; count <= MOST_LAYERS; count++)
        starts[count] += starts[count - 1];
    guint *arranged = g_new0(guint, rows->len);
    for (guint i = 0; i < rows->len; i++)
        arranged[starts[g_array_index(rows, Row, mixed[i]).residue->cube_count]++] = mixed[i];
    return arranged;
}

static void store_row(Patterns *patterns, guint word, Word lane, Row row)
{
    for (guint64 left = row.inputs; left; left &= left - 1)
        patterns->inputs[(gsize)__builtin_ctzll(left) * patterns->words + word] |= lane;
    guint size = 1 + 2 * patterns->output_count;
    guint start = patterns->layer_starts[word];
    if (patterns->layers->len < start + row.residue->cube_count * size)
        g_array_set_size(patterns->layers, start + row.residue->cube_count * size);
    const guint *item = (const guint *)row.residue->cubes->data;
    for (guint i = 0; i < row.residue->cube_count; i++, item++) {
        Word *layer = &g_array_index(patterns->layers, Word, start + i * size);
        layer[0] |= lane;
        for (; *item != END_OF_CUBE; item++)
            layer[1 + (*item & 1U) * patterns->output_count + *item / 2] |= lane;
    }
}

static Patterns *packed(const Relation *relation, const GArray *rows)
{
    guint words = (rows->len + WORD_BITS - 1) / WORD_BITS;
    Patterns *patterns = patterns_new(relation->inputs->len, relation->outputs->len, words);
    g_autofree guint *arranged = arranged_rows(rows);
    for (guint word = 0; word < words; word++) {
        for (guint lane = 0; lane < WORD_BITS; lane++) {
            guint row = arranged[MIN(word * WORD_BITS + lane, rows->len - 1)];
            store_row(patterns, word, (Word)1 << lane, g_array_index(rows, Row, row));
        }
        patterns->layer_starts[word + 1] = patterns->layers->len;
    }
    return patterns;
}

Patterns *patterns_of_relation(const Relation *relation)
{
    guint depths = relation->inputs->len + 1;
    g_autofree guint *positions = g_new0(guint, (gsize)variable_count() + 1);
    for (guint i = 0; i < relation->inputs->len; i++)
        positions[g_array_index(relation->inputs, Variable, i)] = i;
    for (guint i = 0; i < relation->outputs->len; i++)
        positions[g_array_index(relation->outputs, Variable, i)] = i;
    g_auto(Bdd) inputs =
        variable_set((const Variable *)relation->inputs->data, relation->inputs->len);
    g_autoptr(GArray) order = support_of(inputs);
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(Row));
    g_autofree GHashTable **residues = g_new(GHashTable *, depths);
    for (guint i = 0; i < depths; i++)
        residues[i] = g_hash_table_new_full(NULL, NULL, NULL, residue_free);

    Listing listing = {relation, positions, order, residues, rows};
    list_rows(&listing, 0, relation->care, residue_at(&listing, 0, relation->permitted), 0);
    Patterns *patterns = packed(relation, rows);
    for (guint i = 0; i < depths; i++)
        g_hash_table_unref(residues[i]);
    return patterns;
}
