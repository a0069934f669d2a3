export interface Axis {
  min: number;
  max: number;
  /** Grows to take in what is plotted. */
  auto: boolean;
}

/** Widens an axis so that it holds `value`. `bars` is the y axis under a histogram. */
export type AxisGrowth = (axis: Axis, value: number, role: 'x' | 'y' | 'bars') => void;
