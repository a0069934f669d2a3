export interface Tick {
  readonly value: number;
  readonly text: string;
}

/** Short enough for an axis: about `digits` significant ones, M for millions, and an exponent at the extremes. */
export function formatTick(value: number, digits = 3): string {
  const size = Math.abs(value);
  if (size >= 1e6 && size < 1e12) {
    return value.toLocaleString('en', { notation: 'compact', maximumSignificantDigits: Math.min(21, digits) });
  }
  if (size !== 0 && (size >= 1e12 || size < 1e-4)) {
    return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  }
  return String(size >= 10 ** (digits - 1) ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** The round number, 1, 2 or 5 times a power of ten, that cuts a span into at most `parts`. */
export function roundStep(span: number, parts: number): number {
  const power = 10 ** Math.floor(Math.log10(span / parts));
  return power * ([1, 2, 5].find((multiple) => multiple * power * parts >= span * (1 - 1e-9)) ?? 10);
}

/** Both ends of the range, as the desktop shows them, then round values that leave room for the ends' labels. */
export function axisTicks(min: number, max: number, room: number): Tick[] {
  const span = max - min;
  if (!(span > 0 && Number.isFinite(span))) return [];
  // A narrow range far from zero needs more digits to tell its ticks apart.
  const digits = Math.min(15, 3 + Math.max(0, Math.floor(Math.log10(Math.max(-min, max) / span))));
  const values = [min, max];
  if (room >= 2) {
    const step = roundStep(span, room);
    const first = Math.ceil(min / step);
    const clearance = (0.6 * span) / room;
    for (let index = 0; index <= room; index++) {
      const value = (first + index) * step;
      if (value - min >= clearance && max - value >= clearance) values.push(value);
    }
  }
  return values.map((value) => ({ value, text: formatTick(value, digits) }));
}
