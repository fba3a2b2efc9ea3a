#include "worker/capture.h"

#include "support/descriptor.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

enum {
    READING_END,
    WRITING_END,
    HALF = LOG_BYTES / 2,
    SHARE_BYTES = 1 << 16,
    LONGEST_CHARACTER = 4,
};

bool capture_open(Capture *capture)
{
    *capture = (Capture){.pipes = {{-1, -1}, {-1, -1}},
                         .unended = {g_string_new(NULL), g_string_new(NULL)},
                         .log = memfd_create("shieldbench log", MFD_CLOEXEC),
                         .spans = g_array_new(FALSE, TRUE, sizeof(gsize))};
    g_array_set_size(capture->spans, 1);
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        if (pipe2(capture->pipes[stream], O_CLOEXEC) != 0 ||
            fcntl(capture->pipes[stream][READING_END], F_SETFL, O_NONBLOCK) != 0)
            return false;
    return capture->log >= 0;
}

void capture_close(Capture *capture)
{
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        close(capture->pipes[stream][READING_END]);
        close(capture->pipes[stream][WRITING_END]);
        g_string_free(capture->unended[stream], TRUE);
    }
    close(capture->log);
    g_array_unref(capture->spans);
    g_clear_pointer(&capture->scanner, scanner_free);
}

bool capture_attach(const Capture *capture)
{
    return dup2(capture->pipes[STREAM_OUTPUT][WRITING_END], STDOUT_FILENO) >= 0 &&
           dup2(capture->pipes[STREAM_ERROR][WRITING_END], STDERR_FILENO) >= 0;
}

static off_t place_of(guint64 position)
{
    return (off_t)(position < HALF ? position : HALF + position % HALF);
}

static bool is_whole(const Capture *capture)
{
    return capture->total <= LOG_BYTES && !capture->has_lost_bytes;
}

static void add_to_log(Capture *capture, const char *bytes, size_t size)
{
    while (size > 0 && !capture->has_lost_bytes) {
        size_t part = MIN(size, HALF - capture->total % HALF);
        capture->has_lost_bytes = !write_at(capture->log, bytes, part, place_of(capture->total));
        capture->total += capture->has_lost_bytes ? 0 : part;
        bytes += part;
        size -= part;
    }
}

/* Passes on the first `size` bytes that the stream holds back. */
static void pass_on(Capture *capture, Stream stream, size_t size)
{
    GString *text = capture->unended[stream];
    GArray *spans = capture->spans;
    if (size == 0)
        return;
    scanner_feed(capture->scanner, stream, text->str, size);
    add_to_log(capture, text->str, size);
    g_string_erase(text, 0, (gssize)size);
    if (!is_whole(capture))
        return;
    g_array_set_size(spans, spans->len + ((spans->len - 1) % STREAM_COUNT != stream));
    g_array_index(spans, gsize, spans->len - 1) += size;
}

/* All whole lines; or, of a line that is too long to hold back, all but its last character. */
static size_t ready_bytes(const GString *text)
{
    const char *line_end = memrchr(text->str, '\n', text->len);
    if (line_end)
        return (size_t)(line_end + 1 - text->str);
    if (text->len < SHARE_BYTES)
        return 0;
    const char *end = text->str + text->len;
    const char *last = g_utf8_find_prev_char(end - LONGEST_CHARACTER, end);
    return (size_t)((last ? last : end) - text->str);
}

bool capture_take(Capture *capture)
{
    bool has_taken = false;
    for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
        char bytes[SHARE_BYTES];
        ssize_t size = read(capture->pipes[stream][READING_END], bytes, sizeof bytes);
        if (size <= 0)
            continue;
        has_taken = true;
        pass_on(capture, stream,
                ready_bytes(g_string_append_len(capture->unended[stream], bytes, size)));
    }
    return has_taken;
}

static void append_span(GString *text, const Capture *capture, guint64 from, guint64 to)
{
    while (from < to) {
        size_t part = MIN(to - from, HALF - from % HALF);
        g_string_set_size(text, text->len + part);
        if (!read_at(capture->log, text->str + text->len - part, part, place_of(from)))
            g_string_truncate(text, text->len - part);
        from += part;
    }
}

GString *capture_finish(Capture *capture)
{
    enum {
        NOTE_BYTES = 64
    };
    for (Stream stream = 0; stream < STREAM_COUNT; stream++)
        pass_on(capture, stream, capture->unended[stream]->len);
    guint64 total = capture->total;
    GString *text = g_string_new(NULL);
    append_span(text, capture, 0, total <= LOG_BYTES ? total : HALF - NOTE_BYTES);
    if (total > LOG_BYTES) {
        g_string_append_printf(text, "\n[%" G_GUINT64_FORMAT LEFT_OUT_END,
                               total - LOG_BYTES + NOTE_BYTES);
        append_span(text, capture, total - HALF, total);
    }
    return text;
}

char *capture_spans(const Capture *capture)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; is_whole(capture) && i < capture->spans->len; i++)
        g_string_append_printf(text, "%s%zu", i > 0 ? " " : "",
                               g_array_index(capture->spans, gsize, i));
    return g_string_free(text, FALSE);
}

bool feed_log(Scanner *scanner, const char *log, size_t size, const char *spans)
{
    g_auto(GStrv) lengths = g_strsplit(spans, " ", -1);
    for (guint i = 0; lengths[i]; i++) {
        guint64 length = 0;
        if (!g_ascii_string_to_unsigned(lengths[i], 10, 0, size, &length, NULL))
            return false;
        scanner_feed(scanner, i % STREAM_COUNT, log, length);
        log += length;
        size -= length;
    }
    return *lengths && size == 0;
}
