#include "results/journal.h"

#include "results/lock.h"
#include "support/descriptor.h"
#include "support/failure.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

#define HEADER_START "shieldbench journal, format "

struct Journal {
    char *path;
    FILE *file; /* read through the stream, and appended to through its descriptor */
    _Atomic off_t size;
    off_t place;
    FolderLock *lock; /* NULL when it is only read */
};

static bool append_bytes(Journal *journal, const char *bytes, size_t size, GError **error)
{
    int file = fileno(journal->file);
    if (write_at(file, bytes, size, journal->size)) {
        journal->size += (off_t)size;
        return true;
    }
    fail_with_errno(error, journal->path, "write");
    TEMP_FAILURE_RETRY(ftruncate(file, journal->size));
    return false;
}

/* Drops what the stream has read ahead, which an append may have outdated. */
static bool seek(Journal *journal, off_t place)
{
    fflush(journal->file);
    clearerr(journal->file);
    return fseeko(journal->file, place, SEEK_SET) == 0;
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
        return !journal->lock || append_bytes(journal, header, strlen(header), error);
    if (!g_str_has_prefix(found, HEADER_START))
        return fail_in(error, journal->path,
                       "this is not a journal of shieldbench's; choose a new or empty folder");
    return fail_in(error, journal->path,
                   "the results have format %ld, and this version writes format %d; choose "
                   "another folder",
                   strtol(found + strlen(HEADER_START), NULL, 10), RESULTS_FORMAT);
}

static Journal *open_file(const char *path, int flags, GError **error)
{
    int descriptor = open(path, flags | O_CLOEXEC, 0666);
    FILE *file = descriptor >= 0 ? fdopen(descriptor, "r") : NULL;
    if (!file) {
        fail_with_errno(error, path, "open");
        return NULL;
    }
    Journal *journal = g_new0(Journal, 1);
    journal->path = g_strdup(path);
    journal->file = file;
    return journal;
}

Journal *journal_open(const char *path, GError **error)
{
    g_autoptr(Journal) journal = open_file(path, O_RDWR | O_CREAT, error);
    if (!journal)
        return NULL;
    g_autofree char *folder = g_path_get_dirname(path);
    journal->lock = lock_take(folder, fileno(journal->file), error);
    return journal->lock && check_header(journal, error) ? g_steal_pointer(&journal) : NULL;
}

Journal *journal_open_to_read(const char *path, GError **error)
{
    g_autoptr(Journal) journal = open_file(path, O_RDONLY, error);
    return journal && check_header(journal, error) ? g_steal_pointer(&journal) : NULL;
}

void journal_close(Journal *journal)
{
    g_clear_pointer(&journal->lock, lock_release);
    fclose(journal->file);
    g_free(journal->path);
    g_free(journal);
}

bool journal_replay(Journal *journal, RecordVisitor visit, void *data, guint *damaged,
                    GError **error)
{
    if (!seek(journal, 0))
        return fail_with_errno(error, journal->path, "read");
    g_autofree char *line = NULL;
    size_t capacity = 0;
    journal->size = getline(&line, &capacity, journal->file);
    *damaged = 0;
    guint number = 0;
    for (ssize_t size; (size = getline(&line, &capacity, journal->file)) > 0;) {
        if (line[size - 1] != '\n')
            return !journal->lock || ftruncate(fileno(journal->file), journal->size) == 0 ||
                   fail_with_errno(error, journal->path, "write");
        journal->place = journal->size;
        journal->size += size;
        line[size - 1] = '\0';
        g_auto(GStrv) record = record_parse(line, (size_t)size - 1);
        *damaged += !record;
        if (record && !visit(record, ++number, data, error))
            return false;
    }
    return feof(journal->file) || fail_with_errno(error, journal->path, "read");
}

bool journal_append(Journal *journal, const GString *lines, GError **error)
{
    return lock_check(journal->lock, error) && append_bytes(journal, lines->str, lines->len, error);
}

off_t journal_size(const Journal *journal)
{
    return journal->size;
}

off_t journal_place(const Journal *journal)
{
    return journal->place;
}

GString *journal_read_line(Journal *journal, off_t place, GError **error)
{
    g_autofree char *line = NULL;
    ssize_t size = seek(journal, place) ? getline(&line, &(size_t){0}, journal->file) : -1;
    if (size > 0 && line[size - 1] == '\n')
        return g_string_new_len(line, size);
    fail_with_errno(error, journal->path, "read");
    return NULL;
}

GStrv journal_read(Journal *journal, off_t *place, GError **error)
{
    g_autoptr(GString) line = journal_read_line(journal, *place, error);
    if (!line)
        return NULL;
    *place += (off_t)line->len;
    g_string_truncate(line, line->len - 1);
    GStrv record = record_parse(line->str, line->len);
    if (!record)
        fail_in(error, journal->path, "a record has been damaged meanwhile");
    return record;
}

bool journal_sync(Journal *journal, GError **error)
{
    return fdatasync(fileno(journal->file)) == 0 || errno == EINVAL ||
           fail_with_errno(error, journal->path, "write");
}
