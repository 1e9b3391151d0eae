#pragma once

#include "cor-dictionary.h"
#include "cor-prefixes.h"

G_BEGIN_DECLS

/* Appends @term as N-Triples spells it, or with @prefixes (which may be NULL) as Turtle does.
 * Control characters are escaped, so the result is safe on a terminal. */
void cor_append_term (GString *out,
                      const CorDictionary *dictionary,
                      const CorPrefixes *prefixes,
                      CorTerm term);

/* The three terms with spaces between them and no final dot. With @prefixes, rdf:type is "a". */
void cor_append_triple (GString *out,
                        const CorDictionary *dictionary,
                        const CorPrefixes *prefixes,
                        CorTriple triple);

char *cor_spell_term (const CorDictionary *dictionary, const CorPrefixes *prefixes, CorTerm term);
char *cor_spell_triple (const CorDictionary *dictionary,
                        const CorPrefixes *prefixes,
                        CorTriple triple);

/* @text as one line of valid UTF-8 for a label or a terminal: white space becomes single spaces,
 * and other control characters U+FFFD. @length may be -1. Past @max_chars characters, unless that
 * is 0, it ends in an ellipsis. */
char *cor_spell_line (const char *text, gssize length, guint max_chars);

/* @count with the locale's digit grouping. */
char *cor_spell_count (guint64 count);

G_END_DECLS
