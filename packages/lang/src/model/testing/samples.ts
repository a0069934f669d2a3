import { readFileSync } from 'node:fs';

export const BUSY_BEES = readFileSync(new URL('../../../../../activities/Busy Bees.nlogox', import.meta.url), 'utf8');

const SECTIONS = [
  'code',
  'widgets',
  'info',
  'shapes',
  'version',
  'preview',
  'diagram',
  'experiments',
  'client',
  'linkShapes',
  'settings',
  'last',
];

/** A widget's or shape's lines, given with `|` between them. */
export const block = (...blocks) => blocks.map((text) => `${text.replaceAll('|', '\n')}\n`).join('\n');

export function nlogo(sections) {
  const all = { version: 'NetLogo 6.0.2', ...sections };
  return SECTIONS.map((name) => (all[name] ? `${all[name]}\n` : '')).join('@#$#@#$#@\n');
}

/** The second flow's reservoir is written inside its connector, as the desktop does for one that a drag created. */
export const DIAGRAM = `0.5
    org.nlogo.sdm.gui.AggregateDrawing 7
        org.nlogo.sdm.gui.StockFigure "attributes" "attributes" 1 "FillColor" "Color" 225 225 182 100 50 60 40
            org.nlogo.sdm.gui.WrappedStock "Bath" "2 * tap" 1
        org.nlogo.sdm.gui.StockFigure "attributes" "attributes" 1 "FillColor" "Color" 225 225 182 300 50 60 40
            org.nlogo.sdm.gui.WrappedStock "tank" ";; litres\\n10" 0
        org.nlogo.sdm.gui.RateConnection 3 1 2 3 4 5 6 NULL NULL 0 0 0
            org.jhotdraw.standard.ChopBoxConnector REF 3
            org.jhotdraw.standard.ChopBoxConnector REF 1
            org.nlogo.sdm.gui.WrappedRate "tap ; steady" "fill" REF 4 REF 2 1
        org.nlogo.sdm.gui.RateConnection 3 1 2 3 4 5 6 NULL NULL 0 0 0
            org.jhotdraw.standard.ChopBoxConnector REF 1
            org.jhotdraw.figures.ChopEllipseConnector
                org.nlogo.sdm.gui.ReservoirFigure "attributes" "attributes" 1 "FillColor" "Color" 192 192 192 10 60 30 30
            org.nlogo.sdm.gui.WrappedRate "bath * 5" "drain" REF 2
                org.nlogo.sdm.gui.WrappedReservoir  0   REF 12
        org.nlogo.sdm.gui.ConverterFigure "attributes" "attributes" 1 "FillColor" "Color" 130 188 183 200 150 50 50
            org.nlogo.sdm.gui.WrappedConverter "3" "tap"
        org.nlogo.sdm.gui.BindingConnection 2 1 2 3 4 NULL NULL 0 0 0
            org.jhotdraw.contrib.ChopDiamondConnector REF 15
            org.nlogo.sdm.gui.ChopRateConnector REF 5`;

/** A `.nlogo` file with something in every section. */
export const POND = nlogo({
  code: '; Café “pond”\nto setup\n  clear-all\nend',
  widgets: block(
    'GRAPHICS-WINDOW|200|10|420|130|-1|-1|20.0|1|12|1|1|1|0|1|0|1|-5|5|0|5|1|1|1|days|15.0',
    'BUTTON|10|10|90|43|NIL|show "a\\\\b"\\nfd 1|T|1|T|TURTLE|NIL|G|NIL|NIL|0',
    'SLIDER|10|50|180|83|depth|Depth|-1.5|count turtles|7.25|0.25|1|m|VERTICAL',
    'SWITCH|10|90|100|123|rain?|rain?|0|1|-1000',
    'CHOOSER|10|130|148|175|kind|kind|"a \\"b\\"" 2.5 true [1 [nobody]] red|1',
    'INPUTBOX|10|180|160|240|motto|one\\ntwo|1|1|String',
    'MONITOR|10|250|70|295|frogs|count turtles|3|1|14',
    'TEXTBOX|10|300|160|318|Hello\\nthere|11|15.0|0',
    'OUTPUT|10|320|250|374|12',
    'PLOT|200|200|400|350|Frogs|days|NIL|0.0|10.0|-1.0|2.0E7|true|false|"" "if ticks > 1 [ stop ]"|PENS|"all \\"frogs\\"" 0.5 1 -2674135 true "" "show \\"\\\\\\\\\\"\\nplot 1"',
  ),
  info: '## A pond\n\nIt costs 5 €.',
  shapes: block(
    'frog|true|4|Circle -7500403 true true 10 20 30|Line -1 false 1 2 3 4|Rectangle -16777216 false false 5 6 7 8|Polygon -1 true false 1 2 3 4 5 6',
  ),
  preview: 'setup',
  diagram: DIAGRAM,
  experiments: `<experiments>
  <experiment name="deep" repetitions="3" runMetricsEveryStep="false">
    <setup>setup</setup>
    <final>print 1</final>
    <timeLimit steps="20"/>
    <exitCondition>ticks &gt; 5</exitCondition>
    <metric>count turtles</metric>
    <steppedValueSet variable="depth" first="0" step="0.5" last="2"/>
    <enumeratedValueSet variable="motto"><value value="&quot;hi&quot;"/><value value="[1 true]"/></enumeratedValueSet>
  </experiment>
</experiments>`,
  client: block(
    'VIEW|10|10|230|130|0|0|0|1|1|1|1|1|0|1|1|1|-5|5|0|5',
    'BUTTON|10|140|70|173|Hop|NIL|NIL|1|T|OBSERVER|NIL|H',
    'SLIDER|10|180|180|213|how far|ignored|-2.5|2.5|9|0.5|1|NIL|HORIZONTAL',
    'CHOOSER|10|220|148|265|Song|Song|\\"croak\\" \\"ribbit\\" 3|2',
    'MONITOR|10|270|70|319|Flies|NIL|1|1',
  ),
  linkShapes: block(
    'reed|1.5|-0.2 0 0.0 1.0|0.0 1 4.0 4.0|0.2 0 0.0 1.0|link direction|true|0|Line -7500403 true 1 2 3 4',
  ),
  settings: '1',
});
