#pragma once

/* The limits on input, which docs/formats.md states. Past one, the error is COR_ERROR_LIMIT. */

#define COR_MEBIBYTE ((gsize) 1 << 20)

/* Brackets, elements or objects inside one another. */
#define COR_MAX_NESTING 2000

/* What has to be in memory at once: a line, a statement, or a JSON-LD or HTML document. With
 * little memory the limit is lower, so that all of its copies fit. */
#define COR_MAX_UNIT_SIZE (256 * COR_MEBIBYTE)
#define COR_MEMORY_PER_UNIT_BYTE 16

/* One tag, comment, CDATA section or DTD of XML. */
#define COR_MAX_MARKUP_SIZE (16 * COR_MEBIBYTE)

/* The bytes of a namespace or base IRI, which each name that uses it repeats. */
#define COR_MAX_BASE_LENGTH 8192

/* Past the free size, gzip may multiply the size of a file by no more than the ratio. */
#define COR_FREE_GZIP_SIZE (64 * COR_MEBIBYTE)
#define COR_MAX_GZIP_RATIO 200

/* The same for XML entities. */
#define COR_FREE_ENTITY_SIZE (16 * COR_MEBIBYTE)
#define COR_MAX_ENTITY_RATIO 20

/* The same for the prefixed names and relative IRIs of Turtle, in each piece of a file. */
#define COR_FREE_ABBREVIATED_SIZE (16 * COR_MEBIBYTE)
#define COR_MAX_ABBREVIATION_RATIO 100

/* Unless told otherwise, reading takes as many triples as memory holds at this size. */
#define COR_BYTES_PER_TRIPLE 150

/* The text of terms and the places of repeated triples may fill one part in so many of memory. */
#define COR_MEMORY_PER_BULK_BYTE 3

#define COR_MAX_IMPORTS 1000
#define COR_MAX_DOWNLOAD_SIZE (512 * COR_MEBIBYTE)
#define COR_MAX_REDIRECTS 10

/* A download may stall for this long, and must keep up the rate after that. */
#define COR_FETCH_TIMEOUT_SECONDS 30
#define COR_MIN_BYTES_PER_SECOND 2048

/* For each file. Further ones are only counted. */
#define COR_MAX_WARNINGS 100
