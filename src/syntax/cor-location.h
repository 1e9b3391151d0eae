#pragma once

#include "cor-input.h"

G_BEGIN_DECLS

/* Where the bytes of a document are. */
typedef struct
{
  char *name;       /* for messages */
  char *uri;        /* where it comes from, or NULL for text and standard input */
  char *base;       /* its own IRI, or NULL */
  char *media_type; /* as a server gave it, or NULL */
  char *path;       /* of the file or the cached copy; without this or bytes, standard input */
  GBytes *bytes;
  gboolean is_fetched;
} CorLocation;

/* A file by its path, or standard input for "-". */
CorLocation *cor_location_new_for_path (const char *path);

/* The path that @url names if it is a file: URL of this computer, or else NULL. */
char *cor_path_from_url (const char *url);

/* Borrows @text. */
CorLocation *cor_location_new_for_text (const char *name, const char *text, gsize length);

void cor_location_free (CorLocation *self);

CorInput *cor_location_open (const CorLocation *self,
                             gboolean strict,
                             GCancellable *cancellable,
                             GError **error);

/* An absolute, well-formed base IRI: @wanted resolved against @own, for which the current folder
 * stands in. Either may be NULL. */
char *cor_location_complete_base (const char *wanted, const char *own);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorLocation, cor_location_free)

G_END_DECLS
