#include "cor-xml.h"

gboolean
cor_read_rdfxml (CorReader *reader, GError **error)
{
  cor_set_error_at (error, COR_ERROR_INPUT, cor_reader_at (reader, 0, 0),
                    "RDF/XML cannot be read yet");
  return FALSE;
}
