#pragma once

#include "cor-dictionary.h"
#include "cor-error.h"

G_BEGIN_DECLS

/* A parser under test. It aborts if it finds a promise broken. */
typedef struct
{
  const char *name;

  /* The combinations of options, such as strict reading. Fuzzing picks one by the input's length,
   * which leaves the input an ordinary file, and a replay tries them all. */
  guint n_variants;

  /* No NUL follows @text. */
  void (*run) (const char *text, gsize length, guint variant);
} FuzzTarget;

extern const FuzzTarget fuzz_catalog;
extern const FuzzTarget fuzz_interpretation;
extern const FuzzTarget fuzz_jsonld;
extern const FuzzTarget fuzz_rdfa;
extern const FuzzTarget fuzz_rdfxml;
extern const FuzzTarget fuzz_terms;
extern const FuzzTarget fuzz_turtle;
extern const FuzzTarget fuzz_values;

/* All of them, up to a NULL. */
extern const FuzzTarget *const fuzz_targets[];

/* Keeps the user's cache of downloads out of reach. Call it before any target runs. */
void fuzz_init (void);

/* Takes one choice among @n_choices out of *@variant. */
guint fuzz_choose (guint *variant, guint n_choices);

/* Whether @text could make a parser open a file that is not the test's own. */
gboolean fuzz_names_other_files (const char *text, gsize length);

/* A refusal has to be a COR_ERROR whose message is safe on a terminal. */
void fuzz_check_error (const GError *error);
void fuzz_check_message (const char *message);

G_END_DECLS
