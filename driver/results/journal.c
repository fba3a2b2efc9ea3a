#include "results/journal.h"

#include "support/failure.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>
#include <unistd.h>

#define HEADER_START "shieldbench journal, format "

enum {
    CHECKSUM_DIGITS = 12,
    LOCK_ATTEMPTS = 40, /* ranks outlive a killed mpirun by a second, and hold the lock so long */
    LOCK_PAUSE_US = 50000,
};

struct Journal {
    char *path;
    FILE *file; /* read through the stream, and appended to through its descriptor */
    off_t size;
    const char *lock_trouble;
};

static bool append_bytes(Journal *journal, const char *bytes, size_t size, GError **error)
{
    int descriptor = fileno(journal->file);
    for (size_t done = 0; done < size;) {
        ssize_t count = pwrite(descriptor, bytes + done, size - done, journal->size + (off_t)done);
        if (count < 0)
            return fail_with_errno(error, journal->path, "write");
        done += (size_t)count;
    }
    journal->size += (off_t)size;
    return true;
}

static bool lock(Journal *journal, GError **error)
{
    for (int attempt = 0; attempt < LOCK_ATTEMPTS; attempt++) {
        if (flock(fileno(journal->file), LOCK_EX | LOCK_NB) == 0)
            return true;
        if (errno != EWOULDBLOCK) {
            journal->lock_trouble = g_strerror(errno);
            return true;
        }
        g_usleep(LOCK_PAUSE_US);
    }
    g_autofree char *folder = g_path_get_dirname(journal->path);
    return fail_in(error, folder,
                   "the folder is in use by another run; wait for it, or choose another folder%s",
                   g_getenv("SLURM_STEP_ID") ? " (srun needs --mpi=pmix to start one run)" : "");
}

static bool check_header(Journal *journal, GError **error)
{
    g_autofree char *header = g_strdup_printf(HEADER_START "%d\n", RESULTS_FORMAT);
    char found[sizeof HEADER_START + 8] = "";
    size_t size = fread(found, 1, sizeof found - 1, journal->file);
    if (ferror(journal->file))
        return fail_with_errno(error, journal->path, "read");
    if (g_str_has_prefix(found, header))
        return true;
    if (size < strlen(header) && memcmp(found, header, size) == 0)
        return append_bytes(journal, header, strlen(header), error);
    if (!g_str_has_prefix(found, HEADER_START))
        return fail_in(error, journal->path,
                       "this is not a journal of shieldbench's; choose a new or empty folder");
    return fail_in(error, journal->path,
                   "the results have format %ld, and this version writes format %d; choose "
                   "another folder",
                   strtol(found + strlen(HEADER_START), NULL, 10), RESULTS_FORMAT);
}

Journal *journal_open(const char *path, GError **error)
{
    int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "r") : NULL;
    if (!file) {
        fail_with_errno(error, path, "open");
        return NULL;
    }
    g_autoptr(Journal) journal = g_new0(Journal, 1);
    journal->path = g_strdup(path);
    journal->file = file;
    if (!lock(journal, error) || !check_header(journal, error))
        return NULL;
    return g_steal_pointer(&journal);
}

void journal_close(Journal *journal)
{
    fclose(journal->file);
    g_free(journal->path);
    g_free(journal);
}

const char *journal_lock_trouble(const Journal *journal)
{
    return journal->lock_trouble;
}

static char *checksum_of(const char *text, size_t size)
{
    char *checksum = g_compute_checksum_for_data(G_CHECKSUM_MD5, (const guchar *)text, size);
    checksum[CHECKSUM_DIGITS] = '\0';
    return checksum;
}

/* NULL when the line is damaged. */
static GStrv parse_record(const char *line, size_t size)
{
    if (size <= CHECKSUM_DIGITS)
        return NULL;
    const char *body = line + CHECKSUM_DIGITS + 1;
    g_autofree char *checksum = checksum_of(body, size - CHECKSUM_DIGITS - 1);
    if (!g_str_has_prefix(line, checksum))
        return NULL;
    g_auto(GStrv) record = g_strsplit(body, "\t", -1);
    for (char **field = record; *field; field++)
        if (strchr(*field, '\\')) {
            g_autofree char *escaped = *field;
            *field = g_strcompress(escaped);
        }
    return g_strv_length(record) % 2 == 1 ? g_steal_pointer(&record) : NULL;
}

bool journal_replay(Journal *journal, RecordVisitor visit, void *data, guint *damaged,
                    GError **error)
{
    fflush(journal->file); /* drops what the stream read before the last append */
    rewind(journal->file);
    g_autofree char *line = NULL;
    size_t capacity = 0;
    journal->size = getline(&line, &capacity, journal->file);
    *damaged = 0;
    guint number = 0;
    for (ssize_t size; (size = getline(&line, &capacity, journal->file)) > 0;) {
        if (line[size - 1] != '\n')
            return ftruncate(fileno(journal->file), journal->size) == 0 ||
                   fail_with_errno(error, journal->path, "write");
        journal->size += size;
        line[size - 1] = '\0';
        g_auto(GStrv) record = parse_record(line, (size_t)size - 1);
        *damaged += !record;
        if (record && !visit(record, ++number, data, error))
            return false;
    }
    return feof(journal->file) || fail_with_errno(error, journal->path, "read");
}

const char *record_get(char **record, const char *key)
{
    for (char **pair = record + 1; *pair; pair += 2)
        if (g_str_equal(pair[0], key))
            return pair[1];
    return "";
}

GString *record_new(const char *kind)
{
    return g_string_new(kind);
}

static void add_field(GString *record, const char *text)
{
    g_autofree char *escaped = g_strescape(text, NULL);
    g_string_append_c(record, '\t');
    g_string_append(record, escaped);
}

void record_add(GString *record, const char *key, const char *value)
{
    add_field(record, key);
    add_field(record, value);
}

void record_add_number(GString *record, const char *key, double number)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    record_add(record, key, g_ascii_dtostr(text, sizeof text, number));
}

bool journal_append(Journal *journal, const GString *record, GError **error)
{
    g_autofree char *checksum = checksum_of(record->str, record->len);
    g_autofree char *line = g_strconcat(checksum, "\t", record->str, "\n", NULL);
    return append_bytes(journal, line, strlen(line), error);
}

bool journal_sync(Journal *journal, GError **error)
{
    return fdatasync(fileno(journal->file)) == 0 || errno == EINVAL ||
           fail_with_errno(error, journal->path, "write");
}
