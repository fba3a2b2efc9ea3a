#include "explain/play.h"

#include "ports/buses.h"
#include "ports/step_table.h"
#include "support/attempt.h"

/* A longer play loses its middle, but for the mistakes. */
enum {
    STEPS_AT_EACH_END = 12
};

#define MISTAKE "mistake: "

typedef struct {
    Bdd letter;
    Bdd answer;
    char *note;
} Step;

static void step_clear(gpointer data)
{
    Step *step = data;
    dd_unref(step->letter);
    dd_unref(step->answer);
    g_free(step->note);
}

Play *play_new(const Layout *layout, const GPtrArray *properties)
{
    Play *play = g_new(Play, 1);
    *play = (Play){layout,
                   layout->alphabet,
                   properties,
                   g_array_new(FALSE, FALSE, sizeof(Step)),
                   g_hash_table_new_full(NULL, NULL, dd_unref_pointer, NULL),
                   0};
    g_array_set_clear_func(play->steps, step_clear);
    return play;
}

void play_free(Play *play)
{
    g_array_unref(play->steps);
    g_hash_table_unref(play->visits);
    g_free(play);
}

void play_add(Play *play, Bdd letter, Bdd answer, char *note)
{
    g_array_append_val(play->steps, ((Step){dd_ref(letter), dd_ref(answer), note}));
}

void play_add_all(Play *play, const BddArray *letters)
{
    for (guint i = 0; i < letters->len; i++)
        play_add(play, bdd_at(letters, i), bdd_at(letters, i), NULL);
}

Bdd letters_into(const Automaton *automaton, Bdd state, Bdd targets)
{
    g_auto(Bdd) steps = steps_into(automaton, targets);
    return dd_cofactor(steps, state);
}

Bdd play_until(Play *play, const Automaton *automaton, Bdd steps)
{
    Bdd letter_set = play->alphabet->letter_set;
    g_autoptr(BddArray) rings = bdd_array_new(); /* by distance from the goal */
    g_auto(Bdd) ring = dd_exists(letter_set, steps);
    g_auto(Bdd) seen = dd_ref(ring);
    while (ring != BDD_FALSE && !dd_intersects(ring, automaton->initial)) {
        g_auto(Bdd) entering = steps_into(automaton, ring);
        bdd_array_add(rings, dd_steal(&ring));
        ring = dd_exists(letter_set, entering);
        dd_and_not_with(&ring, seen);
        dd_or_with(&seen, ring);
    }
    Bdd state = dd_ref(automaton->initial);
    for (guint distance = rings->len; distance-- > 0;) {
        g_auto(Bdd) letters = letters_into(automaton, state, bdd_at(rings, distance));
        g_auto(Bdd) letter = dd_pick(letter_set, letters);
        play_add(play, letter, letter, NULL);
        dd_assign(&state, successor(automaton, state, letter));
    }
    return state;
}

static bool value_in(Bdd letter, const Signal *signal)
{
    return dd_intersects(letter, dd_literal(signal->design, true));
}

static guint signal_count(const Alphabet *alphabet)
{
    return alphabet->inputs->len + alphabet->outputs->len;
}

static char *number_in(const Alphabet *alphabet, Bdd letter, const Port *port)
{
    g_autofree bool *values = g_new(bool, signal_count(alphabet));
    for (guint i = 0; i < port->bits->len; i++)
        values[port_bit(port, i)] = value_in(letter, signal_at(alphabet, port_bit(port, i)));
    return bits_as_number(values, port->bits);
}

Bdd nearest_letter(const Play *play, Bdd options, Bdd letter)
{
    const Alphabet *alphabet = play->alphabet;
    g_auto(Bdd) inputs = dd_exists(alphabet->output_set, letter);
    Bdd nearest = dd_and(options, inputs);
    for (guint i = 0; i < alphabet->outputs->len; i++) {
        const Signal *output = &g_array_index(alphabet->outputs, Signal, i);
        dd_prefer(&nearest, alphabet->letter_set,
                  dd_literal(output->design, value_in(letter, output)));
    }
    return nearest;
}

char *describe_fault(const Play *play, Bdd state, Bdd letter)
{
    g_auto(Bdd) step = dd_and(state, letter);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < play->properties->len; i++) {
        const Property *property = play->properties->pdata[i];
        g_autoptr(Automaton) automaton = automaton_of_property(play->layout, property);
        if (!dd_intersects(automaton->allowed, step))
            g_string_append_printf(text, "%s %s", text->len ? " and" : "breaks", property->name);
    }
    if (text->len == 0)
        g_string_append(text, "makes a later violation unavoidable");
    return g_string_free(text, FALSE);
}

char *describe_changes(const Play *play, Bdd letter, Bdd other)
{
    GString *text = g_string_new(NULL);
    g_autoptr(GPtrArray) ports = signal_ports(play->alphabet);
    for (guint i = 0; i < ports->len; i++) {
        const Port *port = ports->pdata[i];
        g_autofree char *before = number_in(play->alphabet, letter, port);
        g_autofree char *after = number_in(play->alphabet, other, port);
        if (!g_str_equal(before, after))
            g_string_append_printf(text, "%s%s=%s", text->len ? " " : "", port->name, after);
    }
    return g_string_free(text, FALSE);
}

char *describe_violation(const Play *play, Bdd state, Bdd letter)
{
    g_autofree char *fault = describe_fault(play, state, letter);
    return g_strdup_printf(MISTAKE "%s", fault);
}

void play_answer(Play *play, const Automaton *shield, Bdd *state, Bdd letter, Bdd wanted,
                 char *note)
{
    g_auto(Bdd) safe = dd_cofactor(shield->allowed, *state);
    dd_prefer(&safe, play->alphabet->output_set, wanted);
    g_auto(Bdd) answer = nearest_letter(play, safe, letter);
    g_autofree char *fault =
        !note && answer != letter ? describe_fault(play, *state, letter) : NULL;
    play_add(play, letter, answer,
             fault ? g_strdup_printf("after the shield's outputs, passing this %s", fault) : note);
    dd_assign(state, successor(shield, *state, answer));
}

bool play_visit(Play *play, Bdd position)
{
    guint visit = GPOINTER_TO_UINT(g_hash_table_lookup(play->visits, GINT_TO_POINTER(position)));
    if (visit > 0)
        play->loop_start = visit - 1;
    else
        g_hash_table_insert(play->visits, GINT_TO_POINTER(dd_ref(position)),
                            GUINT_TO_POINTER(play->steps->len + 1));
    return visit > 0;
}

void play_tell_loop(const Play *play, GString *text)
{
    if (attempt_is_spent())
        return;
    guint last = play->steps->len - 1;
    bool deviates = false;
    for (guint i = play->loop_start; i <= last; i++) {
        const Step *step = &g_array_index(play->steps, Step, i);
        deviates |= step->letter != step->answer;
    }
    if (play->loop_start == last)
        g_string_append_printf(text, "Step %u", last);
    else
        g_string_append_printf(text, "Steps %u to %u", play->loop_start, last);
    g_string_append_printf(text, " can repeat for ever, %s\n",
                           deviates ? "so the shield never hands control back."
                                    : "and after any number of rounds the design can still do\n"
                                      "something correct that the shield must override.");
}

/* The set of the variables on which the play's properties depend. */
static Bdd variables_read(const Play *play)
{
    g_autoptr(Automaton) all = automaton_of_properties(play->layout, play->properties);
    g_autoptr(BddArray) sets = bdd_array_new();
    for (guint bit = 0; bit <= all->next->len; bit++)
        bdd_array_add(sets,
                      dd_support_set(bit < all->next->len ? bdd_at(all->next, bit) : all->allowed));
    return dd_fold(dd_and, sets, BDD_TRUE);
}

static bool is_read(Bdd read_set, const Alphabet *alphabet, const Port *port)
{
    for (guint i = 0; i < port->bits->len; i++)
        if (dd_reads(read_set, signal_at(alphabet, port_bit(port, i))->design))
            return true;
    return false;
}

/* An output that the shield changes is shown as "before->after". */
static void add_step(const Play *play, guint number, const GPtrArray *ports, GPtrArray *table)
{
    const Step *step = &g_array_index(play->steps, Step, number);
    g_ptr_array_add(table, g_strdup_printf("%u", number));
    for (guint i = 0; i < ports->len; i++) {
        g_autofree char *before = number_in(play->alphabet, step->letter, ports->pdata[i]);
        g_autofree char *after = number_in(play->alphabet, step->answer, ports->pdata[i]);
        g_ptr_array_add(table,
                        g_strconcat(before, g_str_equal(before, after) ? NULL : "->", after, NULL));
    }
    step_table_end_row(table, step->note);
}

static bool is_shown(const Play *play, guint number)
{
    const char *note = g_array_index(play->steps, Step, number).note;
    return number < STEPS_AT_EACH_END || number + STEPS_AT_EACH_END >= play->steps->len ||
           (note && g_str_has_prefix(note, MISTAKE));
}

void play_table(const Play *play, GString *text)
{
    g_auto(Bdd) read_set = variables_read(play);
    g_autoptr(GPtrArray) ports = signal_ports(play->alphabet);
    g_autoptr(GPtrArray) shown = g_ptr_array_new();
    g_autoptr(GPtrArray) table = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(table, g_strdup("step"));
    for (guint i = 0; i < ports->len; i++) {
        Port *port = ports->pdata[i];
        if (!is_read(read_set, play->alphabet, port))
            continue;
        g_ptr_array_add(shown, port);
        g_ptr_array_add(table, g_strdup(port->name));
    }
    step_table_end_row(table, NULL);
    for (guint number = 0; number < play->steps->len; number++) {
        if (is_shown(play, number)) {
            add_step(play, number, shown, table);
        } else if (is_shown(play, number - 1)) {
            g_ptr_array_add(table, g_strdup("..."));
            step_table_end_row(table, NULL);
        }
    }
    step_table_print(table, "  ", g_string_append_c(text, '\n'));
}
