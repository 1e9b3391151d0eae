#include "cor-history.h"

#define MAX_PLACES 100

struct _CorHistory
{
  GArray *places;
  guint current;
};

static void
clear_place (gpointer data)
{
  CorPlace *place = data;

  cor_view_free (place->view);
  g_clear_pointer (&place->proof, cor_highlight_unref);
}

CorHistory *
cor_history_new (void)
{
  CorHistory *self = g_new0 (CorHistory, 1);
  CorPlace first = { cor_view_new (), NULL };

  self->places = g_array_new (FALSE, FALSE, sizeof (CorPlace));
  g_array_set_clear_func (self->places, clear_place);
  g_array_append_val (self->places, first);
  return self;
}

void
cor_history_free (CorHistory *self)
{
  g_array_unref (self->places);
  g_free (self);
}

CorPlace *
cor_history_get_current (CorHistory *self)
{
  return &g_array_index (self->places, CorPlace, self->current);
}

void
cor_history_push (CorHistory *self, CorView *view, CorHighlight *proof)
{
  CorPlace place = { view, proof };

  g_array_set_size (self->places, self->current + 1);
  g_array_append_val (self->places, place);
  if (self->places->len > MAX_PLACES)
    g_array_remove_index (self->places, 0);
  self->current = self->places->len - 1;
}

gboolean
cor_history_can_go (const CorHistory *self, int steps)
{
  int target = (int) self->current + steps;

  return target >= 0 && target < (int) self->places->len;
}

void
cor_history_go (CorHistory *self, int steps)
{
  g_return_if_fail (cor_history_can_go (self, steps));

  self->current += steps;
}

void
cor_history_carry (CorHistory *self, const CorSnapshot *from, const CorSnapshot *to)
{
  for (guint i = 0; i < self->places->len; i++)
    {
      CorPlace *place = &g_array_index (self->places, CorPlace, i);
      CorPlace carried = { cor_view_carry (place->view, from->closure, to->closure),
                           cor_highlight_new_union (to, place->proof, NULL) };

      clear_place (place);
      *place = carried;
    }
}
