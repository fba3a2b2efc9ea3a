/* Messages on their way in. A large one comes in pieces, as its sender finds time, and holds up
 * only that sender's later ones. It holds up no heartbeat. */
#ifndef DISPATCH_INBOX_H
#define DISPATCH_INBOX_H

#include "dispatch/message.h"

/* Leaves the message's bytes NULL when none is whole. */
void inbox_take(GQueue *inbox, Message *message);

#endif
