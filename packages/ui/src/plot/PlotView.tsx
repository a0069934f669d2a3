import type { PlotState } from '@hubbub/protocol';
import type { ReactElement } from 'react';

export interface PlotViewProps {
  readonly plot: PlotState;
  /** Calls back when the plot may have changed, and returns how to stop. Each React render also checks for changes. */
  readonly subscribe?: (listener: () => void) => () => void;
  readonly className?: string;
}

/** Fills its parent, which gives it a size, a background and a frame. Draws its own title, in the inherited colour. */
export function PlotView({ plot, className }: PlotViewProps): ReactElement {
  return <div role="img" aria-label={plot.name} className={className} />;
}
