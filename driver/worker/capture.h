/* A program's output. Of a flood, its start and its end are kept. */
#ifndef WORKER_CAPTURE_H
#define WORKER_CAPTURE_H

#include <glib.h>
#include <stdbool.h>

enum {
    LOG_BYTES = 256 << 10,
    STREAM_COUNT = 2, /* standard output and standard error */
};

/* A file in memory: the first half of LOG_BYTES, and then a ring for the latest half. */
typedef struct {
    int file;
    guint64 total;
} Transcript;

typedef struct {
    int pipes[STREAM_COUNT][2];
    Transcript log;    /* both streams, as they came */
    Transcript output; /* standard output alone */
} Capture;

/* Sets errno when it fails. Either way, it is to be closed. */
bool capture_open(Capture *capture);
void capture_close(Capture *capture);

/* In the program's process: makes the pipes its streams. */
bool capture_attach(const Capture *capture);

/* Takes a share of what is waiting in the pipes, and says whether there was any. */
bool capture_take(Capture *capture);

/* With a line in place of what was left out. */
GString *transcript_text(const Transcript *transcript);

#endif
