#pragma once

#include "cor-loader.h"
#include "test-support.h"

G_BEGIN_DECLS

#define TEST_RDF_START                                                                             \
  "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns:e='http://example.org/'" \
  " xml:base='http://example.org/'>"

/* One line "LINE: S P O [GRAPH]" for each place where a triple is asserted, with ":" for
 * http://example.org/ and the standard prefixes. */
char *test_describe_graph (const CorGraph *graph);

/* Loads one file or text, which must be sound. @options may be NULL, and @length -1. */
CorGraph *test_load_file (const char *path, const CorLoadOptions *options);
CorGraph *test_load_text (const char *name,
                          const char *text,
                          gssize length,
                          const CorLoadOptions *options);

/* Asserts that @text reads as @description, strictly too, and without a warning. */
void test_assert_reads (const char *name, const char *text, const char *description);

/* Asserts that it reads as @description with one warning on @line, and strictly not at all. */
void test_assert_tolerates (const char *name,
                            const char *text,
                            guint line,
                            const char *description);

/* Asserts that it is bad input, with an error on @line that holds @cause. */
void test_assert_refuses (const char *name, const char *text, guint line, const char *cause);

/* Asserts that @error has @code, is on @line and holds @cause. */
void test_assert_error (const GError *error, CorError code, guint line, const char *cause);

GBytes *test_gzip (const char *text, gsize length);

static inline guint
test_count_triples (const CorGraph *graph)
{
  return cor_store_get_size (cor_graph_get_store (graph));
}

G_END_DECLS
