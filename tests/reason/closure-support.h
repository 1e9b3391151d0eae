#pragma once

#include "cor-closure.h"

G_BEGIN_DECLS

/* @text is TriG that may use the usual prefixes. Its first line is line 2. */
CorGraph *read_graph (const char *text);
CorClosure *close_text (CorRegime regime, const char *text);

/* A triple or a term of @closure's dictionary, as Turtle spells it. */
CorTriple parse_triple (const CorClosure *closure, const char *text);
CorTerm parse_term (const CorClosure *closure, const char *text);

CorTripleId find_triple (const CorClosure *closure, const char *text);
gboolean holds (const CorClosure *closure, const char *text);

/* @format once for each number below @count. Its %1$u is that number, and %2$u the next. */
char *repeat_text (const char *start, const char *format, guint count, const char *end);

G_END_DECLS
