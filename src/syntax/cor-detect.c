#include "config.h"

#include "cor-detect.h"

#include "cor-spelling.h"
#include "cor-turtle-filter.h"
#include "cor-vocabulary.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define SPACE " \t\r\n"

/* How much text to try Turtle and N-Quads on. */
#define TRIAL_SIZE 16384

#define TAR_MAGIC_OFFSET 257

static const struct
{
  const char *name;
  const char *extensions;
  const char *media_types;
} syntaxes[] = {
  [COR_SYNTAX_UNKNOWN] = { "", "", "" },
  [COR_SYNTAX_TURTLE] = { "turtle", " ttl turtle n3 ",
                          " text/turtle application/x-turtle text/n3 " },
  [COR_SYNTAX_TRIG] = { "trig", " trig ", " application/trig " },
  [COR_SYNTAX_NTRIPLES] = { "ntriples", " nt ntriples ", " application/n-triples " },
  [COR_SYNTAX_NQUADS] = { "nquads", " nq nquads ", " application/n-quads " },
  [COR_SYNTAX_RDFXML] = { "rdfxml", " rdf rdfs owl ", " application/rdf+xml " },
  [COR_SYNTAX_JSONLD] = { "jsonld", " jsonld json ", " application/ld+json application/json " },
  [COR_SYNTAX_RDFA] = { "rdfa", " html htm xhtml svg ", " text/html application/xhtml+xml " },
};

/* Whether @list, which has a space around each word, holds the first @length bytes of @word. */
static gboolean
is_listed (const char *list, const char *word, gsize length)
{
  g_autofree char *lower = g_ascii_strdown (word, length);
  g_autofree char *padded = g_strconcat (" ", lower, " ", NULL);

  return strstr (list, padded) != NULL;
}

CorSyntax
cor_syntax_from_name (const char *name, GError **error)
{
  g_autofree char *quoted = NULL;

  for (CorSyntax syntax = COR_SYNTAX_TURTLE; syntax < G_N_ELEMENTS (syntaxes); syntax++)
    if (g_str_equal (name, syntaxes[syntax].name))
      return syntax;

  quoted = cor_spell_line (name, -1, 40);
  g_set_error (error, COR_ERROR, COR_ERROR_INPUT,
               _ ("“%s” is not a syntax that can be read. Choose turtle, trig, ntriples, nquads, "
                  "rdfxml, jsonld or rdfa"),
               quoted);
  return COR_SYNTAX_UNKNOWN;
}

const char *
cor_syntax_get_name (CorSyntax syntax)
{
  return syntaxes[syntax].name;
}

CorSyntax
cor_syntax_from_extension (const char *name)
{
  g_autofree char *lower = g_ascii_strdown (name, -1);
  const char *dot;

  if (g_str_has_suffix (lower, ".gz"))
    *strrchr (lower, '.') = '\0';

  dot = strrchr (lower, '.');
  for (CorSyntax syntax = COR_SYNTAX_TURTLE; dot != NULL && syntax < G_N_ELEMENTS (syntaxes);
       syntax++)
    if (is_listed (syntaxes[syntax].extensions, dot + 1, strlen (dot + 1)))
      return syntax;
  return COR_SYNTAX_UNKNOWN;
}

CorSyntax
cor_syntax_from_location (const CorLocation *location)
{
  const char *type = location->media_type;

  for (CorSyntax syntax = COR_SYNTAX_TURTLE; type != NULL && syntax < G_N_ELEMENTS (syntaxes);
       syntax++)
    if (is_listed (syntaxes[syntax].media_types, type, strlen (type)))
      return syntax;
  return cor_syntax_from_extension (location->name);
}

static const char *
skip_space (const char *text)
{
  return text + strspn (text, SPACE);
}

static const char *
skip_past (const char *text, const char *end_mark)
{
  const char *end = strstr (text, end_mark);

  return end != NULL ? end + strlen (end_mark) : strchr (text, '\0');
}

static const char *
skip_comments (const char *text)
{
  for (text = skip_space (text); *text == '#';)
    text = skip_space (text + strcspn (text, "\r\n"));
  return text;
}

/* The name of the first element, or an empty string if the text ends before it. */
static const char *
find_root_element (const char *text)
{
  gboolean is_in_declaration = FALSE;

  while (*text != '\0')
    if (strncmp (text, "<!--", 4) == 0)
      text = skip_past (text, "-->");
    else if (strncmp (text, "<?", 2) == 0)
      text = skip_past (text, "?>");
    else if (*text == '<' && text[1] != '!')
      return text + 1;
    else if (is_in_declaration && (*text == '"' || *text == '\''))
      text = skip_past (text + 1, *text == '"' ? "\"" : "'");
    else
      {
        is_in_declaration = *text == '<' || (is_in_declaration && *text != '>');
        text++;
      }
  return text;
}

static gboolean
is_markup (const char *text)
{
  gsize name_length;
  const char *next;

  if (*text != '<')
    return FALSE;
  if (text[1] == '!' || strncmp (text, "<?xml", 5) == 0)
    return TRUE;

  /* An IRI has no attributes. */
  name_length = strcspn (text + 1, SPACE "/>");
  next = text + 1 + name_length;
  if (is_listed (" html head body rdf:rdf ", text + 1, name_length))
    return TRUE;
  if (!g_ascii_isspace (*next))
    return FALSE;

  next += strcspn (next, "=>");
  return *next == '=' && (*skip_space (next + 1) == '"' || *skip_space (next + 1) == '\'');
}

static CorSyntax
detect_markup (const char *text, CorSyntax hint, const char **refusal)
{
  const char *root = find_root_element (text);
  g_autofree char *tag = g_strndup (root, strcspn (root, ">"));
  g_autofree char *name = g_strndup (root, strcspn (root, SPACE "/>"));
  const char *local = strchr (name, ':') != NULL ? strchr (name, ':') + 1 : name;

  if (g_str_equal (local, "RDF") || *name == '\0')
    return hint == COR_SYNTAX_RDFA && *name == '\0' ? hint : COR_SYNTAX_RDFXML;
  if (is_listed (" html head body svg ", local, strlen (local)) ||
      g_ascii_strncasecmp (text, "<!DOCTYPE html", 14) == 0)
    return COR_SYNTAX_RDFA;

  if (g_str_equal (local, "Ontology") && strstr (tag, ":about") == NULL)
    *refusal = _ ("This is OWL/XML, which is not an RDF syntax. Save it as RDF/XML or Turtle, for "
                  "example with Protégé or “robot convert”");
  else if (g_str_equal (local, "catalog") && strstr (tag, "xml:catalog") != NULL)
    *refusal = _ ("This is an XML catalog, which says where imports are. Open one of the "
                  "ontologies beside it");
  else if (hint == COR_SYNTAX_RDFA || hint == COR_SYNTAX_RDFXML)
    return hint;
  else if (strstr (text, " property=") != NULL || strstr (text, " typeof=") != NULL)
    return COR_SYNTAX_RDFA;
  else if (strstr (text, COR_NAMESPACE_RDF) != NULL)
    return COR_SYNTAX_RDFXML;
  else
    *refusal = _ ("This is XML, but neither RDF/XML nor RDFa. Convert it to an RDF syntax first");
  return COR_SYNTAX_UNKNOWN;
}

/* Turtle can start with "[" too, and TriG with "{". */
static gboolean
is_json (const char *text, CorSyntax hint)
{
  const char *second = *text == '{' || *text == '[' ? skip_space (text + 1) : NULL;

  if (second == NULL)
    return FALSE;
  if (*second == '"' || (*text == '[' && *second == '{'))
    return TRUE;
  if (*text == '[')
    return *second == ']' && *skip_space (second + 1) == '\0';
  return *second == '}' && hint == COR_SYNTAX_JSONLD;
}

static gboolean
starts_with_word (const char *text, const char *word, char follower)
{
  return strncmp (text, word, strlen (word)) == 0 && *skip_space (text + strlen (word)) == follower;
}

static const char *
recognize_other_text (const char *text)
{
  if (starts_with_word (text, "Prefix", '(') || starts_with_word (text, "Ontology", '('))
    return _ ("This is OWL functional syntax, which is not an RDF syntax. Save it as RDF/XML or "
              "Turtle, for example with Protégé or “robot convert”");
  if (g_str_has_prefix (text, "Prefix:") || g_str_has_prefix (text, "Ontology:") ||
      g_str_has_prefix (text, "Class:"))
    return _ ("This is OWL Manchester syntax, which is not an RDF syntax. Save it as RDF/XML or "
              "Turtle, for example with Protégé or “robot convert”");
  if (g_str_has_prefix (text, "format-version:") || g_str_has_prefix (text, "ontology: ") ||
      g_str_has_prefix (text, "[Term]") || g_str_has_prefix (text, "[Typedef]"))
    return _ ("This is the OBO format, which is not an RDF syntax. Use the ontology’s .owl "
              "release, or convert it with “robot convert”");
  if (g_str_has_prefix (text, "version https://git-lfs."))
    return _ ("This is a Git LFS pointer, not the file itself. Get that with “git lfs pull”");
  return NULL;
}

/* For text that no reader gets anywhere with. */
static const char *
recognize_binary (const GString *head)
{
  if (g_str_has_prefix (head->str, "$HDT"))
    return _ ("This is HDT, which Corollary does not read. Convert it to N-Triples with “hdt2rdf”");
  if (head->len > TAR_MAGIC_OFFSET && g_str_has_prefix (head->str + TAR_MAGIC_OFFSET, "ustar"))
    return _ ("This is a tar archive. Unpack it first");

  /* A string may hold a NUL too. */
  if (g_str_has_prefix (head->str, "%PDF-") ||
      (memchr (head->str, '\0', head->len) != NULL && strpbrk (head->str, "\"'") == NULL))
    return _ ("This is not a text file, so it is in none of the RDF syntaxes");
  return NULL;
}

/* How far the filter gets in @text: the line of its first fault, or G_MAXUINT without one. */
static guint
try_dialect (const char *text, gboolean is_all, gboolean is_line_based)
{
  CorDialect dialect = { is_line_based, .allows_graphs = TRUE, .base = "file:///" };
  g_autoptr (CorFilter) filter = cor_filter_new (&dialect, 1);
  g_autoptr (CorFiltered) filtered = cor_filtered_new ();
  g_autoptr (GError) error = NULL;
  gsize n_used;

  if (!cor_filter_run (filter, text, strlen (text), is_all, filtered, &n_used, &error))
    return cor_error_get_position (error).line;
  return G_MAXUINT;
}

static gboolean
fails_at_once (const char *text)
{
  g_autofree char *line = g_strdup_printf ("%.*s\n", (int) strcspn (text, "\r\n"), text);

  return try_dialect (line, FALSE, FALSE) == 1 && try_dialect (line, FALSE, TRUE) == 1;
}

static CorSyntax
detect_turtle_family (const char *text, gboolean is_all, CorSyntax hint)
{
  gsize length = strnlen (text, TRIAL_SIZE);
  g_autofree char *sample = g_strndup (text, length + strcspn (text + length, "\r\n"));
  gboolean is_whole = is_all && text[strlen (sample)] == '\0';
  gboolean hints_at_lines = hint == COR_SYNTAX_NTRIPLES || hint == COR_SYNTAX_NQUADS;
  gboolean hints_at_turtle = hint == COR_SYNTAX_TURTLE || hint == COR_SYNTAX_TRIG;
  guint as_lines = try_dialect (sample, is_whole, TRUE);
  guint as_turtle = try_dialect (sample, is_whole, FALSE);

  if (as_lines > as_turtle || (as_lines == as_turtle && hints_at_lines))
    return hints_at_lines ? hint : COR_SYNTAX_NTRIPLES;

  /* Only a large file gains by the quicker reader, which cannot go on if Turtle follows. */
  if (as_lines == G_MAXUINT && !hints_at_turtle && !is_all)
    return COR_SYNTAX_NTRIPLES;
  return hints_at_turtle ? hint : COR_SYNTAX_TURTLE;
}

CorSyntax
cor_syntax_detect (const GString *head, gboolean is_all, CorSyntax hint, const char **refusal)
{
  const char *text = skip_space (head->str);
  const char *statements = skip_comments (text);

  *refusal = NULL;
  if (is_markup (text))
    return detect_markup (text, hint, refusal);
  if (is_json (text, hint))
    return COR_SYNTAX_JSONLD;

  *refusal = recognize_other_text (statements);
  if (*refusal == NULL && fails_at_once (statements))
    *refusal = recognize_binary (head);
  if (*refusal != NULL)
    return COR_SYNTAX_UNKNOWN;

  /* A broken file is best described by the reader that its name calls for. */
  if (*text == '\0' && hint != COR_SYNTAX_UNKNOWN)
    return hint;
  if ((hint == COR_SYNTAX_RDFA || hint == COR_SYNTAX_JSONLD) && is_all &&
      fails_at_once (statements))
    return hint;
  return detect_turtle_family (statements, is_all, hint);
}
