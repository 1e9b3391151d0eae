#pragma once

#include "cor-fetch.h"
#include "cor-reader-private.h"

G_BEGIN_DECLS

/* A CorLocator finds the documents that others refer to. It borrows @load. */
CorLocator *cor_locator_new (const CorLoad *load);
void cor_locator_free (CorLocator *self);

/* Notes a document that is about to be read, and has later searches look in its folder too.
 * Returns whether it is new, by whatever name. */
gboolean cor_locator_add_document (CorLocator *self, const CorLocation *location);

/* Whether the file at @path is one of those. */
gboolean cor_locator_has_read (const CorLocator *self, const char *path);

/* The file that the user's maps give for @url, or NULL. */
CorLocation *cor_locator_find_in_maps (CorLocator *self, const char *url);

/* Tries the maps, the catalogs, the URL itself if it is a local file, the files that declare that
 * ontology, the network if it is allowed, and the cache. For a @referrer that was fetched, only the
 * user's maps lead to local files. A COR_ERROR says why there is none, and has no position. */
CorLocation *cor_locator_find (CorLocator *self,
                               const char *url,
                               CorWant want,
                               const CorLocation *referrer,
                               GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorLocator, cor_locator_free)

G_END_DECLS
