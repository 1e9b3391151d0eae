#pragma once

#include "cor-reader.h"

G_BEGIN_DECLS

/* Contexts and prefixes let a short document mean a great deal. Past the free size, its expanded
 * form may take no more than the ratio times the size of it and its remote contexts. */
#define COR_FREE_JSONLD_SIZE (128 * COR_MEBIBYTE)
#define COR_MAX_JSONLD_RATIO 100

/* How long a chain of contexts or terms may be in which each is defined through the next. */
#define COR_MAX_CONTEXT_DEPTH 200

/* Where a JSON value is written. */
typedef struct
{
  const CorRemote *remote; /* NULL in the document itself */
  guint line;
} CorJsonPlace;

/* The reading of one JSON-LD document. It owns all memory that the stages allocate. The first error
 * stays in @error: every stage then stops soon, and what it returns is safe but means nothing. */
typedef struct
{
  CorReader *reader;
  GError *error;

  guint context_line;         /* the last line of the document that led into a context */
  guint context_depth;        /* of the contexts and terms being defined */
  guint trial_depth;          /* of the scoped contexts that are being checked before any use */
  GPtrArray *open_urls;       /* of the remote contexts being processed */
  GHashTable *remote_by_url;  /* their @context values */
  GHashTable *known_contexts; /* what applying a context has given */
  GHashTable *dropped_keys;

  /* Private. */
  GPtrArray *blocks;
  GPtrArray *tables;
  GPtrArray *remotes;
  char *free_space;
  gsize free_size;
  guint64 spent;
  guint64 allowance;
} CorJsonldRun;

void cor_jsonld_run_init (CorJsonldRun *self, CorReader *reader);
void cor_jsonld_run_clear (CorJsonldRun *self);

/* Zeroed memory, a joined string and a table with string keys, which all last as long as @self. */
gpointer cor_jsonld_alloc (CorJsonldRun *self, gsize size);
const char *cor_jsonld_join (CorJsonldRun *self, const char *first, const char *second);
GHashTable *cor_jsonld_new_table (CorJsonldRun *self);

#define cor_jsonld_new(self, Type) ((Type *) cor_jsonld_alloc ((self), sizeof (Type)))

/* Like cor_iri_resolve(). */
const char *cor_jsonld_resolve (CorJsonldRun *self, const char *base, const char *reference);

/* Takes over @remote. */
void cor_jsonld_keep_remote (CorJsonldRun *self, CorRemote *remote);

/* Counts @size bytes of input, or of work. Spending too much fails the run. */
void cor_jsonld_earn (CorJsonldRun *self, gsize size);
void cor_jsonld_spend (CorJsonldRun *self, gsize size);

/* Fails the run with a COR_ERROR. */
void cor_jsonld_stop (CorJsonldRun *self,
                      CorError code,
                      CorJsonPlace place,
                      const char *format,
                      ...) G_GNUC_PRINTF (4, 5);

/* Fails the run with one of the error codes of the specification, and a translated @sentence that
 * has one %s for @name. */
void cor_jsonld_fail (CorJsonldRun *self,
                      CorJsonPlace place,
                      const char *code,
                      const char *sentence,
                      const char *name);

/* Warns with such a sentence. */
void cor_jsonld_warn (CorJsonldRun *self,
                      CorJsonPlace place,
                      const char *sentence,
                      const char *name);

/* Warns, or in strict reading fails. */
void cor_jsonld_tolerate (CorJsonldRun *self,
                          CorJsonPlace place,
                          const char *sentence,
                          const char *name);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorJsonldRun, cor_jsonld_run_clear)

G_END_DECLS
