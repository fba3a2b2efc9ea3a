#include "recode/encoding.h"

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
