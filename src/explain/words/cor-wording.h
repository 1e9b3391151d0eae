#pragma once

#include "cor-instance.h"
#include "cor-names.h"

G_BEGIN_DECLS

/* Triples and rule applications in words, in the user's language. Each result is one line. @names
 * must know all the terms: see cor_names_new_layer(). Any thread may call these. */

typedef enum
{
  COR_TEXT_PLAIN,
  COR_TEXT_MARKUP, /* for Pango: everything is escaped, names are bold, and verbs italic */
} CorTextFormat;

typedef enum
{
  COR_NOTATION_SENTENCE, /* Lady is a kind of Person */
  COR_NOTATION_TURTLE,   /* :Lady rdfs:subClassOf :Person */
  COR_NOTATION_DL,       /* Lady ⊑ Person; Turtle for what that notation cannot express */
} CorNotation;

/* With no full stop. The triple of a clash, which has no terms, reads "Contradiction". */
char *cor_word_triple (const CorNames *names,
                       CorTriple triple,
                       CorNotation notation,
                       CorTextFormat format);

/* The sentence of a rule with this instance's own terms in it. That of a clash is its message. */
char *cor_word_instance (const CorNames *names, const CorInstance *instance, CorTextFormat format);

/* The same in English and with prefixed names, whatever the user's language: for JSON. */
char *cor_word_instance_untranslated (const CorNames *names, const CorInstance *instance);

/* A translated @template with the name of each bound term in place of {a} to {z}. In English, the
 * "a" before one becomes "an" where it should. */
char *cor_word_template (const CorNames *names,
                         const char *template,
                         const CorBindings *bindings,
                         CorTextFormat format);

/* "A → B → C → D". Of a very long chain it leaves out the middle. */
char *cor_word_chain (const CorNames *names,
                      const CorTerm *terms,
                      guint n_terms,
                      CorTextFormat format);

/* "It would follow if Lover were a kind of Lady." */
char *cor_word_missing_link (const CorNames *names, CorTriple link, CorTextFormat format);

G_END_DECLS
