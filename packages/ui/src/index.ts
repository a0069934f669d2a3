export { PlotView, type PlotViewProps } from './plot/PlotView.tsx';
export { type ViewPointerEvent, WorldView, type WorldViewProps } from './view/WorldView.tsx';
