#pragma once

#include "cor-detect.h"
#include "cor-reader.h"

G_BEGIN_DECLS

typedef struct _CorLocator CorLocator;

/* What the documents of one call to the loader share. */
typedef struct
{
  CorGraph *graph;
  const CorLoadOptions *options;
  CorLocator *locator;
  CorProgress *progress;
  GCancellable *cancellable;
} CorLoad;

struct _CorReader
{
  const CorLoad *load;
  const CorLocation *location;
  CorInput *input;
  char *base;
  CorSyntax syntax;
  gboolean syntax_is_firm; /* otherwise Turtle may turn out to be TriG, and N-Triples N-Quads */
  gboolean is_xml;

  const CorStore *store;
  guint64 memory;
  guint64 max_triples;
  gsize max_unit_size;
  guint64 n_statements;
  double fraction;
  GArray *warnings;
  guint64 n_further_warnings;
};

/* Opens the document at @location, which must outlive the reader. @base may be NULL. */
CorReader *cor_reader_new (const CorLoad *load,
                           const CorLocation *location,
                           const char *base,
                           GError **error);
void cor_reader_free (CorReader *self);

/* Reads the document at @location into the graph as its next file. The options "from" and "base"
 * are not about imports. */
gboolean cor_read_document (const CorLoad *load,
                            const CorLocation *location,
                            gboolean is_import,
                            GError **error);

/* How much of the document the next triples stand for, for the progress report. */
void cor_reader_set_fraction (CorReader *self, double fraction);

/* Fails because what starts on @line is past max_unit_size. Any thread may call it. */
gboolean cor_reader_refuse_size (const CorReader *self, guint line, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorReader, cor_reader_free)

G_END_DECLS
