#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

/* Decompresses every member of a gzip file, where GConverterInputStream silently stops after the
 * first. Reading fails with COR_ERROR_LIMIT once the data has grown out of all proportion. */
#define COR_TYPE_GZIP_STREAM (cor_gzip_stream_get_type ())
G_DECLARE_FINAL_TYPE (CorGzipStream, cor_gzip_stream, COR, GZIP_STREAM, GFilterInputStream)

GInputStream *cor_gzip_stream_new (GInputStream *compressed);

G_END_DECLS
