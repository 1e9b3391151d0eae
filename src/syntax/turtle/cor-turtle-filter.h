#pragma once

#include "cor-prefixes.h"
#include "cor-turtle-lexer.h"

G_BEGIN_DECLS

/* Stands between a file and serd, which gives statements no line, recurses without limit, lets some
 * errors pass in silence and misreads some spellings. The filter checks the order of the tokens,
 * carries out the directives, and cuts the file into pieces that serd reads independently. */
typedef struct _CorFilter CorFilter;

typedef struct
{
  gboolean is_line_based;
  gboolean allows_graphs;
  gboolean final_dot_is_optional;
  const char *name;
  const char *base;
  const CorPrefixes *prefixes; /* inherited, or NULL */
  const char *line_end;        /* what stands for LF in a long string too, or NULL */
  guint64 max_statements;      /* in one run, or 0 for any number */
} CorDialect;

/* The first letters of blank node labels in filtered text. serd's own labels start with "b", and
 * it confuses them with a file's. */
#define COR_LABEL_OF_FILE "f"
#define COR_LABEL_OF_OPEN_GRAPH "g"

/* Whole statements for serd: N-Quads in a line-based dialect, and otherwise TriG. A space follows
 * each token, IRIs are absolute, and the prefix "pN:" stands for the Nth of @namespaces. */
typedef struct
{
  GString *text;
  GPtrArray *namespaces; /* GString, owned by the filter and never changed */
  GArray *lines;         /* guint: the source line of each statement that serd will report */
  GArray *lapses;        /* CorLapse */
} CorFiltered;

CorFiltered *cor_filtered_new (void);
void cor_filtered_clear (CorFiltered *self);
void cor_filtered_free (CorFiltered *self);

/* @dialect must outlive the filter. */
CorFilter *cor_filter_new (const CorDialect *dialect, guint first_line);
void cor_filter_free (CorFilter *self);

/* Filters @text, which ends in a NUL, into the empty @out. Unless @is_last, the text ends at a line
 * end, and the next call must start with what is left after *@n_used bytes. After an error,
 * @out holds the statements before it. */
gboolean cor_filter_run (CorFilter *self,
                         const char *text,
                         gsize length,
                         gboolean is_last,
                         CorFiltered *out,
                         gsize *n_used,
                         GError **error);

/* Filters a row of terms, making each the object of a statement. */
gboolean cor_filter_run_on_terms (CorFilter *self,
                                  const char *text,
                                  CorFiltered *out,
                                  GError **error);

/* The line that the next call starts on. */
guint cor_filter_get_line (const CorFilter *self);

/* The prefixes that the text has declared so far. */
const CorPrefixes *cor_filter_get_prefixes (const CorFilter *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorFiltered, cor_filtered_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorFilter, cor_filter_free)

G_END_DECLS
