#include "worker/scanner.h"

#include "plan/plan.h"
#include "worker/json_outline.h"

/* A window is searched when it is full. A match that starts in its last LONGEST_MATCH bytes may
 * not be whole, so it is left for the next search, with CONTEXT_BYTES to look behind. */
enum {
    WINDOW_BYTES = 256 << 10,
    LONGEST_MATCH = 32 << 10,
    CONTEXT_BYTES = 4 << 10,
};

/* The streams take turns, which are numbered so that their matches can be put in order. */
typedef struct {
    guint64 start; /* in its stream */
    guint64 number;
} Turn;

typedef struct {
    GString *text; /* valid UTF-8 */
    guint64 start; /* of the text in the stream */
    GArray *turns; /* that reach into the text */
} Window;

typedef struct {
    const char *pattern;
    GRegex *regex;              /* made at its first use */
    guint64 next[STREAM_COUNT]; /* where the search goes on */
    char *found;                /* the last match's group, or NULL */
    guint64 turn;               /* in which that match ended */
} Probe;

struct Scanner {
    const Reading *reading;
    Probe *probes; /* the reading's patterns, and then its outputs */
    guint pattern_count;
    guint probe_count;
    Window windows[STREAM_COUNT];
    Stream speaker;
    guint64 turns;
    JsonOutline *json;
    GError *fault;
};

Scanner *scanner_new(const Reading *reading)
{
    Scanner *scanner = g_new0(Scanner, 1);
    guint patterns = list_length(reading->patterns);
    scanner->reading = reading;
    scanner->pattern_count = patterns;
    scanner->probe_count = patterns + list_length(reading->outputs);
    scanner->probes = g_new0(Probe, scanner->probe_count);
    for (guint i = 0; i < scanner->probe_count; i++)
        scanner->probes[i].pattern =
            i < patterns ? reading->patterns[i]->value : reading->outputs[i - patterns]->key;
    for (Stream stream = 0; stream < STREAM_COUNT; stream++)
        scanner->windows[stream] =
            (Window){g_string_new(NULL), 0, g_array_new(FALSE, FALSE, sizeof(Turn))};
    scanner->speaker = STREAM_COUNT;
    scanner->json = reading->reads_json ? json_outline_new() : NULL;
    return scanner;
}

void scanner_free(Scanner *scanner)
{
    for (guint i = 0; i < scanner->probe_count; i++) {
        g_clear_pointer(&scanner->probes[i].regex, g_regex_unref);
        g_free(scanner->probes[i].found);
    }
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        g_string_free(scanner->windows[stream].text, TRUE);
        g_array_unref(scanner->windows[stream].turns);
    }
    g_clear_pointer(&scanner->json, json_outline_free);
    g_clear_error(&scanner->fault);
    g_free(scanner->probes);
    g_free(scanner);
}

/* The index of the turn that holds the byte before that place in the stream. */
static guint turn_before(const Window *window, guint64 place)
{
    guint index = window->turns->len - 1;
    while (index > 0 && g_array_index(window->turns, Turn, index).start >= place)
        index--;
    return index;
}

static void keep_match(const Scanner *scanner, Probe *probe, Stream stream, guint64 end,
                       const int group[2])
{
    const Window *window = &scanner->windows[stream];
    guint64 turn = scanner->reading->prefers_output
                       ? stream == STREAM_OUTPUT
                       : g_array_index(window->turns, Turn, turn_before(window, end)).number;
    if (probe->found && turn < probe->turn)
        return;
    g_free(probe->found);
    probe->found =
        g_strndup(window->text->str + MAX(group[0], 0), (gsize)MAX(group[1] - group[0], 0));
    probe->turn = turn;
}

/* Takes the matches that start before `limit` in the window. */
static void search(Scanner *scanner, Probe *probe, Stream stream, gsize limit)
{
    const Window *window = &scanner->windows[stream];
    guint64 from = probe->next[stream] - window->start;
    if (!probe->regex)
        probe->regex =
            g_regex_new(probe->pattern, G_REGEX_MULTILINE | G_REGEX_OPTIMIZE, 0, &scanner->fault);
    if (!probe->regex || from > window->text->len)
        return;
    g_autoptr(GMatchInfo) match = NULL;
    int group[2] = {0};
    int last_end = -1;
    g_regex_match_full(probe->regex, window->text->str, (gssize)window->text->len, (int)from, 0,
                       &match, &scanner->fault);
    for (int start, end; g_match_info_matches(match); g_match_info_next(match, &scanner->fault)) {
        if (!g_match_info_fetch_pos(match, 0, &start, &end) || (gsize)start >= limit)
            break;
        last_end = end;
        if (!g_match_info_fetch_pos(match, 1, &group[0], &group[1]))
            group[0] = group[1] = 0;
    }
    if (last_end >= 0)
        keep_match(scanner, probe, stream, window->start + (guint64)last_end, group);
    probe->next[stream] = window->start + MAX(MAX(limit, from), (gsize)MAX(last_end, 0));
}

static void search_all(Scanner *scanner, Stream stream, gsize limit)
{
    for (guint i = 0; i < scanner->probe_count && !scanner->fault; i++)
        if (i < scanner->pattern_count || !scanner->probes[i].found)
            search(scanner, &scanner->probes[i], stream, limit);
}

static gsize character_start(const GString *text, gsize place)
{
    return (gsize)(g_utf8_prev_char(text->str + place) - text->str);
}

static void slide(Scanner *scanner, Stream stream)
{
    Window *window = &scanner->windows[stream];
    gsize limit = character_start(window->text, window->text->len - LONGEST_MATCH);
    search_all(scanner, stream, limit);
    gsize dropped = character_start(window->text, limit - CONTEXT_BYTES);
    g_string_erase(window->text, 0, (gssize)dropped);
    window->start += dropped;
    g_array_remove_range(window->turns, 0, turn_before(window, window->start));
}

void scanner_feed(Scanner *scanner, Stream stream, const char *bytes, size_t size)
{
    if (scanner->json && stream == STREAM_OUTPUT)
        json_outline_feed(scanner->json, bytes, size);
    if (scanner->probe_count == 0 || size == 0)
        return;
    Window *window = &scanner->windows[stream];
    if (scanner->speaker != stream)
        g_array_append_vals(window->turns,
                            &(Turn){window->start + window->text->len, scanner->turns++}, 1);
    scanner->speaker = stream;
    g_autofree char *valid = g_utf8_make_valid(bytes, (gssize)size);
    g_string_append(window->text, valid);
    if (window->text->len >= WINDOW_BYTES)
        slide(scanner, stream);
}

void scanner_finish(Scanner *scanner, bool was_cut_off)
{
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        GString *text = scanner->windows[stream].text;
        gsize end = text->len;
        while (was_cut_off && end > 0 && !strchr("\r\n", text->str[end - 1]))
            end--;
        g_string_truncate(text, end);
        if (end > 0)
            search_all(scanner, stream, end + 1);
    }
}

const char *scanner_figure(const Scanner *scanner, guint pattern)
{
    g_assert(pattern < scanner->pattern_count);
    return scanner->probes[pattern].found;
}

const char *scanner_status(const Scanner *scanner)
{
    for (guint i = scanner->pattern_count; i < scanner->probe_count; i++)
        if (scanner->probes[i].found)
            return scanner->reading->outputs[i - scanner->pattern_count]->value;
    return NULL;
}

char *scanner_json(const Scanner *scanner)
{
    g_assert(scanner->json);
    return json_outline_text(scanner->json);
}

const char *scanner_fault(const Scanner *scanner)
{
    return scanner->fault ? scanner->fault->message : NULL;
}
