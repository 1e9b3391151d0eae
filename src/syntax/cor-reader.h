#pragma once

#include "cor-iri.h"
#include "cor-limits.h"
#include "cor-loader.h"

G_BEGIN_DECLS

/* What the parser of one syntax gets: one document's text, and the graph that it goes into.
 * Private to src/syntax. One thread at a time may use it. */
typedef struct _CorReader CorReader;

/* The parsers. Each reads the whole document or fails with a position. */
gboolean cor_read_turtle_family (CorReader *reader, GError **error);
gboolean cor_read_rdfxml (CorReader *reader, GError **error);
gboolean cor_read_jsonld (CorReader *reader, GError **error);
gboolean cor_read_rdfa (CorReader *reader, GError **error);

/* The whole document: decompressed, valid UTF-8 whatever it declares, with no byte-order mark and
 * with "\n" for every line end. A NUL follows the bytes, and may be among them. Call it once. */
GBytes *cor_reader_read_all (CorReader *self, GError **error);

/* The document's name for messages, and its absolute base IRI. */
const char *cor_reader_get_name (const CorReader *self);
const char *cor_reader_get_base (const CorReader *self);

gboolean cor_reader_is_strict (const CorReader *self);

/* Whether the document's name, media type or XML declaration says that it is XML. */
gboolean cor_reader_is_xml (const CorReader *self);

GCancellable *cor_reader_get_cancellable (const CorReader *self);

/* For cor_graph_intern_blank(), cor_graph_add_prefix() and the dictionary. */
CorGraph *cor_reader_get_graph (const CorReader *self);

/* For cor_set_error_at(). */
CorPosition cor_reader_at (const CorReader *self, guint line, guint column);

/* Interns an absolute @iri. Characters that no IRI may hold are tolerated, and percent-encoded.
 * Fails with COR_TERM_NONE. */
CorTerm cor_reader_intern_iri (CorReader *self, const char *iri, guint line, GError **error);

/* Adds a triple and reports progress. Fails when cancelled, or past the limit on triples. */
gboolean cor_reader_add (CorReader *self,
                         CorTriple triple,
                         CorTerm graph_name,
                         guint line,
                         GError **error);

/* A warning, also in strict reading. */
void cor_reader_warn (CorReader *self, guint line, guint column, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

/* A breach of the specification whose meaning is plain: a warning, but in strict reading an error.
 * Returns whether to go on. */
gboolean cor_reader_tolerate (CorReader *self,
                              guint line,
                              guint column,
                              GError **error,
                              const char *format,
                              ...) G_GNUC_PRINTF (5, 6);

/* A document that another one refers to. */
typedef struct
{
  char *url;    /* after redirects: the base of its relative references */
  char *name;   /* for messages: the path that it was read from, or the URL */
  GBytes *text; /* as from cor_reader_read_all() */
  gboolean is_fetched;
} CorRemote;

/* Gets the JSON-LD context at the absolute @url through maps, catalogs, the cache or the network.
 * @referrer is the context that names it, or NULL for the document itself: what was fetched cannot
 * name a local file. The error is at @line of the document, and has @url as its missing URL. */
CorRemote *cor_reader_load_context (CorReader *self,
                                    const char *url,
                                    const CorRemote *referrer,
                                    guint line,
                                    GError **error);

void cor_remote_free (CorRemote *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorRemote, cor_remote_free)

G_END_DECLS
