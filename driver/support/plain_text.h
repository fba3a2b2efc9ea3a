/* Text from another program, made safe to print. */
#ifndef SUPPORT_PLAIN_TEXT_H
#define SUPPORT_PLAIN_TEXT_H

#include <glib.h>
#include <stdbool.h>

/* Whether the character steers a terminal, or reorders the text around it. */
bool is_steering(gunichar c);

/* The text as valid UTF-8 without its escape sequences. Tabs and line ends stay, a carriage return
 * becomes a line end, and every other steering character becomes U+FFFD. */
char *plain_text(const char *text);

#endif
