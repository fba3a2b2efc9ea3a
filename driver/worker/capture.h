/* A program's output. All of it is searched. The log has both streams, line by line as they came,
 * and of a flood it keeps the start and the end. */
#ifndef WORKER_CAPTURE_H
#define WORKER_CAPTURE_H

#include "worker/scanner.h"

/* The end of the line that stands for the middle of a flood. */
#define LEFT_OUT_END " bytes are left out]\n"

enum {
    LOG_BYTES = 256 << 10
};

typedef struct {
    int pipes[STREAM_COUNT][2];
    GString *unended[STREAM_COUNT]; /* each stream's line so far */
    int log; /* in memory: half of LOG_BYTES, then a ring for the latest half */
    guint64 total;
    bool has_lost_bytes;
    GArray *
        spans; /* gsize: the lengths of standard output and error in turn, while the log is whole */
    Scanner *scanner;
} Capture;

/* Sets errno when it fails. Either way, it is to be closed. Its scanner is the caller's to set. */
bool capture_open(Capture *capture);
void capture_close(Capture *capture);

/* In the program's process: makes the pipes its streams. */
bool capture_attach(const Capture *capture);

/* Takes a share of what is waiting in the pipes, and says whether there was any. */
bool capture_take(Capture *capture);

/* Takes the last lines, and returns the log, with a line in place of what was left out. */
GString *capture_finish(Capture *capture);

/* The spans as a text; "" unless the log is whole. */
char *capture_spans(const Capture *capture);

/* Gives a scanner what it would have got from the program. False if the spans are not the log's. */
bool feed_log(Scanner *scanner, const char *log, size_t size, const char *spans);

#endif
