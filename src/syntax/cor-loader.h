#pragma once

#include "cor-graph.h"
#include "cor-progress.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* How to read. All zeroes is valid, and nothing in it is owned. */
typedef struct
{
  const char *from; /* a syntax as --from names it; NULL to tell by content and name */
  const char *base; /* NULL for each file's own IRI */
  gboolean strict;
  gboolean follow_imports;
  gboolean fetch;                    /* whether imports and contexts may come from the network */
  gboolean files_need_fetch;         /* whether a URL among the files needs that leave too */
  const char *const *maps;           /* "URL=PATH" strings up to a NULL, or NULL */
  const char *const *search_folders; /* more places with catalogs and ontologies, likewise */
  guint64 max_triples;               /* 0 for as many as fit in memory */
  const CorPrefixes *prefixes;       /* declared before the first line of Turtle or TriG, or NULL */
  gboolean final_dot_is_optional;    /* for Turtle that a user types */
  gboolean names_no_flags;           /* in messages, where there is no command line */
} CorLoadOptions;

/* Merges @files, and then their imports, into a finished graph. Each is a path, "-" for standard
 * input, or a file:, http: or https: URL; naming a URL here is asking for it to be fetched, unless
 * the options say otherwise.
 * @options and @progress may be NULL. Any thread may call the functions of this header.
 *
 * Fails with a COR_ERROR that has a position, or with G_IO_ERROR_CANCELLED. Where a JSON-LD
 * context was not to be had, cor_error_get_missing_url() names it. An import that is not to be
 * had is only a COR_WARNING_MISSING_IMPORT of the graph. */
CorGraph *cor_load_files (const char *const *files,
                          const CorLoadOptions *options,
                          CorProgress *progress,
                          GCancellable *cancellable,
                          GError **error);

/* The same for one document in memory, which messages and sources call @name. @length may be -1. */
CorGraph *cor_load_text (const char *name,
                         const char *text,
                         gssize length,
                         const CorLoadOptions *options,
                         GCancellable *cancellable,
                         GError **error);

/* Reads one triple as a user types it: Turtle with or without the final dot, in which any term may
 * stand in any place and _:x is the node of @dictionary with that label. New terms are added to
 * @dictionary, which is usually a layer. The standard prefixes always apply; @prefixes and @base
 * may be NULL. The error quotes @text and has no position. */
gboolean cor_parse_triple (const char *text,
                           const CorPrefixes *prefixes,
                           const char *base,
                           CorDictionary *dictionary,
                           CorTriple *triple,
                           GError **error);

/* The same for one term, where an absolute IRI may also go without its angle brackets.
 * Fails with COR_TERM_NONE. */
CorTerm cor_parse_term (const char *text,
                        const CorPrefixes *prefixes,
                        const char *base,
                        CorDictionary *dictionary,
                        GError **error);

/* Reads @file again, for display: decompressed, as valid UTF-8, and with "\n" for exactly the line
 * ends that the reader counted. It starts at @first_line, counted from 1, stops after about
 * @max_bytes, and then sets *@is_cut. Only the URI of @file matters, or without one its name, so a
 * file that failed to parse can be shown too. A fetched file comes from the cache; standard input
 * and text cannot be read again. */
char *cor_load_source_text (const CorGraphFile *file,
                            guint first_line,
                            gsize max_bytes,
                            gboolean *is_cut,
                            GCancellable *cancellable,
                            GError **error);

G_END_DECLS
