const DAY = 86_400_000;
const DAY_NUMBER_OF_1970 = 25_569;

/** A spreadsheet's number for an ISO 8601 date, or NaN. A cell shows the time as it is written. */
export function dayNumber(date: string): number {
  const local = date.replace(/(?:Z|[+-]\d\d:\d\d)$/, '');
  return Date.parse(local.includes('T') ? `${local}Z` : local) / DAY + DAY_NUMBER_OF_1970;
}
