#pragma once

#include "cor-solution.h"

G_BEGIN_DECLS

/* Private to this folder. In OWL each class expression names a class, whether or not the premises
 * write it, so a question may take the triples that spell one out for granted. */

/* Those for the parts that fail in @solution: of each blank node that a claim is about, and that is
 * a finite expression over the classes and properties of @closure. Of a group such as
 * owl:AllDifferent they are its type and its list, but not the triple between the two. */
CorStore *cor_find_definitions (const CorQuestion *question,
                                const CorSolution *solution,
                                const CorClosure *closure);

G_END_DECLS
