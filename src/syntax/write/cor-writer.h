#pragma once

#include "cor-graph.h"
#include "cor-progress.h"

#include <gio/gio.h>

G_BEGIN_DECLS

typedef struct
{
  const char *name;      /* as --to names it */
  const char *title;     /* a proper name, which needs no translation */
  const char *extension; /* without the dot */
  const char *media_type;
  gboolean holds_named_graphs;
} CorOutputSyntax;

/* Says whether a triple is to be written. */
typedef gboolean (*CorTripleFilter) (CorTripleId id, CorTriple triple, gpointer data);

/* What to write. Only the first two fields are needed; leave the others zero. */
typedef struct
{
  const CorDictionary *dictionary;
  const CorStore *store;
  const CorPrefixes *prefixes;

  /* A triple that is asserted here is written once for each graph that holds it, and any other in
   * the default graph. @dictionary must be this graph's, or a layer on it. */
  const CorGraph *graph;

  /* These distinct triples in this order, instead of all. */
  const CorTripleId *ids;
  guint n_ids;

  CorTripleFilter filter;
  gpointer filter_data;

  /* Whether to write triples that are not legal RDF. Other parsers will refuse them. */
  gboolean generalized;

  CorProgress *progress;

  /* Gets a translated, newly allocated sentence for each kind of loss, such as of graph names. */
  GPtrArray *warnings;
} CorWriteRequest;

/* The syntaxes that can be written, in the order in which a menu lists them. */
const CorOutputSyntax *cor_output_syntax_list (guint *n_syntaxes);

/* The syntax called @name, or NULL. */
const CorOutputSyntax *cor_output_syntax_lookup (const char *name);

/* The syntax that the extension of @path stands for, before any ".gz", or NULL. */
const CorOutputSyntax *cor_output_syntax_for_path (const char *path);

/* Writes to @stream, which needs no buffer and is left open. A triple that @syntax cannot hold is
 * a COR_ERROR_INPUT, raised before anything is written. The same request gives the same bytes. Any
 * thread may call this. */
gboolean cor_write_triples (const CorWriteRequest *request,
                            const CorOutputSyntax *syntax,
                            GOutputStream *stream,
                            GCancellable *cancellable,
                            GError **error);

G_END_DECLS
