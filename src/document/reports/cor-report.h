#pragma once

#include "cor-highlight.h"
#include "cor-topic.h"
#include "cor-wording.h"

G_BEGIN_DECLS

/* Findings for the panel, as sections of rows: a node's details, the problems, what changed, the
 * answer to a question. One thread builds it; after that any one thread at a time may read it. */
typedef struct _CorReport CorReport;

#define COR_MAX_COMMANDS 3

/* A button, or what a row does. */
typedef struct
{
  char *label;
  const char *action; /* such as "win.focus" */
  GVariant *target;
} CorCommand;

typedef enum
{
  COR_TONE_NEUTRAL,
  COR_TONE_GOOD,
  COR_TONE_WARNING,
  COR_TONE_BAD,
  COR_TONE_CODE,
} CorTone;

typedef struct
{
  char *markup;
  char *detail; /* plain text, or NULL */
  CorTone tone;
  const char *rule; /* a static rule id to show beside it, or NULL */

  /* Activating the row explains @topic, or else runs @link, if there is one. */
  CorTopic *topic;
  CorCommand link;

  /* With an action, the row has a switch, and flipping that runs it. */
  CorCommand flip;
  gboolean is_on;

  CorCommand buttons[COR_MAX_COMMANDS];
  guint n_buttons;
} CorRow;

typedef struct
{
  char *title; /* these two are plain text, or NULL */
  char *note;
  gboolean is_prose;      /* its rows are paragraphs, not a list */
  guint n_shown_at_first; /* the other rows are shown on request */

  /*< private >*/
  GPtrArray *rows;
  GArray *ids;
  CorClosure *closure;
  CorNames *names;
  CorDiff *changes;
} CorSection;

CorReport *cor_report_new (const char *title);
CorReport *cor_report_ref (CorReport *self);
void cor_report_unref (CorReport *self);

/* Building. What these return belongs to the report. A section without rows is not shown. */

CorSection *cor_report_add_section (CorReport *self, const char *title, const char *note);

/* Adds a paragraph of plain text. */
CorRow *cor_report_add_text (CorReport *self, CorTone tone, const char *text);

/* A section with a row for each CorTripleId of @ids, which are worded only when they are shown. */
CorSection *cor_report_add_triples (CorReport *self,
                                    const char *title,
                                    CorClosure *closure,
                                    CorNames *names,
                                    const GArray *ids);

/* The same for the triples that @changes lost. @names are those of its earlier closure. */
CorSection *cor_report_add_lost (CorReport *self,
                                 const char *title,
                                 CorDiff *changes,
                                 CorNames *names,
                                 const GArray *ids);

/* Takes @markup. */
CorRow *cor_section_take_row (CorSection *self, char *markup);
CorRow *cor_section_add_text (CorSection *self, const char *text);

/* @target may be floating, or NULL. */
void cor_row_set_link (CorRow *self, const char *action, GVariant *target);
void cor_row_set_switch (CorRow *self, gboolean is_on, const char *action, GVariant *target);
void cor_row_add_button (CorRow *self, const char *label, const char *action, GVariant *target);

/* Makes the row lead to @source of @graph, and name it as its detail. */
void cor_row_set_source (CorRow *self, const CorGraph *graph, CorSource source);

/* Takes the triples that the report is about, to light on the canvas. */
void cor_report_take_highlight (CorReport *self, CorHighlight *highlight);

/* Reading. */

CorHighlight *cor_report_get_highlight (const CorReport *self);

/* The number of rows of @tone, paragraphs not counted. */
guint cor_report_count (const CorReport *self, CorTone tone);

const char *cor_report_get_title (const CorReport *self);
guint cor_report_get_n_sections (const CorReport *self);
CorSection *cor_report_get_section (const CorReport *self, guint index);
guint cor_section_get_n_rows (const CorSection *self);
const CorRow *cor_section_get_row (CorSection *self, guint index);

/* "verona.ttl:9", without the folder, and with the named graph if there is one. */
char *cor_source_dup_name (const CorGraph *graph, CorSource source);

/* The target of win.show-source. */
GVariant *cor_source_to_variant (const CorGraph *graph, CorSource source);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (CorReport, cor_report_unref)

G_END_DECLS
