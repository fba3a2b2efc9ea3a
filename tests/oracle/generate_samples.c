/* Random TLSF and AIGER. Guarantees lean on outputs, so that most can be kept, and assumptions on
 * inputs. */
#include "chance.h"
#include "problem.h"

typedef enum {
    OWED,
    DENIED,
    EITHER,
} SamplePolarity;

typedef struct {
    GRand *random;
    const Problem *problem;
    TlsfSample *file;
    guint output_chance;
} Author;

static guint add_term(const Author *author, SampleTerm term)
{
    g_assert_cmpuint(author->file->term_count, <, MOST_SAMPLE_TERMS);
    author->file->terms[author->file->term_count] = term;
    return author->file->term_count++;
}

static guint random_signal(GRand *random, const Problem *problem, guint output_chance)
{
    return percent(random, output_chance) ? problem->inputs + below(random, problem->outputs)
                                          : below(random, problem->inputs);
}

static guint random_atom(const Author *author)
{
    const Problem *problem = author->problem;
    SampleTerm atom = {.kind = SAMPLE_SIGNAL,
                       .first = random_signal(author->random, problem, author->output_chance)};
    if (problem->naming == AS_BUSES && atom.first >= problem->inputs && percent(author->random, 25))
        atom.kind = problem->inputs == problem->outputs ? SAMPLE_BUSES_AGREE : SAMPLE_SOME_OUTPUT;
    guint term = add_term(author, atom);
    return percent(author->random, 40)
               ? add_term(author, (SampleTerm){.kind = SAMPLE_NOT, .left = term})
               : term;
}

static SampleOperator random_operator(GRand *random, SamplePolarity polarity)
{
    static const SampleOperator bounded[] = {
        SAMPLE_NOT, SAMPLE_DELAY, SAMPLE_DELAY, SAMPLE_DELAY,   SAMPLE_WITHIN, SAMPLE_THROUGHOUT,
        SAMPLE_AND, SAMPLE_OR,    SAMPLE_OR,    SAMPLE_IMPLIES, SAMPLE_SAME};
    static const SampleOperator owed[] = {SAMPLE_GLOBALLY, SAMPLE_WEAK_UNTIL, SAMPLE_RELEASE};
    if (polarity == EITHER || percent(random, 75))
        return bounded[below(random, G_N_ELEMENTS(bounded))];
    if (polarity == DENIED)
        return g_rand_boolean(random) ? SAMPLE_FINALLY : SAMPLE_UNTIL;
    return owed[below(random, G_N_ELEMENTS(owed))];
}

static SamplePolarity opposite(SamplePolarity polarity)
{
    return polarity == EITHER ? EITHER : polarity == OWED ? DENIED : OWED;
}

static guint random_formula(const Author *author, SamplePolarity polarity, guint operators)
{
    if (operators == 0)
        return random_atom(author);
    GRand *random = author->random;
    SampleTerm term = {.kind = random_operator(random, polarity)};
    term.first = term.kind == SAMPLE_DELAY ? 1U + percent(random, 20) : below(random, 2);
    term.last = term.first + 1 + percent(random, 30);
    if (term.kind == SAMPLE_SAME)
        polarity = EITHER;
    bool denies = term.kind == SAMPLE_NOT || term.kind == SAMPLE_IMPLIES;
    guint on_the_right = term.kind >= SAMPLE_AND ? below(random, operators) : 0;
    term.left = random_formula(author, denies ? opposite(polarity) : polarity,
                               operators - 1 - on_the_right);
    if (term.kind >= SAMPLE_AND)
        term.right = random_formula(author, polarity, on_the_right);
    return add_term(author, term);
}

/* Most are of the shape `condition -> formula`, as people write them. */
static void add_entry(Author *author, SampleSection section)
{
    GRand *random = author->random;
    author->output_chance = section % 2 ? 90 : 12;
    guint term = random_formula(author, OWED, below(random, 4));
    author->output_chance = section % 2 ? 35 : 25;
    if (percent(random, 70))
        term = add_term(
            author,
            (SampleTerm){.kind = SAMPLE_IMPLIES, .left = random_atom(author), .right = term});
    if (section >= IN_ASSUME && percent(random, 50))
        term = add_term(author, (SampleTerm){.kind = SAMPLE_GLOBALLY, .left = term});
    author->file->entries[author->file->entry_count++] = (SampleEntry){section, term};
}

static void make_tlsf(GRand *random, const Problem *problem, TlsfSample *file, guint chance)
{
    Author author = {random, problem, file, 0};
    file->is_strict = percent(random, 50);
    file->is_moore = percent(random, 15);
    file->has_old_names = percent(random, 20);
    file->assumes_liveness = percent(random, 10);
    guint first = below(random, SAMPLE_SECTIONS);
    for (guint i = 0; i < SAMPLE_SECTIONS; i++)
        if (percent(random, chance))
            add_entry(&author, (first + i) % SAMPLE_SECTIONS);
    add_entry(&author, percent(random, 70) ? IN_ASSERT : IN_GUARANTEE);
    if (percent(random, chance / 2))
        add_entry(&author, below(random, SAMPLE_SECTIONS));
}

static guint literal_of(GRand *random, guint node)
{
    return 2 * node + (guint)g_rand_boolean(random);
}

static guint add_gate(AigerSample *file, guint first_gate, guint left, guint right)
{
    g_assert_cmpuint(file->gate_count, <, MOST_SAMPLE_GATES);
    file->gates[file->gate_count][0] = left;
    file->gates[file->gate_count][1] = right;
    return 2 * (first_gate + file->gate_count++);
}

/* A constraint that is a bare latch is doomed before it is false. */
static void make_aiger(GRand *random, const Problem *problem, AigerSample *file)
{
    guint first_latch = 1 + problem->inputs + problem->outputs;
    file->latch_count = 1 + below(random, MOST_SAMPLE_LATCHES);
    file->initial = percent(random, 30) ? below(random, 1U << file->latch_count) : 0;
    guint first_gate = first_latch + file->latch_count;
    guint nodes = first_gate;
    for (guint gates = 1 + below(random, 8); gates > 0; gates--, nodes++) {
        guint left = literal_of(random, 1 + below(random, nodes - 1));
        add_gate(file, first_gate, left, literal_of(random, 1 + below(random, nodes - 1)));
    }
    for (guint i = 0; i < file->latch_count; i++)
        file->next[i] = literal_of(random, 1 + below(random, nodes - 1));
    file->bad_count = 1 + percent(random, 40);
    file->constraint_count = below(random, MOST_SAMPLE_FLAGS + 1);
    file->flags_by_output = file->bad_count == 1 && percent(random, 30);
    for (guint i = 0; i < file->bad_count + file->constraint_count; i++) {
        bool is_bad = i < file->bad_count;
        guint flag = literal_of(random, first_latch + below(random, nodes - first_latch));
        guint signal = literal_of(random, 1 + random_signal(random, problem, is_bad ? 90 : 15));
        if (percent(random, is_bad ? 85 : 50))
            flag = add_gate(file, first_gate, flag, signal);
        if (is_bad)
            file->bads[i] = flag;
        else
            file->constraints[i - file->bad_count] = flag ^ 1U;
    }
}

static Problem bare_problem(GRand *random)
{
    Problem problem = {.inputs = 1 + below(random, 2)};
    problem.outputs = 1 + below(random, 2);
    problem.outputs += percent(random, 15);
    problem.variations.restart = percent(random, 30);
    problem.variations.resume_all = percent(random, 20);
    return problem;
}

static void perhaps_add_tlsf(GRand *random, Problem *problem)
{
    if (!percent(random, 25))
        return;
    TlsfSample *file = &problem->tlsf[problem->tlsf_count++];
    file->is_valid = percent(random, 50);
    make_tlsf(random, problem, file, 15);
}

Problem random_tlsf_problem(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Problem problem = bare_problem(random);
    problem.naming = percent(random, 40) ? AS_BUSES : AS_SCALARS;
    make_tlsf(random, &problem, &problem.tlsf[problem.tlsf_count++], 20 + below(random, 60));
    perhaps_add_tlsf(random, &problem);
    return problem;
}

Problem random_aiger_problem(guint32 seed)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    Problem problem = bare_problem(random);
    problem.naming = AS_CONTROLLABLE;
    problem.has_aiger = true;
    make_aiger(random, &problem, &problem.aiger);
    perhaps_add_tlsf(random, &problem);
    return problem;
}
