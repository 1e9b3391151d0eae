#pragma once

#include "cor-loader.h"
#include "cor-writer.h"
#include "test-support.h"

G_BEGIN_DECLS

#define TEST_BASE "http://example.org/"

/* Reads @text as a file called @name at TEST_BASE would be read. */
CorGraph *test_try_read (const char *name, const char *text, gboolean strict, GError **error);

/* The same for a text that has to be readable. */
CorGraph *test_read (const char *name, const char *text);

/* Reads TriG that may use TEST_PREFIXES. */
CorGraph *test_read_trig (const char *text);

/* A request for all of @graph. */
CorWriteRequest test_request_for (const CorGraph *graph);

char *test_try_write (const CorWriteRequest *request, const char *syntax, GError **error);
char *test_write (const CorGraph *graph, const char *syntax);

gboolean test_is_same_dataset (const CorGraph *a, const CorGraph *b);

/* Fails unless @graph is the dataset that test_read_trig() makes of @trig. */
void test_assert_dataset (const CorGraph *graph, const char *trig);

/* Fails unless strict reading of @text gives all of @graph that @syntax holds, with no warning. */
void test_assert_written_as (const CorGraph *graph,
                             const CorOutputSyntax *syntax,
                             const char *text);

/* Fails unless reading @text fails with @code at @line, and with @part in the message. */
void test_assert_refused (const char *name,
                          const char *text,
                          gboolean strict,
                          CorError code,
                          guint line,
                          const char *part);

/* Fails unless warning @index of @graph is at @line, and has @part in its message. */
void test_assert_warning (const CorGraph *graph, guint index, guint line, const char *part);

/* The line of the first triple whose object has the text @object. */
guint test_find_line (const CorGraph *graph, const char *object);

/* Appends @text @count times. A # in it becomes the round's number, and a + the next one's. */
void test_append_repeated (GString *out, const char *text, guint count);

G_END_DECLS
