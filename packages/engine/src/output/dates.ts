import type { DateReading } from '../host.ts';

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const pad = (number: number, width = 2): string => String(number).padStart(width, '0');

/** As `date-and-time` reports it: `01:19:36.685 PM 19-Sep-2002`. */
export function dateAndTime({ epochMs, utcOffsetMinutes }: DateReading): string {
  const local = new Date(epochMs + utcOffsetMinutes * 60_000);
  const hour = local.getUTCHours();
  const clock = `${pad(hour % 12 || 12)}:${pad(local.getUTCMinutes())}:${pad(local.getUTCSeconds())}`;
  const day = `${pad(local.getUTCDate())}-${MONTHS[local.getUTCMonth()]}-${local.getUTCFullYear()}`;
  return `${clock}.${pad(local.getUTCMilliseconds(), 3)} ${hour < 12 ? 'AM' : 'PM'} ${day}`;
}
