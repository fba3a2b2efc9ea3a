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
};

bool capture_open(Capture *capture)
{
    *capture = (Capture){.pipes = {{-1, -1}, {-1, -1}},
                         .log.file = memfd_create("shieldbench log", MFD_CLOEXEC),
                         .output.file = memfd_create("shieldbench output", MFD_CLOEXEC)};
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        if (pipe2(capture->pipes[stream], O_CLOEXEC) != 0 ||
            fcntl(capture->pipes[stream][READING_END], F_SETFL, O_NONBLOCK) != 0)
            return false;
    return capture->log.file >= 0 && capture->output.file >= 0;
}

void capture_close(Capture *capture)
{
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        close(capture->pipes[stream][READING_END]);
        close(capture->pipes[stream][WRITING_END]);
    }
    close(capture->log.file);
    close(capture->output.file);
}

bool capture_attach(const Capture *capture)
{
    return dup2(capture->pipes[0][WRITING_END], STDOUT_FILENO) >= 0 &&
           dup2(capture->pipes[1][WRITING_END], STDERR_FILENO) >= 0;
}

static off_t place_of(guint64 position)
{
    return (off_t)(position < HALF ? position : HALF + position % HALF);
}

static void record(Transcript *transcript, const char *bytes, size_t size)
{
    while (size > 0) {
        size_t part = MIN(size, HALF - transcript->total % HALF);
        if (!write_at(transcript->file, bytes, part, place_of(transcript->total)))
            return;
        transcript->total += part;
        bytes += part;
        size -= part;
    }
}

bool capture_take(Capture *capture)
{
    bool has_taken = false;
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        char bytes[SHARE_BYTES];
        ssize_t size = read(capture->pipes[stream][READING_END], bytes, sizeof bytes);
        if (size <= 0)
            continue;
        has_taken = true;
        record(&capture->log, bytes, (size_t)size);
        if (stream == 0)
            record(&capture->output, bytes, (size_t)size);
    }
    return has_taken;
}

static void append_span(GString *text, const Transcript *transcript, guint64 from, guint64 to)
{
    while (from < to) {
        size_t part = MIN(to - from, HALF - from % HALF);
        g_string_set_size(text, text->len + part);
        if (!read_at(transcript->file, text->str + text->len - part, part, place_of(from)))
            g_string_truncate(text, text->len - part);
        from += part;
    }
}

GString *transcript_text(const Transcript *transcript)
{
    enum {
        NOTE_BYTES = 64
    };
    guint64 total = transcript->total;
    GString *text = g_string_new(NULL);
    append_span(text, transcript, 0, total <= LOG_BYTES ? total : HALF - NOTE_BYTES);
    if (total > LOG_BYTES) {
        g_string_append_printf(text, "\n[%" G_GUINT64_FORMAT " bytes are left out]\n",
                               total - LOG_BYTES + NOTE_BYTES);
        append_span(text, transcript, total - HALF, total);
    }
    return text;
}
