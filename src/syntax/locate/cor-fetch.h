#pragma once

#include "cor-location.h"

G_BEGIN_DECLS

/* Downloads go through the program corollary-fetch, into the user's cache folder. */

typedef enum
{
  COR_WANT_ONTOLOGY,
  COR_WANT_CONTEXT,
} CorWant;

/* The copy of @url from an earlier download, however old, or NULL. */
CorLocation *cor_fetch_from_cache (const char *url, CorWant want);

/* Downloads @url, unless the server says that the cached copy is current. With @trusts_cache, it is
 * not even asked before the copy has expired. The error has no position. */
CorLocation *cor_fetch (const char *url,
                        CorWant want,
                        gboolean trusts_cache,
                        GCancellable *cancellable,
                        GError **error);

G_END_DECLS
