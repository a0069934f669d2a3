import type { RecordedEvent } from '../record/queries.ts';
import type { ExportFormat } from './format-names.ts';

interface Heading {
  readonly code: string;
  readonly title: string;
}

interface Format {
  head(session: Heading): string;
  event(event: RecordedEvent): string;
  readonly foot: string;
}

const PIECE_LENGTH = 64 * 1024;

/** The fields that every format has, in order. Those that an event lacks are null. */
function fieldsOf({
  position,
  time,
  tick,
  type,
  seat,
  student,
  tag,
}: RecordedEvent): Record<string, string | number | null> {
  return { position, time: time.toISOString(), tick, type, seat, student, tag };
}

/** An input's value, or whatever else there is to say of another event. */
function payloadOf({ type, data }: RecordedEvent): { value?: unknown; details?: unknown } {
  if (type === 'input') return { value: data.value };
  return Object.keys(data).length > 0 ? { details: data } : {};
}

const asText = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));

/** Text gets an apostrophe where a spreadsheet would take it for a formula. */
function csvCell(value: unknown): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  const text = asText(value).replaceAll('\0', '\uFFFD');
  const safe = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) ? `'${text}` : text;
  return /^[\w:.-]+$/.test(safe) ? safe : `"${safe.replaceAll('"', '""')}"`;
}

/** XML 1.0 cannot hold most control characters at all, so they become U+FFFD. */
function xmlText(text: string): string {
  return text
    .replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD')
    .replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const present = (fields: object): [string, unknown][] => Object.entries(fields).filter(([, value]) => value !== null);

const attributes = (fields: object): string =>
  present(fields)
    .map(([name, value]) => ` ${name}="${xmlText(String(value))}"`)
    .join('');

const FORMATS: Record<ExportFormat, Format> = {
  jsonl: {
    head: () => '',
    event: (event) => `${JSON.stringify({ ...Object.fromEntries(present(fieldsOf(event))), ...payloadOf(event) })}\n`,
    foot: '',
  },
  csv: {
    head: () => 'position,time,tick,type,seat,student,tag,value,details\r\n',
    event(event): string {
      const { value, details } = payloadOf(event);
      return `${[...Object.values(fieldsOf(event)), value, details].map(csvCell).join()}\r\n`;
    },
    foot: '',
  },
  // The elements and attributes of desktop NetLogo's log, with ours added.
  xml: {
    head: ({ code, title }) =>
      `<?xml version="1.0" encoding="UTF-8"?>\n<eventSet${attributes({ modelName: title, code })}>\n`,
    event(event): string {
      const { tag, ...fields } = fieldsOf(event);
      const logged = { logger: 'hubbub', level: 'INFO', timestamp: event.time.getTime(), ...fields };
      const children = present({ name: tag, ...payloadOf(event) }).map(
        ([name, value]) => `<${name}>${xmlText(asText(value))}</${name}>`,
      );
      return `  <event${attributes(logged)}>${children.join('')}</event>\n`;
    },
    foot: '</eventSet>\n',
  },
};

/** A session's events as text, in pieces. `forSpreadsheet` marks a CSV file as UTF-8, without which Excel guesses. */
export async function* exportEvents(
  name: ExportFormat,
  session: Heading,
  events: AsyncIterable<RecordedEvent> | Iterable<RecordedEvent>,
  { forSpreadsheet = false } = {},
): AsyncGenerator<string> {
  const format = FORMATS[name];
  let piece = (forSpreadsheet && name === 'csv' ? '\uFEFF' : '') + format.head(session);
  for await (const event of events) {
    piece += format.event(event);
    if (piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
  }
  yield piece + format.foot;
}
