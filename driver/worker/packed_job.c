#include "worker/packed_job.h"

static void pack_pairs(GString *packed, const Pair *const *pairs)
{
    pack_number(packed, list_length(pairs));
    for (; *pairs; pairs++) {
        pack_text(packed, (*pairs)->key);
        pack_text(packed, (*pairs)->value);
    }
}

static void pack_files(GString *packed, const SpecFile *const *files)
{
    pack_number(packed, list_length(files));
    for (; *files; files++) {
        pack_text(packed, (*files)->path);
        pack_bytes(packed, (*files)->bytes, (*files)->size);
        pack_text(packed, (*files)->digest);
    }
}

void pack_reading(GString *packed, const Reading *reading)
{
    pack_pairs(packed, reading->exits);
    pack_pairs(packed, reading->outputs);
    pack_pairs(packed, reading->patterns);
    pack_number(packed, reading->reads_json);
    pack_number(packed, reading->prefers_output);
}

static void pack_program(GString *packed, const Program *program)
{
    pack_texts(packed, program->command);
    pack_pairs(packed, program->environment);
    pack_texts(packed, program->placeholders);
    pack_text(packed, program->folder);
    pack_pairs(packed, program->files);
    pack_pairs(packed, program->data_files);
    pack_texts(packed, program->listed);
    pack_number(packed, program->grace_s);
    pack_number(packed, program->cores);
    pack_reading(packed, &program->reading);
    pack_text(packed, program->reading_digest);
    pack_text(packed, program->digest);
    pack_text(packed, program->start_digest);
}

static void pack_solver(GString *packed, const StudySolver *solver)
{
    pack_text(packed, solver->name);
    pack_text(packed, solver->file_name);
    pack_number(packed, solver->program != NULL);
    if (solver->program)
        pack_program(packed, solver->program);
}

static void pack_options(GString *packed, const Options *options)
{
    pack_pairs(packed, options->settings);
    pack_files(packed, options->valid);
    pack_texts(packed, options->formats);
    pack_number(packed, options->limits.seconds);
    pack_number(packed, options->limits.bytes);
    pack_number(packed, options->limits.cpu_seconds);
}

static void pack_case(GString *packed, const Case *of)
{
    pack_text(packed, of->suite->name);
    pack_text(packed, of->suite->file_name);
    pack_text(packed, of->name);
    pack_text(packed, of->params);
    pack_files(packed, of->specs);
}

void pack_job(GString *packed, Job job)
{
    pack_case(packed, job.task->of);
    pack_solver(packed, job.task->solver);
    pack_options(packed, job.task->options);
    pack_text(packed, job.task->k);
    pack_text(packed, job.task->file_name);
    pack_number(packed, job.repetition);
}

static const void *unpack_list(Unpacker *unpacker, BlockPool *pool,
                               const void *(*unpack_item)(Unpacker *, BlockPool *))
{
    size_t count = (size_t)unpack_number(unpacker);
    const void **list = block_pool_take(pool, (count + 1) * sizeof *list);
    for (size_t i = 0; i < count; i++)
        list[i] = unpack_item(unpacker, pool);
    return list;
}

static const void *unpack_word(Unpacker *unpacker, BlockPool *pool G_GNUC_UNUSED)
{
    return unpack_text(unpacker);
}

static const void *unpack_pair(Unpacker *unpacker, BlockPool *pool)
{
    Pair *pair = block_pool_take(pool, sizeof *pair);
    pair->key = unpack_text(unpacker);
    pair->value = unpack_text(unpacker);
    return pair;
}

static const void *unpack_file(Unpacker *unpacker, BlockPool *pool)
{
    SpecFile *file = block_pool_take(pool, sizeof *file);
    file->path = unpack_text(unpacker);
    file->bytes = unpack_bytes(unpacker, &file->size);
    file->digest = unpack_text(unpacker);
    return file;
}

Reading unpack_reading(Unpacker *unpacker, BlockPool *pool)
{
    Reading reading;
    reading.exits = unpack_list(unpacker, pool, unpack_pair);
    reading.outputs = unpack_list(unpacker, pool, unpack_pair);
    reading.patterns = unpack_list(unpacker, pool, unpack_pair);
    reading.reads_json = unpack_number(unpacker) != 0;
    reading.prefers_output = unpack_number(unpacker) != 0;
    return reading;
}

static const Program *unpack_program(Unpacker *unpacker, BlockPool *pool)
{
    Program *program = block_pool_take(pool, sizeof *program);
    program->command = unpack_list(unpacker, pool, unpack_word);
    program->environment = unpack_list(unpacker, pool, unpack_pair);
    program->placeholders = unpack_list(unpacker, pool, unpack_word);
    program->folder = unpack_text(unpacker);
    program->files = unpack_list(unpacker, pool, unpack_pair);
    program->data_files = unpack_list(unpacker, pool, unpack_pair);
    program->listed = unpack_list(unpacker, pool, unpack_word);
    program->grace_s = unpack_number(unpacker);
    program->cores = (guint)unpack_number(unpacker);
    program->reading = unpack_reading(unpacker, pool);
    program->reading_digest = unpack_text(unpacker);
    program->digest = unpack_text(unpacker);
    program->start_digest = unpack_text(unpacker);
    return program;
}

static const StudySolver *unpack_solver(Unpacker *unpacker, BlockPool *pool)
{
    StudySolver *solver = block_pool_take(pool, sizeof *solver);
    solver->name = unpack_text(unpacker);
    solver->file_name = unpack_text(unpacker);
    solver->program = unpack_number(unpacker) != 0 ? unpack_program(unpacker, pool) : NULL;
    return solver;
}

static const Options *unpack_options(Unpacker *unpacker, BlockPool *pool)
{
    Options *options = block_pool_take(pool, sizeof *options);
    options->settings = unpack_list(unpacker, pool, unpack_pair);
    options->valid = unpack_list(unpacker, pool, unpack_file);
    options->formats = unpack_list(unpacker, pool, unpack_word);
    options->limits.seconds = unpack_number(unpacker);
    options->limits.bytes = unpack_number(unpacker);
    options->limits.cpu_seconds = unpack_number(unpacker);
    return options;
}

static const Case *unpack_case(Unpacker *unpacker, BlockPool *pool)
{
    Suite *suite = block_pool_take(pool, sizeof *suite);
    suite->name = unpack_text(unpacker);
    suite->file_name = unpack_text(unpacker);
    Case *of = block_pool_take(pool, sizeof *of);
    of->suite = suite;
    of->name = unpack_text(unpacker);
    of->params = unpack_text(unpacker);
    of->specs = unpack_list(unpacker, pool, unpack_file);
    return of;
}

Job unpack_job(Unpacker *unpacker, BlockPool *pool)
{
    Task *task = block_pool_take(pool, sizeof *task);
    task->of = unpack_case(unpacker, pool);
    task->solver = unpack_solver(unpacker, pool);
    task->options = unpack_options(unpacker, pool);
    task->k = unpack_text(unpacker);
    task->file_name = unpack_text(unpacker);
    return (Job){task, (guint)unpack_number(unpacker)};
}
