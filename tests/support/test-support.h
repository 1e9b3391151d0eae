#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* Declarations that a test's Turtle can start with. They take one line. */
#define TEST_PREFIXES                                                                              \
  "@prefix : <http://example.org/> . "                                                             \
  "@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . "                                  \
  "@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . "                                       \
  "@prefix owl: <http://www.w3.org/2002/07/owl#> . "                                               \
  "@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .\n"

typedef struct
{
  int status; /* the exit code, or 128 plus the signal */
  char *out;
  char *err;
} TestRun;

/* The path of @name among the public suites and ontologies. Where they are absent, this marks the
 * test as skipped and returns NULL. */
char *test_find_shared (const char *name);

/* The path of @name in a folder that is removed when the test program ends. */
char *test_scratch_path (const char *name);

/* Writes such a file, and the folders above it, and returns its path. @length may be -1. */
char *test_write_file (const char *name, const char *content, gssize length);

/* Runs corollary-cli in that folder, with @input (or nothing) as standard input. */
TestRun *test_run_cli (const char *input, const char *const *arguments);
void test_run_free (TestRun *run);

#define TEST_CLI(...) test_run_cli (NULL, (const char *const[]){ __VA_ARGS__, NULL })

#define test_assert_contains(text, part)                                                           \
  G_STMT_START                                                                                     \
  {                                                                                                \
    const char *whole_text = (text);                                                               \
    if (whole_text == NULL || strstr (whole_text, (part)) == NULL)                                 \
      g_error ("%s: “%s” is not in “%s”", G_STRLOC, (part), whole_text ? whole_text : "NULL");     \
  }                                                                                                \
  G_STMT_END

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TestRun, test_run_free)

G_END_DECLS
