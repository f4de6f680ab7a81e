export const DAY = 86_400_000;

export function pad(value: number, length = 2): string {
  return String(value).padStart(length, "0");
}

export function isRealDay(year: number, month: number, day: number): boolean {
  if (!(year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1)) return false;
  if (month !== 2)
    return day <= (month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day <= (isLeap ? 29 : 28);
}

/** A real day of the Gregorian calendar as `2027-03-09`. */
export function isoDay(year: number, month: number, day: number): string | undefined {
  return isRealDay(year, month, day) ? `${pad(year, 4)}-${pad(month)}-${pad(day)}` : undefined;
}

/** The UTC day of a moment as `2027-03-09`. */
export function dayAt(moment: number): string {
  return new Date(moment).toISOString().slice(0, 10);
}

/** The year that two digits most likely mean. It is only ever offered, never assumed. */
export function likelyYear(twoDigits: number): number {
  const year = 2000 + twoDigits;
  return year > new Date().getFullYear() + 20 ? year - 100 : year;
}
