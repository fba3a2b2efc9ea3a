#include "circuit/encoding.h"
#include "support/attempt.h"

Encoding *encoding_new(guint bits)
{
    Encoding *encoding = g_array_new(FALSE, FALSE, sizeof(guint));
    g_array_set_size(encoding, 1U << bits);
    for (guint code = 0; code < encoding->len; code++)
        class_at(encoding, code) = NO_CLASS;
    return encoding;
}

guint encoding_bits(const Encoding *encoding)
{
    return g_bit_storage(encoding->len) - 1;
}

static guint code_count(const Encoding *encoding, guint number)
{
    guint count = 0;
    for (guint code = 0; code < encoding->len; code++)
        count += class_at(encoding, code) == number;
    return count;
}

static void swap_codes(Encoding *encoding, guint a, guint b)
{
    guint number = class_at(encoding, a);
    class_at(encoding, a) = class_at(encoding, b);
    class_at(encoding, b) = number;
}

/* Negates one bit in the codes that have some values in up to two others. */
static void flip_part(Encoding *encoding, Random *random)
{
    guint bits = encoding_bits(encoding);
    guint flipped = 1U << random_below(random, bits);
    guint tested = 1U << random_below(random, bits);
    tested = (tested | 1U << random_below(random, bits)) & ~flipped;
    guint values = random_below(random, encoding->len) & tested;
    for (guint code = 0; code < encoding->len; code++)
        if ((code & (tested | flipped)) == values)
            swap_codes(encoding, code, code | flipped);
}

Encoding *encoding_varied(const Encoding *encoding, Random *random)
{
    guint bits = encoding_bits(encoding);
    Encoding *varied = g_array_copy((Encoding *)encoding);
    if (bits == 0)
        return varied;
    guint code = random_below(random, varied->len);
    guint neighbour = code ^ 1U << random_below(random, bits);
    guint number = class_at(varied, code);
    guint kind = random_below(random, 4);
    if (kind <= 1 && number == NO_CLASS)
        class_at(varied, code) = class_at(varied, neighbour);
    else if (kind <= 1 && code_count(varied, number) > 1)
        class_at(varied, code) = kind == 0 ? NO_CLASS : class_at(varied, neighbour);
    else if (kind % 2 == 0)
        swap_codes(varied, code, random_below(random, varied->len));
    else
        flip_part(varied, random);
    return varied;
}

static guint64 mixed(guint64 value)
{
    return random_word(&(Random){value});
}

guint64 encoding_signature(const Encoding *encoding)
{
    guint64 signature = 0;
    for (guint bit = 0; bit < encoding_bits(encoding); bit++) {
        guint64 halves[2] = {0, 0};
        for (guint code = 0; code < encoding->len; code++)
            halves[code >> bit & 1U] += mixed(class_at(encoding, code));
        signature += mixed(mixed(halves[0]) + mixed(halves[1]));
    }
    return signature;
}

/* The function that is, at each code from `first` with `depth` bits fixed, that of its class. */
static Bdd by_code(const Classes *classes, const Encoding *encoding, const BddArray *functions,
                   guint depth, guint first)
{
    if (depth == encoding_bits(encoding)) {
        guint number = class_at(encoding, first);
        return number == NO_CLASS ? BDD_FALSE : dd_ref(bdd_at(functions, number));
    }
    guint half = encoding->len >> (depth + 1);
    g_auto(Bdd) low = by_code(classes, encoding, functions, depth + 1, first);
    g_auto(Bdd) high = by_code(classes, encoding, functions, depth + 1, first + half);
    return dd_ite(dd_literal(variable_at(classes->code, depth), true), high, low);
}

/* Turns a class's number, in the target variables, into any of its codes. */
typedef struct {
    const Classes *classes;
    BddArray *codes;   /* for each class */
    GHashTable *known; /* Bdd -> Bdd */
    BddArray *held;
} Recoding;

/* Borrowed from the recoding. */
static Bdd recoded(Recoding *recoding, Bdd steps)
{
    if (steps == BDD_FALSE || attempt_is_spent())
        return steps;
    Bdd result = GPOINTER_TO_INT(g_hash_table_lookup(recoding->known, GINT_TO_POINTER(steps)));
    if (result == BDD_FALSE) {
        if (steps == BDD_TRUE || dd_top(steps) >= variable_at(recoding->classes->target, 0)) {
            g_autoptr(GArray) numbers = classes_numbers_in(recoding->classes, steps);
            for (guint i = 0; i < numbers->len; i++)
                dd_or_with(&result, bdd_at(recoding->codes, g_array_index(numbers, guint, i)));
        } else {
            Bdd low = recoded(recoding, dd_low(steps));
            Bdd high = recoded(recoding, dd_high(steps));
            result = dd_ite(dd_literal(dd_top(steps), true), high, low);
        }
        bdd_array_add(recoding->held, result);
        g_hash_table_insert(recoding->known, GINT_TO_POINTER(steps), GINT_TO_POINTER(result));
    }
    return result;
}

static Bdd encoded_steps(const Classes *classes, const Encoding *encoding)
{
    g_autoptr(BddArray) codes = g_array_set_size(bdd_array_new(), classes->count);
    for (guint code = 0; code < encoding->len; code++) {
        if (class_at(encoding, code) == NO_CLASS)
            continue;
        g_auto(Bdd) cube =
            dd_number((const Variable *)classes->target->data, encoding_bits(encoding), code);
        dd_or_with(&bdd_at(codes, class_at(encoding, code)), cube);
    }
    g_autoptr(GHashTable) known = g_hash_table_new(NULL, NULL);
    g_autoptr(BddArray) held = bdd_array_new();
    g_auto(Bdd) steps = by_code(classes, encoding, classes->next, 0, 0);
    return dd_ref(recoded(&(Recoding){classes, codes, known, held}, steps));
}

Machine *encoded_machine(const Classes *classes, const Encoding *encoding)
{
    guint bits = encoding_bits(encoding);
    Machine *machine = machine_stateless(classes->own);
    machine->care = by_code(classes, encoding, classes->care, 0, 0);
    machine->moves = by_code(classes, encoding, classes->moves, 0, 0);
    if (bits == 0)
        return machine;
    guint initial = 0;
    while (class_at(encoding, initial) != classes->initial)
        initial++;
    for (guint i = 0; i < bits; i++)
        machine_add_bit(machine, variable_at(classes->code, i), variable_at(classes->target, i),
                        initial >> (bits - 1 - i) & 1U, BDD_TRUE);
    machine->has_several_codes = classes->own->has_several_codes ||
                                 encoding->len - code_count(encoding, NO_CLASS) > classes->count;
    g_auto(Bdd) steps = encoded_steps(classes, encoding);
    machine_share_out(machine, steps);
    return machine;
}
