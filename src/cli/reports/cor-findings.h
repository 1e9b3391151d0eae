#pragma once

#include "cor-proof-export.h"
#include "cor-reasons.h"
#include "cor-what-if.h"
#include "cor-why-not.h"

G_BEGIN_DECLS

/* What `explain` has found out, and how it says that. It owns its fields. */
typedef struct
{
  CorClosure *closure;
  CorNames *names;
  CorTriple question;
  CorNotation notation;

  /* If it follows. The last two may be NULL even so. */
  CorOutline *outline;
  CorReasons *reasons;
  GArray *dependents;

  /* If it does not. */
  GArray *missing; /* of CorMissingLink */
  CorRegime stronger;
} CorFindings;

void cor_findings_clear (CorFindings *self);

char *cor_findings_to_text (const CorFindings *self);
char *cor_findings_to_json (const CorFindings *self);

/* The parts about reasons, which a clash has too. */
void cor_append_reasons (GString *out,
                         const CorNames *names,
                         const CorClosure *closure,
                         const CorReasons *reasons);
void cor_json_add_reason_members (JsonBuilder *builder,
                                  const CorClosure *closure,
                                  const CorReasons *reasons);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (CorFindings, cor_findings_clear)

G_END_DECLS
