import type { DateReading } from '../host.ts';
import type { Runtime } from '../runtime/runtime.ts';
import { csvCell } from './csv.ts';

/** As in `03/27/2025 14:05:09:042 -0500`. */
function timestamp({ epochMs, utcOffsetMinutes }: DateReading): string {
  const [year, month, day, ...clock] = new Date(epochMs + utcOffsetMinutes * 60_000).toISOString().split(/\D/);
  const offset = Math.floor(Math.abs(utcOffsetMinutes) / 60) * 100 + (Math.abs(utcOffsetMinutes) % 60);
  return `${month}/${day}/${year} ${clock.slice(0, 4).join(':')} ${utcOffsetMinutes < 0 ? '-' : '+'}${`${offset}`.padStart(4, '0')}`;
}

/** The lines that every CSV export starts with. The version is that of the layout. */
export function exportHeader(rt: Runtime, kind: 'world' | 'plot' | 'plots'): string[] {
  return [...[`export-${kind} data (NetLogo 7.0.0)`, rt.fileName, timestamp(rt.host.date())].map(csvCell), ''];
}
