#pragma once

#include "cor-outline.h"
#include "cor-wording.h"

#include <json-glib/json-glib.h>

G_BEGIN_DECLS

/* A proof as text and as JSON, for the command line, Copy and Export. Any thread may call these. */

/* An indented tree, each line of which ends in a newline. Turtle alone lists the folded triples. */
char *cor_outline_to_text (const CorOutline *outline, CorNotation notation);

/* "Smallest proof: 2 steps.", or that it may not be the smallest. */
char *cor_proof_describe_size (const CorProof *proof);

/* "verona.ttl:9", with the named graph if there is one. */
char *cor_describe_source (const CorGraph *graph, CorSource source);

/* The same with another name for its file. */
char *cor_describe_source_in (const CorGraph *graph, CorSource source, const char *file);

/* The same for all places where triple @id is asserted, or NULL if there is none. */
char *cor_describe_sources (const CorClosure *closure, CorTripleId id);

/* The object that `explain --json` writes or, for a clash, one of those in `check --json`. */
char *cor_outline_to_json (const CorOutline *outline);

/* Adds the members of that object to the one that is open in @builder. */
void cor_json_add_proof_members (JsonBuilder *builder, const CorOutline *outline);

/* Each of these adds one value. The steps of a clash end with its premises: it is no triple. */
void cor_json_add_steps (JsonBuilder *builder, const CorProof *proof);
void cor_json_add_term (JsonBuilder *builder, const CorDictionary *dictionary, CorTerm term);
void cor_json_add_triple (JsonBuilder *builder, const CorDictionary *dictionary, CorTriple triple);

/* An array of the triples that have these CorTripleIds. */
void cor_json_add_triples (JsonBuilder *builder, const CorClosure *closure, const GArray *ids);

/* What @builder has built, indented, with a final newline. */
char *cor_json_finish (JsonBuilder *builder);

G_END_DECLS
