#pragma once

#include "cor-command.h"

G_BEGIN_DECLS

#define COR_VERSION_LINE COR_PROGRAM_NAME " " PACKAGE_VERSION "\n"

/* A parsed command line. It owns the strings of the CorCli and of the command's own options. */
typedef struct _CorOptions CorOptions;

/* Reads @arguments, of which the first is the name of @command, into @cli. */
CorOptions *cor_options_parse (const CorCommand *command,
                               char **arguments,
                               CorCli *cli,
                               GError **error);
void cor_options_free (CorOptions *self);

/* What --help or --version asks to be printed instead of running the command, or NULL. */
const char *cor_options_get_reply (const CorOptions *self);

/* In seconds, or 0. */
double cor_options_get_timeout (const CorOptions *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorOptions, cor_options_free)

G_END_DECLS
