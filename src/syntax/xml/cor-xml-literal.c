#include "cor-xml-literal.h"

#include <stdlib.h>
#include <string.h>

/* A namespace declaration that has been written, and is still in scope. */
typedef struct
{
  const char *prefix;
  const char *namespace;
  guint depth;
} Binding;

struct _CorXmlLiteral
{
  GString *out;
  GArray *bindings;
  guint depth;
};

CorXmlLiteral *
cor_xml_literal_new (GString *out)
{
  CorXmlLiteral *self = g_new0 (CorXmlLiteral, 1);

  self->out = out;
  self->bindings = g_array_new (FALSE, FALSE, sizeof (Binding));
  return self;
}

void
cor_xml_literal_free (CorXmlLiteral *self)
{
  g_array_unref (self->bindings);
  g_free (self);
}

guint
cor_xml_literal_get_depth (const CorXmlLiteral *self)
{
  return self->depth;
}

static void
append_escaped (GString *out, const char *text, gsize length, const char *special)
{
  for (const char *next = text; next < text + length; next++)
    if (strchr (special, *next) == NULL)
      g_string_append_c (out, *next);
    else if (*next < ' ')
      g_string_append_printf (out, "&#x%X;", *next);
    else
      g_string_append (out, *next == '&'   ? "&amp;"
                            : *next == '<' ? "&lt;"
                            : *next == '>' ? "&gt;"
                                           : "&quot;");
}

static void
append_name (GString *out, const char *prefix, const char *local)
{
  if (prefix != NULL)
    g_string_append_c (g_string_append (out, prefix), ':');
  g_string_append (out, local);
}

static void
append_attribute (GString *out, const char *prefix, const char *local, const char *value)
{
  g_string_append_c (out, ' ');
  append_name (out, prefix, local);
  g_string_append (out, "=\"");
  append_escaped (out, value, strlen (value), "&<\"\t\n\r");
  g_string_append_c (out, '"');
}

static void
bind (CorXmlLiteral *self, const CorXmlName *name)
{
  Binding binding = { name->prefix, name->namespace, self->depth };
  const char *in_scope = NULL;

  for (guint i = 0; i < self->bindings->len; i++)
    if (g_strcmp0 (g_array_index (self->bindings, Binding, i).prefix, name->prefix) == 0)
      in_scope = g_array_index (self->bindings, Binding, i).namespace;

  if (g_strcmp0 (in_scope, name->namespace) != 0 && g_strcmp0 (name->prefix, "xml") != 0)
    g_array_append_val (self->bindings, binding);
}

static int
compare_bindings (const void *a, const void *b)
{
  return g_strcmp0 (((const Binding *) a)->prefix, ((const Binding *) b)->prefix);
}

static int
compare_attributes (const void *a, const void *b)
{
  const CorXmlName *first = &((const CorXmlAttribute *) a)->name;
  const CorXmlName *second = &((const CorXmlAttribute *) b)->name;
  int order = g_strcmp0 (first->namespace, second->namespace);

  return order != 0 ? order : strcmp (first->local, second->local);
}

static void
append_declarations (CorXmlLiteral *self, const CorXmlElement *element)
{
  guint first = self->bindings->len;

  bind (self, &element->name);
  for (guint i = 0; i < element->n_attributes; i++)
    if (element->attributes[i].name.prefix != NULL)
      bind (self, &element->attributes[i].name);
  if (self->bindings->len == first)
    return;

  qsort (&g_array_index (self->bindings, Binding, first), self->bindings->len - first,
         sizeof (Binding), compare_bindings);
  for (guint i = first; i < self->bindings->len; i++)
    {
      const Binding *binding = &g_array_index (self->bindings, Binding, i);

      append_attribute (self->out, binding->prefix != NULL ? "xmlns" : NULL,
                        binding->prefix != NULL ? binding->prefix : "xmlns",
                        binding->namespace != NULL ? binding->namespace : "");
    }
}

void
cor_xml_literal_start (CorXmlLiteral *self, const CorXmlElement *element)
{
  g_autofree CorXmlAttribute *sorted =
      g_memdup2 (element->attributes, element->n_attributes * sizeof *sorted);

  self->depth++;
  g_string_append_c (self->out, '<');
  append_name (self->out, element->name.prefix, element->name.local);
  append_declarations (self, element);

  if (sorted != NULL)
    qsort (sorted, element->n_attributes, sizeof *sorted, compare_attributes);
  for (guint i = 0; i < element->n_attributes; i++)
    append_attribute (self->out, sorted[i].name.prefix, sorted[i].name.local, sorted[i].value);
  g_string_append_c (self->out, '>');
}

void
cor_xml_literal_end (CorXmlLiteral *self, const CorXmlName *name)
{
  GArray *bindings = self->bindings;

  while (bindings->len > 0 &&
         g_array_index (bindings, Binding, bindings->len - 1).depth == self->depth)
    g_array_set_size (bindings, bindings->len - 1);
  self->depth--;

  g_string_append (self->out, "</");
  append_name (self->out, name->prefix, name->local);
  g_string_append_c (self->out, '>');
}

void
cor_xml_literal_text (CorXmlLiteral *self, const char *text, gsize length)
{
  append_escaped (self->out, text, length, "&<>\r");
}

void
cor_xml_literal_aside (CorXmlLiteral *self, const char *target, const char *text)
{
  if (target == NULL)
    g_string_append_printf (self->out, "<!--%s-->", text);
  else
    g_string_append_printf (self->out, "<?%s%s%s?>", target, *text != '\0' ? " " : "", text);
}
