#pragma once

#include "cor-document.h"
#include "cor-report.h"
#include "cor-scene.h"

G_BEGIN_DECLS

/* An interpretation as a picture and a report: one from a file, in which the document's graph is
 * evaluated, or a countermodel to a question. It follows the document and the file, and emits
 * "changed". Main thread only. */
#define COR_TYPE_WORLD (cor_world_get_type ())
G_DECLARE_FINAL_TYPE (CorWorld, cor_world, COR, WORLD, GObject)

CorWorld *cor_world_new_for_file (CorDocument *document, const char *path);

/* @question is as for cor_ask_question(). */
CorWorld *cor_world_new_countermodel (CorDocument *document, const char *question);

/* Nothing is worked out before this is called. */
void cor_world_start (CorWorld *self, const char *font, int width, int height);

/* The last good ones, or NULL. */
CorScene *cor_world_get_scene (CorWorld *self);
CorReport *cor_world_get_report (CorWorld *self);

/* Why those are missing or out of date, or NULL. */
const GError *cor_world_get_error (CorWorld *self);

G_END_DECLS
