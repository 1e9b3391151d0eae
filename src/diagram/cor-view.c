#include "cor-view.h"

#include <string.h>

#define DEFAULT_WIDTH 1060
#define DEFAULT_HEIGHT 720

typedef struct
{
  CorGroupKey group;
  guint n_pages;
} Pages;

CorView *
cor_view_new (void)
{
  CorView *self = g_new (CorView, 1);

  *self = (CorView){
    .depth = 1,
    .show = COR_SHOW_ASSERTED | COR_SHOW_INFERRED | COR_SHOW_LITERALS | COR_SHOW_ANNOTATIONS,
    .merge_equal = TRUE,
    .width = DEFAULT_WIDTH,
    .height = DEFAULT_HEIGHT,
    .pages = g_array_new (FALSE, FALSE, sizeof (Pages)),
  };
  for (CorViewSet set = 0; set < COR_VIEW_N_SETS; set++)
    self->sets[set] = g_array_new (FALSE, FALSE, sizeof (guint32));
  return self;
}

CorView *
cor_view_copy (const CorView *self)
{
  CorView *copy = g_memdup2 (self, sizeof *self);

  for (CorViewSet set = 0; set < COR_VIEW_N_SETS; set++)
    copy->sets[set] = g_array_copy (self->sets[set]);
  copy->pages = g_array_copy (self->pages);
  return copy;
}

void
cor_view_free (CorView *self)
{
  for (CorViewSet set = 0; set < COR_VIEW_N_SETS; set++)
    g_array_unref (self->sets[set]);
  g_array_unref (self->pages);
  g_free (self);
}

/* These two return whether @to has the thing, and then renumber it. */

static gboolean
carry_term (CorTerm *term, const CorClosure *from, const CorClosure *to)
{
  const CorDictionary *source = cor_closure_get_dictionary (from);
  CorTermParts parts;

  if (*term == COR_TERM_NONE || *term >= COR_GROUP_REST)
    return TRUE;
  if (*term >= cor_dictionary_get_size (source))
    return FALSE;

  parts = cor_dictionary_get_parts (source, *term);
  if (parts.datatype != COR_TERM_NONE)
    {
      parts.datatype = cor_dictionary_lookup_iri (cor_closure_get_dictionary (to),
                                                  cor_dictionary_get_text (source, parts.datatype));
      if (parts.datatype == COR_TERM_NONE)
        return FALSE;
    }
  *term = cor_dictionary_lookup (cor_closure_get_dictionary (to), &parts);
  return *term != COR_TERM_NONE;
}

static gboolean
carry_file (guint32 *index, const CorClosure *from, const CorClosure *to)
{
  const CorGraph *source = cor_closure_get_graph (from), *target = cor_closure_get_graph (to);

  if (*index >= cor_graph_get_n_files (source))
    return FALSE;
  for (guint i = 0; i < cor_graph_get_n_files (target); i++)
    if (g_str_equal (cor_graph_get_file (source, *index)->name,
                     cor_graph_get_file (target, i)->name))
      {
        *index = i;
        return TRUE;
      }
  return FALSE;
}

CorView *
cor_view_carry (const CorView *self, const CorClosure *from, const CorClosure *to)
{
  CorView *copy = cor_view_copy (self);

  for (CorViewSet set = 0; set < COR_VIEW_HIDDEN_RULES; set++)
    {
      g_array_set_size (copy->sets[set], 0);
      for (guint i = 0; i < self->sets[set]->len; i++)
        {
          guint32 member = g_array_index (self->sets[set], guint32, i);

          if ((set == COR_VIEW_HIDDEN_FILES ? carry_file : carry_term) (&member, from, to))
            cor_view_include (copy, set, member, TRUE);
        }
    }
  for (guint i = copy->pages->len; i-- > 0;)
    {
      CorGroupKey *group = &g_array_index (copy->pages, Pages, i).group;

      if (!carry_term (&group->term, from, to) || !carry_term (&group->predicate, from, to))
        g_array_remove_index (copy->pages, i);
    }
  if (!carry_term (&copy->focus, from, to))
    cor_view_go_to (copy, COR_VIEW_AUTOMATIC, COR_TERM_NONE);
  return copy;
}

gboolean
cor_view_equal (const CorView *self, const CorView *other)
{
  if (self->kind != other->kind || self->focus != other->focus || self->depth != other->depth ||
      self->show != other->show || self->layout != other->layout ||
      !self->merge_equal != !other->merge_equal || self->pages->len != other->pages->len)
    return FALSE;

  for (CorViewSet set = 0; set < COR_VIEW_N_SETS; set++)
    {
      const GArray *a = self->sets[set], *b = other->sets[set];

      if (a->len != b->len ||
          (a->len > 0 && memcmp (a->data, b->data, a->len * sizeof (guint32)) != 0))
        return FALSE;
    }
  for (guint i = 0; i < self->pages->len; i++)
    {
      const Pages *pages = &g_array_index (self->pages, Pages, i);

      if (cor_view_get_pages (other, pages->group) != pages->n_pages)
        return FALSE;
    }
  return TRUE;
}

void
cor_view_go_to (CorView *self, CorViewKind kind, CorTerm focus)
{
  self->kind = kind;
  self->focus = focus;
  g_array_set_size (self->sets[COR_VIEW_EXPANDED], 0);
  g_array_set_size (self->sets[COR_VIEW_COLLAPSED], 0);
  g_array_set_size (self->sets[COR_VIEW_UNFOLDED], 0);
  g_array_set_size (self->pages, 0);
}

/* Where @member is, or would go. */
static guint
find_place (const GArray *set, guint32 member)
{
  guint low = 0, high = set->len;

  while (low < high)
    {
      guint middle = (low + high) / 2;

      if (g_array_index (set, guint32, middle) < member)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

gboolean
cor_view_contains (const CorView *self, CorViewSet set, guint32 member)
{
  guint place = find_place (self->sets[set], member);

  return place < self->sets[set]->len && g_array_index (self->sets[set], guint32, place) == member;
}

void
cor_view_include (CorView *self, CorViewSet set, guint32 member, gboolean is_included)
{
  if (cor_view_contains (self, set, member) == !!is_included)
    return;
  if (is_included)
    g_array_insert_val (self->sets[set], find_place (self->sets[set], member), member);
  else
    g_array_remove_index (self->sets[set], find_place (self->sets[set], member));
}

const guint32 *
cor_view_get_members (const CorView *self, CorViewSet set, guint *n_members)
{
  *n_members = self->sets[set]->len;
  return (const guint32 *) self->sets[set]->data;
}

static Pages *
find_pages (const CorView *self, CorGroupKey group)
{
  for (guint i = 0; i < self->pages->len; i++)
    {
      Pages *pages = &g_array_index (self->pages, Pages, i);

      if (pages->group.term == group.term && pages->group.predicate == group.predicate &&
          !pages->group.is_incoming == !group.is_incoming)
        return pages;
    }
  return NULL;
}

guint
cor_view_get_pages (const CorView *self, CorGroupKey group)
{
  const Pages *pages = find_pages (self, group);

  return pages != NULL ? pages->n_pages : 0;
}

void
cor_view_open_page (CorView *self, CorGroupKey group)
{
  Pages *pages = find_pages (self, group);

  if (pages != NULL)
    pages->n_pages++;
  else
    g_array_append_vals (self->pages, &(Pages){ group, 1 }, 1);
}

void
cor_view_close_pages (CorView *self, CorTerm term)
{
  for (guint i = self->pages->len; i-- > 0;)
    if (g_array_index (self->pages, Pages, i).group.term == term)
      g_array_remove_index (self->pages, i);
}
