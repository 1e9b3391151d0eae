#pragma once

#include "cor-dictionary.h"
#include "cor-error.h"
#include "cor-prefixes.h"
#include "cor-store.h"

G_BEGIN_DECLS

/* The asserted triples of some merged files, and where each is written. Named graphs are kept as a
 * part of that "where". One thread fills it and calls cor_graph_finish(); from then on it is
 * immutable, and any thread may read it. */
typedef struct _CorGraph CorGraph;

typedef struct
{
  char *name;         /* as the user gave it, for messages */
  char *uri;          /* where it was read from, or NULL for text and standard input */
  const char *syntax; /* as --from names it */
  gboolean is_import;
  CorPrefixes *prefixes;
} CorGraphFile;

/* One place where a triple is asserted. */
typedef struct
{
  guint file;
  guint line;
  CorTerm graph_name; /* COR_TERM_NONE in the default graph */
} CorSource;

typedef enum
{
  COR_WARNING_SYNTAX,
  COR_WARNING_MISSING_IMPORT,
} CorWarningKind;

typedef struct
{
  CorWarningKind kind;
  CorPosition position;
  char *message;
  char *iri; /* of the missing import */
} CorWarning;

CorGraph *cor_graph_new (void);
CorGraph *cor_graph_ref (CorGraph *self);
void cor_graph_unref (CorGraph *self);

/* Filling. Triples, blank nodes, prefixes and warnings belong to the file that was begun last. */

/* The graph owns the result, and the caller may complete it. @syntax is a static string. */
CorGraphFile *cor_graph_begin_file (CorGraph *self,
                                    const char *name,
                                    const char *uri,
                                    const char *syntax);

/* The node that this file calls @label, or a new one if @label is NULL. A node keeps its label
 * unless an earlier file has taken it. */
CorTerm cor_graph_intern_blank (CorGraph *self, const char *label);

void cor_graph_add (CorGraph *self, CorTriple triple, CorTerm graph_name, guint line);
void cor_graph_add_prefix (CorGraph *self, const char *name, const char *iri);

/* Copies the strings. Without a file in its position, the warning gets the current one. */
void cor_graph_add_warning (CorGraph *self, const CorWarning *warning);

/* Labels the remaining blank nodes, and adds the standard prefixes. */
void cor_graph_finish (CorGraph *self);

/* Reading. */

CorDictionary *cor_graph_get_dictionary (const CorGraph *self);

/* The distinct triples of all files and named graphs, in the order in which they were read. */
CorStore *cor_graph_get_store (const CorGraph *self);

/* The bytes that do not go by the number of triples: texts, and the places of repeated triples. */
gsize cor_graph_get_bulk (const CorGraph *self);

/* The prefixes of all files. */
const CorPrefixes *cor_graph_get_prefixes (const CorGraph *self);

guint cor_graph_get_n_files (const CorGraph *self);
const CorGraphFile *cor_graph_get_file (const CorGraph *self, guint index);

guint cor_graph_get_n_warnings (const CorGraph *self);
const CorWarning *cor_graph_get_warning (const CorGraph *self, guint index);

/* The names of the named graphs that hold a triple, in the order of their first one. */
const CorTerm *cor_graph_get_graph_names (const CorGraph *self, guint *n_names);

/* Gets the @nth place where triple @id of the store is asserted, if there are that many. */
gboolean cor_graph_get_source (const CorGraph *self, CorTripleId id, guint nth, CorSource *source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorGraph, cor_graph_unref)

G_END_DECLS
