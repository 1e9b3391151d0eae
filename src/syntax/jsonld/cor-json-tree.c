#include "config.h"

#include "cor-json-tree.h"

#include <glib/gi18n-lib.h>
#include <string.h>

/* Up to this many keys, comparing each with each is quicker than hashing. */
#define FEW_KEYS 12

typedef struct
{
  CorJsonldRun *run;
  const char *next; /* the text ends in NUL, so looking ahead is safe */
  const char *end;
  CorJsonPlace place;
  GArray *children; /* of all open arrays and objects */
  GString *string;
  guint depth;
} Parser;

static void parse_value (Parser *self, CorJsonNode *node);

static void
fail (Parser *self, const char *message)
{
  cor_jsonld_stop (self->run, COR_ERROR_INPUT, self->place, "%s",
                   self->next >= self->end ? _ ("The JSON ends too early.") : message);
}

static void
skip_space (Parser *self)
{
  for (; *self->next == ' ' || *self->next == '\n' || *self->next == '\t'; self->next++)
    self->place.line += *self->next == '\n';
}

static gboolean
accept (Parser *self, char c)
{
  skip_space (self);
  if (*self->next != c)
    return FALSE;

  self->next++;
  return TRUE;
}

/* The UTF-16 unit of the \uXXXX at @text, or -1. */
static int
read_unit (const char *text)
{
  int unit = 0;

  if (text[0] != '\\' || text[1] != 'u')
    return -1;
  for (guint i = 2; i < 6; i++)
    if (g_ascii_isxdigit (text[i]))
      unit = unit * 16 + g_ascii_xdigit_value (text[i]);
    else
      return -1;
  return unit;
}

static void
append_character (GString *string, gunichar c)
{
  if (c == 0)
    g_string_append (string, COR_JSON_NUL);
  else
    g_string_append_unichar (string, c);
}

static void
parse_escape (Parser *self)
{
  static const char letters[] = "\"\\/bfnrt";
  static const char meanings[] = "\"\\/\b\f\n\r\t";
  const char *letter = memchr (letters, self->next[1], sizeof letters - 1);
  int unit = read_unit (self->next);
  int low = unit >= 0xD800 && unit < 0xDC00 ? read_unit (self->next + 6) : -1;

  if (letter != NULL)
    {
      append_character (self->string, meanings[letter - letters]);
      self->next += 2;
    }
  else if (low >= 0xDC00 && low < 0xE000)
    {
      append_character (self->string, 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00));
      self->next += 12;
    }
  else if (unit >= 0 && g_unichar_validate (unit))
    {
      append_character (self->string, unit);
      self->next += 6;
    }
  else
    fail (self, _ ("This escape stands for no character."));
}

/* Parses what follows the opening quote. */
static const char *
parse_string (Parser *self)
{
  CorJsonPlace start = self->place;
  gboolean has_control = FALSE;

  g_string_truncate (self->string, 0);
  while (self->run->error == NULL)
    {
      const char *plain = self->next;

      while ((guchar) *self->next >= ' ' && *self->next != '"' && *self->next != '\\')
        self->next++;
      g_string_append_len (self->string, plain, self->next - plain);

      if (self->next == self->end)
        cor_jsonld_stop (self->run, COR_ERROR_INPUT, start, _ ("This string is never closed."));
      else if (*self->next == '\\')
        parse_escape (self);
      else if (*self->next++ == '"')
        break;
      else
        {
          has_control = TRUE;
          self->place.line += self->next[-1] == '\n';
          append_character (self->string, self->next[-1]);
        }
    }

  if (has_control)
    cor_jsonld_tolerate (self->run, start,
                         _ ("The string “%s” holds a line break or another control character, "
                            "which JSON wants escaped."),
                         self->string->str);
  return cor_jsonld_join (self->run, self->string->str, "");
}

/* The end of the number at @text, or @text if none starts there. */
static const char *
skip_number (const char *text)
{
  static const char digits[] = "0123456789";
  const char *next = text + (*text == '-');

  if (!g_ascii_isdigit (*next))
    return text;

  next += *next == '0' ? 1 : strspn (next, digits);
  if (next[0] == '.' && g_ascii_isdigit (next[1]))
    next += 1 + strspn (next + 1, digits);
  if (next[0] == 'e' || next[0] == 'E')
    {
      const char *exponent = next + 1 + (next[1] == '+' || next[1] == '-');

      if (g_ascii_isdigit (*exponent))
        next = exponent + strspn (exponent, digits);
    }
  return next;
}

static gboolean
accept_word (Parser *self, CorJsonNode *node, const char *word, CorJsonType type)
{
  if (strncmp (self->next, word, strlen (word)) != 0)
    return FALSE;

  self->next += strlen (word);
  node->type = type;
  node->text = word;
  return TRUE;
}

static void
parse_bare_value (Parser *self, CorJsonNode *node)
{
  gsize length = skip_number (self->next) - self->next;

  if (length > 0)
    {
      node->type = COR_JSON_NUMBER;
      node->text = memcpy (cor_jsonld_alloc (self->run, length + 1), self->next, length);
      self->next += length;
    }
  else if (!accept_word (self, node, "true", COR_JSON_BOOLEAN) &&
           !accept_word (self, node, "false", COR_JSON_BOOLEAN) &&
           !accept_word (self, node, "null", COR_JSON_NULL))
    fail (self, _ ("Expected a JSON value."));
}

static gboolean
is_overridden (const CorJsonNode *members, guint n_members, guint index, GHashTable *last_by_key)
{
  if (last_by_key != NULL)
    return g_hash_table_lookup (last_by_key, members[index].key) != &members[index];

  for (guint i = index + 1; i < n_members; i++)
    if (g_str_equal (members[i].key, members[index].key))
      return TRUE;
  return FALSE;
}

/* Of members with the same key the last one stands, as in other processors. */
static void
keep_children (Parser *self, CorJsonNode *node, guint start)
{
  guint n_parsed = self->children->len - start;
  const CorJsonNode *parsed = &g_array_index (self->children, CorJsonNode, start);
  CorJsonNode *kept = cor_jsonld_alloc (self->run, n_parsed * sizeof *kept);
  g_autoptr (GHashTable) last_by_key = NULL;

  if (node->type == COR_JSON_OBJECT && n_parsed > FEW_KEYS)
    last_by_key = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; last_by_key != NULL && i < n_parsed; i++)
    g_hash_table_insert (last_by_key, (char *) parsed[i].key, (CorJsonNode *) &parsed[i]);

  for (guint i = 0; i < n_parsed; i++)
    if (node->type == COR_JSON_OBJECT && is_overridden (parsed, n_parsed, i, last_by_key))
      cor_jsonld_tolerate (self->run, parsed[i].place,
                           _ ("The key “%s” comes again in this object, which hides this value."),
                           parsed[i].key);
    else
      kept[node->n_children++] = parsed[i];

  node->children = kept;
  g_array_set_size (self->children, start);
}

static void
parse_child (Parser *self, const CorJsonNode *parent)
{
  CorJsonNode child = { .key = parent->key };

  if (parent->type == COR_JSON_OBJECT)
    {
      if (accept (self, '"'))
        child.key = parse_string (self);
      else
        fail (self, _ ("Expected a key in double quotes."));
      if (!accept (self, ':'))
        fail (self, _ ("Expected a colon after the key."));
    }
  if (self->run->error == NULL)
    parse_value (self, &child);
  g_array_append_val (self->children, child);
}

static void
parse_children (Parser *self, CorJsonNode *node, CorJsonType type)
{
  char closer = type == COR_JSON_ARRAY ? ']' : '}';
  guint start = self->children->len;

  node->type = type;
  if (++self->depth > COR_MAX_NESTING)
    cor_jsonld_stop (self->run, COR_ERROR_LIMIT, self->place,
                     _ ("The JSON is nested more than %d deep, which is past the limit."),
                     COR_MAX_NESTING);

  if (!accept (self, closer))
    {
      do
        parse_child (self, node);
      while (self->run->error == NULL && accept (self, ','));

      if (!accept (self, closer))
        fail (self, type == COR_JSON_ARRAY ? _ ("Expected a comma or “]”.")
                                           : _ ("Expected a comma or “}”."));
    }
  keep_children (self, node, start);
  self->depth--;
}

static void
parse_value (Parser *self, CorJsonNode *node)
{
  skip_space (self);
  node->place = self->place;

  if (accept (self, '{'))
    parse_children (self, node, COR_JSON_OBJECT);
  else if (accept (self, '['))
    parse_children (self, node, COR_JSON_ARRAY);
  else if (accept (self, '"'))
    {
      node->type = COR_JSON_STRING;
      node->text = parse_string (self);
    }
  else
    parse_bare_value (self, node);
}

const CorJsonNode *
cor_json_node_parse (CorJsonldRun *run, GBytes *text, const CorRemote *remote)
{
  g_autoptr (GArray) children = g_array_sized_new (FALSE, FALSE, sizeof (CorJsonNode), 64);
  g_autoptr (GString) string = g_string_new (NULL);
  gsize size = g_bytes_get_size (text);
  const char *start = size > 0 ? g_bytes_get_data (text, NULL) : "";
  Parser self = { run, start, start + size, { remote, 1 }, children, string };
  CorJsonNode *root = cor_jsonld_new (run, CorJsonNode);

  cor_jsonld_earn (run, size);
  root->key = "";
  parse_value (&self, root);
  skip_space (&self);
  if (self.next != self.end)
    fail (&self, _ ("More text follows the end of the JSON."));
  return root;
}

const CorJsonNode *
cor_json_node_get (const CorJsonNode *self, const char *key)
{
  for (guint i = 0; self->type == COR_JSON_OBJECT && i < self->n_children; i++)
    if (g_str_equal (self->children[i].key, key))
      return &self->children[i];
  return NULL;
}

gboolean
cor_json_node_is (const CorJsonNode *self, const char *text)
{
  return self->type == COR_JSON_STRING && g_str_equal (self->text, text);
}

void
cor_json_node_reject (const CorJsonNode *self, CorJsonldRun *run, const char *code)
{
  cor_jsonld_fail (run, self->place, code, _ ("“%s” cannot have this value."), self->key);
}

gboolean
cor_json_node_expect (const CorJsonNode *self,
                      CorJsonType type,
                      CorJsonldRun *run,
                      const char *code)
{
  if (self->type == type)
    return TRUE;

  cor_jsonld_fail (run, self->place, code,
                   type == COR_JSON_STRING    ? _ ("“%s” must be a string.")
                   : type == COR_JSON_BOOLEAN ? _ ("“%s” must be true or false.")
                                              : _ ("“%s” must be an object."),
                   self->key);
  return FALSE;
}
