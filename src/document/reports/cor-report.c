#include "config.h"

#include "cor-report.h"

#include "cor-proof-export.h"
#include "cor-sources.h"
#include "cor-spelling.h"

#include <glib/gi18n-lib.h>

#define ROWS_AT_FIRST 8

struct _CorReport
{
  char *title;
  GPtrArray *sections;
  CorHighlight *highlight;
};

static void
clear_command (CorCommand *command)
{
  g_free (command->label);
  g_clear_pointer (&command->target, g_variant_unref);
}

static void
free_row (gpointer data)
{
  CorRow *row = data;

  g_free (row->markup);
  g_free (row->detail);
  g_clear_pointer (&row->topic, cor_topic_unref);
  clear_command (&row->link);
  clear_command (&row->flip);
  for (guint i = 0; i < row->n_buttons; i++)
    clear_command (&row->buttons[i]);
  g_free (row);
}

static void
free_section (gpointer data)
{
  CorSection *section = data;

  g_free (section->title);
  g_free (section->note);
  g_ptr_array_unref (section->rows);
  g_clear_pointer (&section->ids, g_array_unref);
  g_clear_pointer (&section->closure, cor_closure_unref);
  g_clear_pointer (&section->names, cor_names_unref);
  g_clear_pointer (&section->changes, cor_diff_unref);
  g_free (section);
}

CorReport *
cor_report_new (const char *title)
{
  CorReport *self = g_atomic_rc_box_new (CorReport);

  *self = (CorReport){ g_strdup (title), g_ptr_array_new_with_free_func (free_section) };
  return self;
}

CorReport *
cor_report_ref (CorReport *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear_report (gpointer data)
{
  CorReport *self = data;

  g_free (self->title);
  g_ptr_array_unref (self->sections);
  g_clear_pointer (&self->highlight, cor_highlight_unref);
}

void
cor_report_unref (CorReport *self)
{
  g_atomic_rc_box_release_full (self, clear_report);
}

CorSection *
cor_report_add_section (CorReport *self, const char *title, const char *note)
{
  CorSection *section = g_new0 (CorSection, 1);

  section->title = g_strdup (title);
  section->note = g_strdup (note);
  section->n_shown_at_first = ROWS_AT_FIRST;
  section->rows = g_ptr_array_new_with_free_func (free_row);
  g_ptr_array_add (self->sections, section);
  return section;
}

CorRow *
cor_report_add_text (CorReport *self, CorTone tone, const char *text)
{
  CorSection *section =
      self->sections->len > 0 ? cor_report_get_section (self, self->sections->len - 1) : NULL;
  CorRow *row;

  if (section == NULL || !section->is_prose)
    section = cor_report_add_section (self, NULL, NULL);
  section->is_prose = TRUE;
  row = cor_section_add_text (section, text);
  row->tone = tone;
  return row;
}

CorSection *
cor_report_add_triples (CorReport *self,
                        const char *title,
                        CorClosure *closure,
                        CorNames *names,
                        const GArray *ids)
{
  CorSection *section = cor_report_add_section (self, title, NULL);

  section->ids = g_array_ref ((GArray *) ids);
  section->closure = cor_closure_ref (closure);
  section->names = cor_names_ref (names);
  return section;
}

CorSection *
cor_report_add_lost (CorReport *self,
                     const char *title,
                     CorDiff *changes,
                     CorNames *names,
                     const GArray *ids)
{
  CorSection *section =
      cor_report_add_triples (self, title, cor_diff_get_before (changes), names, ids);

  section->changes = cor_diff_ref (changes);
  return section;
}

CorRow *
cor_section_take_row (CorSection *self, char *markup)
{
  CorRow *row = g_new0 (CorRow, 1);

  row->markup = markup;
  g_ptr_array_add (self->rows, row);
  return row;
}

CorRow *
cor_section_add_text (CorSection *self, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  return cor_section_take_row (self, g_markup_escape_text (valid, -1));
}

static CorCommand
new_command (const char *label, const char *action, GVariant *target)
{
  return (CorCommand){ g_strdup (label), action,
                       target != NULL ? g_variant_ref_sink (target) : NULL };
}

void
cor_row_set_link (CorRow *self, const char *action, GVariant *target)
{
  clear_command (&self->link);
  self->link = new_command (NULL, action, target);
}

void
cor_row_set_switch (CorRow *self, gboolean is_on, const char *action, GVariant *target)
{
  self->flip = (CorCommand){ NULL, action, g_variant_ref_sink (target) };
  self->is_on = is_on;
}

void
cor_row_add_button (CorRow *self, const char *label, const char *action, GVariant *target)
{
  g_return_if_fail (self->n_buttons < COR_MAX_COMMANDS);

  self->buttons[self->n_buttons++] = new_command (label, action, target);
}

void
cor_row_set_source (CorRow *self, const CorGraph *graph, CorSource source)
{
  g_free (self->detail);
  self->detail = cor_source_dup_name (graph, source);
  cor_row_set_link (self, "win.show-source", cor_source_to_variant (graph, source));
}

void
cor_report_take_highlight (CorReport *self, CorHighlight *highlight)
{
  g_clear_pointer (&self->highlight, cor_highlight_unref);
  self->highlight = highlight;
}

CorHighlight *
cor_report_get_highlight (const CorReport *self)
{
  return self->highlight;
}

guint
cor_report_count (const CorReport *self, CorTone tone)
{
  guint count = 0;

  for (guint i = 0; i < self->sections->len; i++)
    {
      const CorSection *section = cor_report_get_section (self, i);

      for (guint j = 0; j < section->rows->len && !section->is_prose; j++)
        count += ((const CorRow *) g_ptr_array_index (section->rows, j))->tone == tone;
    }
  return count;
}

const char *
cor_report_get_title (const CorReport *self)
{
  return self->title;
}

guint
cor_report_get_n_sections (const CorReport *self)
{
  return self->sections->len;
}

CorSection *
cor_report_get_section (const CorReport *self, guint index)
{
  return g_ptr_array_index (self->sections, index);
}

guint
cor_section_get_n_rows (const CorSection *self)
{
  return self->ids != NULL ? self->ids->len : self->rows->len;
}

static void
word_next_triple (CorSection *self)
{
  CorTripleId id = g_array_index (self->ids, CorTripleId, self->rows->len);
  CorTriple triple = cor_store_get (cor_closure_get_store (self->closure), id);
  CorRow *row = cor_section_take_row (
      self, cor_word_triple (self->names, triple, COR_NOTATION_SENTENCE, COR_TEXT_MARKUP));
  const CorRule *rule = cor_closure_get_rule (self->closure, id);
  g_autofree char *text =
      cor_spell_triple (cor_closure_get_dictionary (self->closure), NULL, triple);

  row->rule = rule != NULL ? rule->id : NULL;
  row->topic = self->changes != NULL ? cor_topic_new_lost (self->changes, COR_GOAL_TRIPLE (id))
                                     : cor_topic_new_triple (text);
}

const CorRow *
cor_section_get_row (CorSection *self, guint index)
{
  g_return_val_if_fail (index < cor_section_get_n_rows (self), NULL);

  while (self->rows->len <= index)
    word_next_triple (self);
  return g_ptr_array_index (self->rows, index);
}

char *
cor_source_dup_name (const CorGraph *graph, CorSource source)
{
  g_autofree char *file = cor_location_dup_name (cor_graph_get_file (graph, source.file)->name);

  return cor_describe_source_in (graph, source, file);
}

GVariant *
cor_source_to_variant (const CorGraph *graph, CorSource source)
{
  return g_variant_new ("(^ayu)", cor_graph_get_file (graph, source.file)->name, source.line);
}
