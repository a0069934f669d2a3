import { quote } from '../escapes.ts';
import type { Diagram, Figure } from '../model.ts';

const PACKAGE = 'org.nlogo.sdm.gui';

const LOOKS = {
  stock: { name: 'StockFigure', fill: '225 225 182', width: 60, height: 40 },
  converter: { name: 'ConverterFigure', fill: '130 188 183', width: 50, height: 50 },
  reservoir: { name: 'ReservoirFigure', fill: '192 192 192', width: 30, height: 30 },
};

const CONNECTORS: Record<Figure['kind'], string> = {
  stock: 'org.jhotdraw.standard.ChopBoxConnector',
  converter: 'org.jhotdraw.contrib.ChopDiamondConnector',
  reservoir: 'org.jhotdraw.figures.ChopEllipseConnector',
  rate: `${PACKAGE}.ChopRateConnector`,
  binding: `${PACKAGE}.ChopRateConnector`,
};

/** The inverse of `readDiagram`. Each object starts a line, so its number for `REF` is that of its line. */
export function writeDiagram({ dt, figures }: Diagram): string {
  const lines: string[] = [];
  const numbers = new Map<Figure, number>();
  const start = (depth: number, text: string): number => lines.push('    '.repeat(depth + 1) + text) - 1;
  const append = (text: string): void => {
    lines[lines.length - 1] += ` ${text}`;
  };

  const writeFigure = (figure: Figure | undefined, depth: number): void => {
    if (!figure || numbers.has(figure)) {
      append(figure ? `REF ${numbers.get(figure)}` : 'NULL');
    } else if ('from' in figure) {
      const ends = [figures[figure.from], figures[figure.to]];
      const [first, last] = ends.map((end) => centre(end, figures));
      const points = figure.kind === 'rate' ? [first, centre(figure, figures), last] : [first, last];
      const name = figure.kind === 'rate' ? 'RateConnection' : 'BindingConnection';
      numbers.set(
        figure,
        start(depth, `${PACKAGE}.${name} ${points.length} ${points.flat().join(' ')} NULL NULL 0 0 0`),
      );
      for (const end of ends) {
        start(depth + 1, CONNECTORS[end?.kind ?? 'reservoir']);
        writeFigure(end, depth + 2);
      }
      if (figure.kind === 'binding') return;
      start(depth + 1, `${PACKAGE}.WrappedRate ${quote(figure.expression)} ${quote(figure.name)}`);
      for (const end of ends) {
        // A stock's own data is the object after its figure.
        if (end?.kind === 'stock') append(`REF ${(numbers.get(end) ?? 0) + 1}`);
        else start(depth + 2, `${PACKAGE}.WrappedReservoir `);
      }
      append(figure.bivalent ? '1' : '0');
    } else {
      const { name, fill, width, height } = LOOKS[figure.kind];
      const bounds = `${figure.x} ${figure.y} ${width} ${height}`;
      numbers.set(
        figure,
        start(depth, `${PACKAGE}.${name} "attributes" "attributes" 1 "FillColor" "Color" ${fill} ${bounds}`),
      );
      if (figure.kind === 'converter') {
        start(depth + 1, `${PACKAGE}.WrappedConverter ${quote(figure.expression)} ${quote(figure.name)}`);
      } else if (figure.kind === 'stock') {
        const nonNegative = figure.allowNegative ? 0 : 1;
        start(depth + 1, `${PACKAGE}.WrappedStock ${quote(figure.name)} ${quote(figure.expression)} ${nonNegative}`);
      }
    }
  };

  start(0, `${PACKAGE}.AggregateDrawing ${figures.length}`);
  for (const figure of figures) writeFigure(figure, 1);
  return [dt, ...lines].join('\n');
}

function centre(figure: Figure | undefined, figures: readonly Figure[]): number[] {
  if (!figure) return [0, 0];
  if ('x' in figure) return [figure.x + LOOKS[figure.kind].width / 2, figure.y + LOOKS[figure.kind].height / 2];
  const [from, to] = [figures[figure.from], figures[figure.to]].map((end) => centre(end, []));
  return [(from[0] + to[0]) >> 1, (from[1] + to[1]) >> 1];
}
