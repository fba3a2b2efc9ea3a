/* libyaml's syntax errors, in words that tell a user what to change. */
#ifndef SUPPORT_YAML_ADVICE_H
#define SUPPORT_YAML_ADVICE_H

#include <yaml.h>

typedef struct {
    yaml_mark_t mark;
    char *cause; /* the caller's to free */
} YamlAdvice;

/* `parser` has just failed on `text`. */
YamlAdvice yaml_advise(const yaml_parser_t *parser, const char *text);

#endif
