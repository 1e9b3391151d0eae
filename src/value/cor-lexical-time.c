#include "cor-lexical.h"

#define NO_ZONE G_MAXINT

/* XSD's seven properties. The zone is part of a value's identity: noon in London is equal to one
 * o'clock in Paris, but it is another value. Absent fields are zero. */
typedef struct
{
  gboolean is_before_zero;
  CorDigits year;
  int month, day, hour, minute, second;
  CorDigits fraction;
  int zone;
} Moment;

static const char *
get_form (CorTerm datatype)
{
  switch (datatype)
    {
    case COR_XSD_DATE:
      return "Y-M-D";
    case COR_XSD_TIME:
      return "h:m:s";
    case COR_XSD_G_YEAR:
      return "Y";
    case COR_XSD_G_MONTH:
      return "--M";
    case COR_XSD_G_DAY:
      return "---D";
    case COR_XSD_G_YEAR_MONTH:
      return "Y-M";
    case COR_XSD_G_MONTH_DAY:
      return "--M-D";
    default:
      return "Y-M-DTh:m:s";
    }
}

static gboolean
take_two_digits (CorLexical *self, int lowest, int highest, int *number)
{
  CorDigits digits = cor_lexical_take_digits (self);

  if (digits.length != 2)
    return FALSE;
  *number = (digits.start[0] - '0') * 10 + digits.start[1] - '0';
  return *number >= lowest && *number <= highest;
}

static gboolean
take_fraction (CorLexical *self, CorDigits *fraction)
{
  *fraction = (CorDigits){ self->next, 0 };
  if (!cor_lexical_accept (self, '.'))
    return TRUE;

  *fraction = cor_lexical_take_digits (self);
  if (fraction->length == 0)
    return FALSE;
  *fraction = cor_digits_without_trailing_zeros (*fraction);
  return TRUE;
}

static gboolean
take_field (CorLexical *self, char field, Moment *moment)
{
  switch (field)
    {
    case 'Y':
      moment->is_before_zero = cor_lexical_accept (self, '-');
      moment->year = cor_lexical_take_digits (self);
      return moment->year.length == 4 || (moment->year.length > 4 && *moment->year.start != '0');
    case 'M':
      return take_two_digits (self, 1, 12, &moment->month);
    case 'D':
      return take_two_digits (self, 1, 31, &moment->day);
    case 'h':
      return take_two_digits (self, 0, 24, &moment->hour);
    case 'm':
      return take_two_digits (self, 0, 59, &moment->minute);
    case 's':
      return take_two_digits (self, 0, 59, &moment->second) &&
             take_fraction (self, &moment->fraction);
    default:
      return cor_lexical_accept (self, field);
    }
}

static gboolean
take_zone (CorLexical *self, int *zone)
{
  int sign, hours, minutes;

  *zone = cor_lexical_accept (self, 'Z') ? 0 : NO_ZONE;
  if (*zone == 0 || cor_lexical_at_end (self))
    return TRUE;

  sign = cor_lexical_accept (self, '+') ? 1 : -cor_lexical_accept (self, '-');
  if (sign == 0 || !take_two_digits (self, 0, 14, &hours) || !cor_lexical_accept (self, ':') ||
      !take_two_digits (self, 0, hours == 14 ? 0 : 59, &minutes))
    return FALSE;
  *zone = sign * (hours * 60 + minutes);
  return TRUE;
}

static int
count_days_in_month (const Moment *moment)
{
  int year = 0;

  if (moment->month == 0)
    return 31;

  /* Leap years repeat every 400, so the last four digits decide. No year counts as a leap year. */
  for (gsize i = MAX (moment->year.length, 4) - 4; i < moment->year.length; i++)
    year = year * 10 + moment->year.start[i] - '0';
  return g_date_get_days_in_month (moment->month, 400 + year % 400);
}

/* Adds @step, which is 1 or -1, to a positive number or to zero. */
static void
step_digits (GString *digits, int step)
{
  gsize i = digits->len;

  for (; i > 0 && digits->str[i - 1] == (step > 0 ? '9' : '0'); i--)
    digits->str[i - 1] = step > 0 ? '0' : '9';
  if (i > 0)
    digits->str[i - 1] += step;
  else
    g_string_prepend_c (digits, '1');
}

static void
append_moment (GString *key, Moment moment)
{
  CorDigits year = cor_digits_without_leading_zeros (moment.year);
  g_autoptr (GString) digits = g_string_new_len (year.start, year.length);
  gboolean is_negative = moment.is_before_zero && year.length > 0;

  if (moment.hour == 24 && moment.day != 0 && ++moment.day > count_days_in_month (&moment))
    {
      moment.day = 1;
      moment.month = moment.month % 12 + 1;
      if (moment.month == 1)
        step_digits (digits, is_negative ? -1 : 1);
    }

  year = cor_digits_without_leading_zeros ((CorDigits){ digits->str, digits->len });
  g_string_append_c (key, is_negative && year.length > 0 ? '-' : '+');
  g_string_append_len (key, year.start, year.length);
  g_string_append_printf (key, " %d %d %d %d %d %d.", moment.zone, moment.month, moment.day,
                          moment.hour % 24, moment.minute, moment.second);
  g_string_append_len (key, moment.fraction.start, moment.fraction.length);
}

gboolean
cor_lexical_read_moment (CorLexical *self)
{
  gboolean is_date_time =
      self->datatype == COR_XSD_DATE_TIME || self->datatype == COR_XSD_DATE_TIME_STAMP;
  Moment moment = { .year.start = "", .fraction.start = "" };

  for (const char *field = get_form (self->datatype); *field != '\0'; field++)
    if (!take_field (self, *field, &moment))
      return FALSE;

  if (!take_zone (self, &moment.zone) || !cor_lexical_at_end (self) ||
      moment.day > count_days_in_month (&moment) ||
      (moment.hour == 24 && moment.minute + moment.second + moment.fraction.length > 0))
    return FALSE;

  cor_lexical_add_datatype (self, is_date_time ? COR_XSD_DATE_TIME : self->datatype);
  if (is_date_time && moment.zone != NO_ZONE)
    cor_lexical_add_datatype (self, COR_XSD_DATE_TIME_STAMP);
  if (self->key != NULL)
    append_moment (self->key, moment);
  return TRUE;
}

/* A duration is a number of months and a number of seconds, each of any size. */

enum
{
  YEARS,
  MONTHS,
  DAYS,
  HOURS,
  MINUTES,
  SECONDS,
  N_UNITS
};

/* Takes the units from @first to @last that are there, and returns how many. */
static guint
take_units (CorLexical *self, guint first, guint last, CorDigits *amounts, CorDigits *fraction)
{
  guint count = 0;

  for (guint unit = first; unit <= last; unit++)
    {
      const char *start = self->next;
      CorDigits digits = cor_lexical_take_digits (self);

      if (digits.length > 0 && (unit != SECONDS || take_fraction (self, fraction)) &&
          cor_lexical_accept (self, "YMDHMS"[unit]))
        {
          amounts[unit] = cor_digits_without_leading_zeros (digits);
          count++;
        }
      else
        self->next = start;
    }
  return count;
}

/* Appends the sum of the units from @first to @last, lowest digit first. */
static void
append_total (GString *key, const CorDigits *amounts, guint first, guint last)
{
  static const guint weights[N_UNITS] = { 12, 1, 86400, 3600, 60, 1 };
  gsize length = 0;
  guint carry = 0;

  for (guint unit = first; unit <= last; unit++)
    length = MAX (length, amounts[unit].length);

  for (gsize place = 0; place < length || carry > 0; place++)
    {
      for (guint unit = first; unit <= last; unit++)
        if (place < amounts[unit].length)
          carry += weights[unit] * (amounts[unit].start[amounts[unit].length - 1 - place] - '0');
      g_string_append_c (key, '0' + carry % 10);
      carry /= 10;
    }
  g_string_append_c (key, ' ');
}

gboolean
cor_lexical_read_duration (CorLexical *self)
{
  gboolean is_negative = cor_lexical_accept (self, '-');
  CorDigits amounts[N_UNITS] = { 0 };
  CorDigits fraction = { "", 0 };
  gboolean has_months, has_seconds;
  guint count = 0;

  if (!cor_lexical_accept (self, 'P'))
    return FALSE;

  if (self->datatype != COR_XSD_DAY_TIME_DURATION)
    count += take_units (self, YEARS, MONTHS, amounts, &fraction);
  if (self->datatype != COR_XSD_YEAR_MONTH_DURATION)
    {
      count += take_units (self, DAYS, DAYS, amounts, &fraction);
      if (cor_lexical_accept (self, 'T'))
        count = take_units (self, HOURS, SECONDS, amounts, &fraction);
    }
  if (count == 0 || !cor_lexical_at_end (self))
    return FALSE;

  has_months = amounts[YEARS].length + amounts[MONTHS].length > 0;
  has_seconds = fraction.length > 0;
  for (guint unit = DAYS; unit < N_UNITS; unit++)
    has_seconds |= amounts[unit].length > 0;

  cor_lexical_add_datatype (self, COR_XSD_DURATION);
  if (!has_months)
    cor_lexical_add_datatype (self, COR_XSD_DAY_TIME_DURATION);
  if (!has_seconds)
    cor_lexical_add_datatype (self, COR_XSD_YEAR_MONTH_DURATION);

  if (self->key != NULL)
    {
      g_string_append_c (self->key, is_negative && (has_months || has_seconds) ? '-' : '+');
      append_total (self->key, amounts, YEARS, MONTHS);
      append_total (self->key, amounts, DAYS, SECONDS);
      g_string_append_len (self->key, fraction.start, fraction.length);
    }
  return TRUE;
}
