#include "cor-highlight.h"

static void
import_marks (GArray *into,
              CorDictionary *layer,
              const CorDictionary *dictionary,
              const GArray *marks)
{
  for (guint i = 0; i < marks->len; i++)
    {
      CorMark mark = g_array_index (marks, CorMark, i);

      mark.triple.subject = cor_dictionary_import (layer, dictionary, mark.triple.subject);
      mark.triple.predicate = cor_dictionary_import (layer, dictionary, mark.triple.predicate);
      mark.triple.object = cor_dictionary_import (layer, dictionary, mark.triple.object);
      g_array_append_val (into, mark);
    }
}

static CorHighlight *
new_take (const CorSnapshot *snapshot, CorDictionary *layer, GArray *marks)
{
  CorHighlight *self = g_atomic_rc_box_new (CorHighlight);

  *self = (CorHighlight){ marks, cor_names_new_layer (snapshot->names, layer) };
  return self;
}

CorHighlight *
cor_highlight_new (const CorSnapshot *snapshot,
                   const CorDictionary *dictionary,
                   const GArray *marks)
{
  g_autoptr (CorDictionary) layer =
      cor_dictionary_new_layer (cor_snapshot_get_dictionary (snapshot));
  GArray *imported = g_array_new (FALSE, FALSE, sizeof (CorMark));

  import_marks (imported, layer, dictionary, marks);
  return new_take (snapshot, layer, imported);
}

CorHighlight *
cor_highlight_new_union (const CorSnapshot *snapshot,
                         const CorHighlight *first,
                         const CorHighlight *second)
{
  const CorHighlight *parts[] = { first, second != first ? second : NULL };
  g_autoptr (CorDictionary) layer = NULL;
  GArray *imported;

  if (first == NULL && second == NULL)
    return NULL;

  layer = cor_dictionary_new_layer (cor_snapshot_get_dictionary (snapshot));
  imported = g_array_new (FALSE, FALSE, sizeof (CorMark));
  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    if (parts[i] != NULL)
      import_marks (imported, layer, cor_names_get_dictionary (parts[i]->names), parts[i]->marks);
  return new_take (snapshot, layer, imported);
}

CorHighlight *
cor_highlight_ref (CorHighlight *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_highlight (gpointer data)
{
  CorHighlight *self = data;

  g_array_unref (self->marks);
  cor_names_unref (self->names);
}

void
cor_highlight_unref (CorHighlight *self)
{
  g_atomic_rc_box_release_full (self, clear_highlight);
}
