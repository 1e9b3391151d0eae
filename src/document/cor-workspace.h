#pragma once

#include "cor-explanation.h"
#include "cor-explorer.h"

G_BEGIN_DECLS

/* All that one window shows, without its widgets: a document, the user's place in it, and what the
 * panel is about. It keeps the canvas and the panel in step. Main thread only.
 *
 *   "inquiry-changed"   the inquiry, or its report
 *   "problems-changed"  the report on problems
 *   "pointed" (guint)   the number of the proof's step that is pointed at, or 0
 *   "failed" (GError)
 */
#define COR_TYPE_WORKSPACE (cor_workspace_get_type ())
G_DECLARE_FINAL_TYPE (CorWorkspace, cor_workspace, COR, WORKSPACE, GObject)

/* What the panel reports on. A proof lies on top of that, until it is closed. */
typedef enum
{
  COR_INQUIRY_NONE,
  COR_INQUIRY_DETAILS, /* its text is a term */
  COR_INQUIRY_PROBLEMS,
  COR_INQUIRY_CHANGES,
  COR_INQUIRY_WHAT_IF,
  COR_INQUIRY_COMPARISON, /* its text is a path */
  COR_INQUIRY_LEANNESS,
  COR_INQUIRY_QUESTION, /* its text is the question, or NULL before one is asked */
} CorInquiry;

CorWorkspace *cor_workspace_new (void);

CorDocument *cor_workspace_get_document (CorWorkspace *self);
CorExplorer *cor_workspace_get_explorer (CorWorkspace *self);
CorExplanation *cor_workspace_get_explanation (CorWorkspace *self);

/* Closes the proof, and starts on a report. */
void cor_workspace_inquire (CorWorkspace *self, CorInquiry inquiry, const char *text);
CorInquiry cor_workspace_get_inquiry (CorWorkspace *self);
const char *cor_workspace_get_inquiry_text (CorWorkspace *self);

/* Answers the question again, by its match @number. */
void cor_workspace_show_match (CorWorkspace *self, guint number);

/* These two are NULL while they are being written. */
CorReport *cor_workspace_get_report (CorWorkspace *self);
CorReport *cor_workspace_get_problems (CorWorkspace *self);

/* Goes to the diagram about @term, spelt as on the command line, as soon as there is a graph. */
void cor_workspace_focus (CorWorkspace *self, const char *term);

/* Proves @triple, spelt likewise. */
void cor_workspace_explain (CorWorkspace *self, const char *triple);

/* What a click on an item of the scene does: a node shows its details, and an edge its proof. */
void cor_workspace_choose_item (CorWorkspace *self, CorItem item);

/* The term of a node or the triple of an edge as in N-Triples, or NULL if it has none. */
char *cor_workspace_spell_item (CorWorkspace *self, CorItem item);

/* The item that shows step @number of the proof, and the reverse. Either may find none. */
CorItem cor_workspace_find_step (CorWorkspace *self, guint number);
guint cor_workspace_number_item (CorWorkspace *self, CorItem item);
void cor_workspace_point_at_step (CorWorkspace *self, guint number);

G_END_DECLS
