/** Sines and cosines below this count as 0, so that a turtle heading east keeps its ycor. */
export const INFINITESIMAL = 3.2e-15;

export const squash = (value: number): number => (Math.abs(value) < INFINITESIMAL ? 0 : value);

export function wrapHeading(heading: number): number {
  return heading >= 0 && heading < 360 ? heading : wrapOutside(heading);
}

/** `(heading % 360 + 360) % 360` to the bit, without the slow remainders for a heading that is within one turn. */
function wrapOutside(heading: number): number {
  if (heading >= 720 || heading <= -360) return ((heading % 360) + 360) % 360;
  if (heading >= 360) return heading - 360;
  const wrapped = heading + 360;
  return wrapped < 360 ? wrapped : 0;
}

export function subtractHeadings(to: number, from: number): number {
  const turn = wrapHeading(to) - wrapHeading(from);
  if (turn > 180) return turn - 360;
  return turn <= -180 ? turn + 360 : turn;
}

const RADIANS_PER_DEGREE = 0.017453292519943295;
const DEGREES_PER_RADIAN = 57.29577951308232;

/** Trigonometry in degrees. Java changed how it converts angles, and the last bits of a run depend on which way. */
export class Angles {
  /** Squashed sines and cosines of the whole degrees from 0 to 360. */
  private readonly sines = Float64Array.from({ length: 361 });
  private readonly cosines = Float64Array.from({ length: 361 });

  constructor(private readonly singleStep: boolean) {
    for (let degrees = 0; degrees <= 360; degrees++) {
      this.sines[degrees] = squash(this.sin(degrees));
      this.cosines[degrees] = squash(this.cos(degrees));
    }
  }

  radians(degrees: number): number {
    return this.singleStep ? degrees * RADIANS_PER_DEGREE : (degrees / 180) * Math.PI;
  }

  degrees(radians: number): number {
    return this.singleStep ? radians * DEGREES_PER_RADIAN : (radians * 180) / Math.PI;
  }

  sin(degrees: number): number {
    return Math.sin(this.radians(degrees));
  }

  cos(degrees: number): number {
    return Math.cos(this.radians(degrees));
  }

  /** How far east one step along a heading goes. */
  east(heading: number): number {
    const whole = heading | 0;
    return whole === heading ? this.sines[whole] : Math.sin(this.radians(heading));
  }

  /** How far north one step along a heading goes. */
  north(heading: number): number {
    const whole = heading | 0;
    return whole === heading ? this.cosines[whole] : Math.cos(this.radians(heading));
  }

  /** The heading of an offset. */
  bearing(dx: number, dy: number): number {
    if (dy === 0) return dx > 0 ? 90 : 270;
    if (dx === 0) return dy > 0 ? 0 : 180;
    const heading = 270 + this.degrees(Math.PI + Math.atan2(-dy, dx));
    return heading < 360 ? heading : heading - 360;
  }
}
