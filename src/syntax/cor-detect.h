#pragma once

#include "cor-location.h"

G_BEGIN_DECLS

typedef enum
{
  COR_SYNTAX_UNKNOWN,
  COR_SYNTAX_TURTLE,
  COR_SYNTAX_TRIG,
  COR_SYNTAX_NTRIPLES,
  COR_SYNTAX_NQUADS,
  COR_SYNTAX_RDFXML,
  COR_SYNTAX_JSONLD,
  COR_SYNTAX_RDFA,
} CorSyntax;

/* The names that --from takes. An unknown one is an error. */
CorSyntax cor_syntax_from_name (const char *name, GError **error);
const char *cor_syntax_get_name (CorSyntax syntax);

/* The syntax that the extension of @name suggests, before any ".gz". */
CorSyntax cor_syntax_from_extension (const char *name);

/* The syntax that the media type of @location, or else its name, suggests. */
CorSyntax cor_syntax_from_location (const CorLocation *location);

/* The syntax of the text that starts with @head. The content decides, and @hint where that leaves
 * doubt. For a format that is not RDF, the result is COR_SYNTAX_UNKNOWN and *@refusal a static
 * message that says what it is and what to do. */
CorSyntax cor_syntax_detect (const GString *head,
                             gboolean is_all,
                             CorSyntax hint,
                             const char **refusal);

G_END_DECLS
