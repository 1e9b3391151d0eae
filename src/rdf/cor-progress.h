#pragma once

#include <glib.h>

G_BEGIN_DECLS

typedef enum
{
  COR_STAGE_WAITING,
  COR_STAGE_READING,   /* counts triples read */
  COR_STAGE_REASONING, /* counts triples inferred */
  COR_STAGE_SEARCHING,
  COR_STAGE_WRITING,
  COR_STAGE_DRAWING,
  COR_STAGE_DOWNLOADING,
} CorStage;

/* How far a job has come. The job writes it and another thread polls it, so no callback crosses
 * threads. Start from all zeroes; the fields are private. */
typedef struct
{
  int stage;
  guint count;
  int permille;
} CorProgress;

/* @fraction is negative where the end is unknown. Does nothing if @self is NULL. */
void cor_progress_report (CorProgress *self, CorStage stage, guint count, double fraction);

double cor_progress_get_fraction (const CorProgress *self);

/* A translated line such as "Reading: 12,000 triples". */
char *cor_progress_describe (const CorProgress *self);

G_END_DECLS
