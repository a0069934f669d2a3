import type { Box, ButtonWidget, NoteWidget, Widget } from '@hubbub/protocol';
import { bottom, boundsOf, distance, gapX, gapY, readingOrder, right } from './geometry.ts';

/** Widgets that stay together on a small screen. Its box is that of its `members`. */
export interface Block extends Box {
  /** One widget, or the buttons of a pad. */
  readonly members: readonly Widget[];
  readonly notesBefore: NoteWidget[];
  readonly notesAfter: NoteWidget[];
}

const NEIGHBOUR_GAP = 16;
const ARROW_GAP = 90;
const NOTE_GAP = 40;
const ARROW = /\b(up|down|left|right|north|south|east|west|forward|back|backward|fd|bk|lt|rt)\b|^[←-↙▲▶▼◀<>^v]+$/i;

export function isControl(widget: Widget): boolean {
  return ['button', 'slider', 'switch', 'chooser', 'input'].includes(widget.kind);
}

function belongTogether(a: ButtonWidget, b: ButtonWidget): boolean {
  return distance(a, b) <= (ARROW.test(a.display) && ARROW.test(b.display) ? ARROW_GAP : NEIGHBOUR_GAP);
}

function padsOf(buttons: readonly ButtonWidget[]): ButtonWidget[][] {
  let pads: ButtonWidget[][] = [];
  for (const button of buttons) {
    const touching = pads.filter((pad) => pad.some((other) => belongTogether(button, other)));
    pads = [...pads.filter((pad) => !touching.includes(pad)), [...touching.flat(), button]];
  }
  return pads;
}

function blockOf(members: readonly Widget[]): Block {
  return { ...boundsOf(members), members, notesBefore: [], notesAfter: [] };
}

/** How unlikely it is that a note describes a block. Most notes are headings, lined up with what is under them. */
function remoteness(note: NoteWidget, block: Block): number {
  const under = gapX(note, block) < 0 && block.y > note.y;
  const beside = gapY(note, block) < 0;
  const penalty = under ? 0 : beside ? 8 : 14;
  return distance(note, block) + penalty + (Math.abs(block.x - note.x) + Math.abs(block.y - note.y)) / 20;
}

/** Moves each monitor that stands between controls ahead of them, though never past a note or a plot. */
function gatherMonitors(blocks: readonly Block[]): Block[] {
  const gathered: Block[] = [];
  let controls: Block[] = [];
  let monitors: Block[] = [];
  for (const block of blocks) {
    const hasNotes = block.notesBefore.length + block.notesAfter.length > 0;
    if (!hasNotes && block.members[0].kind === 'monitor') {
      monitors.push(block);
    } else if (!hasNotes && isControl(block.members[0])) {
      gathered.push(...monitors);
      monitors = [];
      controls.push(block);
    } else {
      gathered.push(...controls, ...monitors, block);
      controls = [];
      monitors = [];
    }
  }
  return [...gathered, ...controls, ...monitors];
}

/** Groups widgets into blocks, in reading order. */
export function blocksOf(widgets: readonly Widget[]): Block[] {
  const pads = padsOf(widgets.filter((widget) => widget.kind === 'button'));
  const singles = widgets.filter((widget) => widget.kind !== 'button' && widget.kind !== 'note');
  const blocks = [...pads, ...singles.map((widget) => [widget])].map(blockOf);

  const loneNotes: Block[] = [];
  for (const note of readingOrder(widgets.filter((widget) => widget.kind === 'note'))) {
    const [subject] = blocks
      .filter((block) => distance(note, block) <= NOTE_GAP)
      .sort((a, b) => remoteness(note, a) - remoteness(note, b));
    if (!subject) loneNotes.push(blockOf([note]));
    else if (note.x >= right(subject) - 8 || note.y >= bottom(subject) - 8) subject.notesAfter.push(note);
    else subject.notesBefore.push(note);
  }
  return gatherMonitors(readingOrder([...blocks, ...loneNotes]));
}
