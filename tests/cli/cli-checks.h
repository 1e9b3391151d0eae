#pragma once

#include "test-support.h"

#include <json-glib/json-glib.h>

G_BEGIN_DECLS

#define EX(name) "<http://example.org/" name ">"
#define TYPE "<http://www.w3.org/1999/02/22-rdf-syntax-ns#type>"
#define SUBCLASS "<http://www.w3.org/2000/01/rdf-schema#subClassOf>"

/* Writes a file for the command to read. The Turtle starts on line 2. */
void write_turtle (const char *name, const char *turtle);

/* Writes farm.ttl, from which four triples follow that are not trivial. */
void write_farm (void);

/* These take @run. */

/* It ended with @status and wrote just @out, and no message. */
void assert_prints (TestRun *run, int status, const char *out);

/* It ended with @status, wrote no result, and gave a message with @part in it. */
void assert_fails (TestRun *run, int status, const char *part);

/* It ended with @status, and wrote the object that this returns. */
JsonObject *parse_result (TestRun *run, int status);

/* @expected is JSON with ' for ". */
void assert_member (JsonObject *object, const char *key, const char *expected);

G_END_DECLS
