#pragma once

#include "cor-reader-private.h"

G_BEGIN_DECLS

/* An OASIS XML catalog, such as Protégé's catalog-v001.xml, with those that it names as next. */
typedef struct _CorCatalog CorCatalog;

/* Keeps what it can read. A fault in a catalog becomes a warning of the graph. */
CorCatalog *cor_catalog_new (const CorLoad *load, const char *path);
void cor_catalog_free (CorCatalog *self);

/* The absolute URL that stands for @url, or NULL. */
char *cor_catalog_look_up (const CorCatalog *self, const char *url);

G_END_DECLS
