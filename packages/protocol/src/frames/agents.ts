import type { SceneLink, SceneTurtle } from '../scene.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { Section, writeList } from './section.ts';

/** Positions travel in 1024ths of a patch, and headings in 32nds of a degree. Both are finer than any screen. */
const POSITION_STEPS = 1024;
const HEADING_STEPS = 32;

// An entry is a mask of these bits, the difference from the last entry's id, and then the fields that the mask names.
const X = 1;
const Y = 2;
const HEADING = 4;
const COLOR = 8;
const LABEL = 16;
const GONE = 32;
/** The fields that seldom change travel together. A new agent always has this bit. */
const STYLE = 64;

/** How one kind of agent is compared, written and read. */
export interface AgentFormat<Agent> {
  readonly section: number;
  id(agent: Agent): number;
  blank(id: number): Agent;
  /** The bits for what differs. */
  compare(sent: Agent, now: Agent): number;
  /** Writes the masked fields of `now`, and brings `sent` up to date. */
  write(writer: ByteWriter, mask: number, sent: Agent, now: Agent): void;
  read(reader: ByteReader, mask: number, agent: Agent): void;
}

const steps = (value: number, perUnit: number): number => Math.round(value * perUnit);

type Painted = SceneTurtle | SceneLink;

function comparePaint(sent: Painted, now: Painted): number {
  const restyled =
    sent.layer !== now.layer ||
    sent.shape !== now.shape ||
    sent.hidden !== now.hidden ||
    sent.labelColor !== now.labelColor;
  return (sent.color !== now.color ? COLOR : 0) | (sent.label !== now.label ? LABEL : 0) | (restyled ? STYLE : 0);
}

function writePaint(writer: ByteWriter, mask: number, sent: Painted, now: Painted): void {
  if (mask & COLOR) writer.uint32(now.color);
  if (mask & LABEL) writer.text(now.label);
  sent.color = now.color;
  sent.label = now.label;
  if (!(mask & STYLE)) return;
  writer.uint(now.layer * 2 + Number(now.hidden));
  writer.text(now.shape);
  writer.uint32(now.labelColor);
  sent.layer = now.layer;
  sent.hidden = now.hidden;
  sent.shape = now.shape;
  sent.labelColor = now.labelColor;
}

function readPaint(reader: ByteReader, mask: number, agent: Painted): void {
  if (mask & COLOR) agent.color = reader.uint32();
  if (mask & LABEL) agent.label = reader.text();
  if (!(mask & STYLE)) return;
  const layerAndHidden = reader.uint();
  agent.layer = layerAndHidden >> 1;
  agent.hidden = (layerAndHidden & 1) === 1;
  agent.shape = reader.text();
  agent.labelColor = reader.uint32();
}

/** Sizes change often enough to have a bit of their own. */
const SIZE = 128;

export const TURTLE_FORMAT: AgentFormat<SceneTurtle> = {
  section: Section.turtles,
  id: (turtle) => turtle.who,
  blank: (who) => ({
    who,
    layer: 0,
    x: 0,
    y: 0,
    heading: 0,
    size: 1,
    color: 0,
    shape: '',
    lineThickness: 0,
    hidden: false,
    label: '',
    labelColor: 0,
  }),
  compare: (sent, now) =>
    (steps(sent.x, POSITION_STEPS) !== steps(now.x, POSITION_STEPS) ? X : 0) |
    (steps(sent.y, POSITION_STEPS) !== steps(now.y, POSITION_STEPS) ? Y : 0) |
    (steps(sent.heading, HEADING_STEPS) !== steps(now.heading, HEADING_STEPS) ? HEADING : 0) |
    (sent.size !== now.size || sent.lineThickness !== now.lineThickness ? SIZE : 0) |
    comparePaint(sent, now),
  write(writer, mask, sent, now): void {
    if (mask & X) writer.int(steps(now.x, POSITION_STEPS) - steps(sent.x, POSITION_STEPS));
    if (mask & Y) writer.int(steps(now.y, POSITION_STEPS) - steps(sent.y, POSITION_STEPS));
    if (mask & HEADING) writer.uint(steps(now.heading, HEADING_STEPS));
    if (mask & SIZE) {
      writer.float32(now.size);
      writer.float32(now.lineThickness);
    }
    sent.x = now.x;
    sent.y = now.y;
    sent.heading = now.heading;
    sent.size = now.size;
    sent.lineThickness = now.lineThickness;
    writePaint(writer, mask, sent, now);
  },
  read(reader, mask, turtle): void {
    if (mask & X) turtle.x += reader.int() / POSITION_STEPS;
    if (mask & Y) turtle.y += reader.int() / POSITION_STEPS;
    if (mask & HEADING) turtle.heading = reader.uint() / HEADING_STEPS;
    if (mask & SIZE) {
      turtle.size = reader.float32();
      turtle.lineThickness = reader.float32();
    }
    readPaint(reader, mask, turtle);
  },
};

/** A link has no position, so its ends take that bit. */
const ENDS = X;

export const LINK_FORMAT: AgentFormat<SceneLink> = {
  section: Section.links,
  id: (link) => link.id,
  blank: (id) => ({
    id,
    layer: 0,
    end1: 0,
    end2: 0,
    directed: false,
    color: 0,
    shape: '',
    thickness: 0,
    hidden: false,
    label: '',
    labelColor: 0,
  }),
  compare: (sent, now) =>
    (sent.end1 !== now.end1 || sent.end2 !== now.end2 || sent.directed !== now.directed ? ENDS : 0) |
    (sent.thickness !== now.thickness ? SIZE : 0) |
    comparePaint(sent, now),
  write(writer, mask, sent, now): void {
    if (mask & ENDS) {
      writer.uint(now.end1);
      writer.uint(now.end2);
      writer.byte(Number(now.directed));
    }
    if (mask & SIZE) writer.float32(now.thickness);
    sent.end1 = now.end1;
    sent.end2 = now.end2;
    sent.directed = now.directed;
    sent.thickness = now.thickness;
    writePaint(writer, mask, sent, now);
  },
  read(reader, mask, link): void {
    if (mask & ENDS) {
      link.end1 = reader.uint();
      link.end2 = reader.uint();
      link.directed = reader.byte() === 1;
    }
    if (mask & SIZE) link.thickness = reader.float32();
    readPaint(reader, mask, link);
  },
};

/** Calls `visit` with each agent. It may pass one object again and again, refilled. */
export type AgentSource<Agent> = (visit: (agent: Agent) => void) => void;

/** Remembers the agents of one kind as they were last sent, and writes the differences. */
export class AgentEncoder<Agent> {
  private readonly format: AgentFormat<Agent>;
  /** `pass` is the last update that met the agent. */
  private readonly sent = new Map<number, { readonly agent: Agent; pass: number }>();
  private pass = 0;
  private lastId = 0;

  constructor(format: AgentFormat<Agent>) {
    this.format = format;
  }

  update(writer: ByteWriter, source: AgentSource<Agent>): void {
    const { format, sent } = this;
    const pass = ++this.pass;
    let met = 0;
    this.lastId = 0;
    writeList(writer, format.section, () => {
      source((now) => {
        const id = format.id(now);
        let entry = sent.get(id);
        const born = entry === undefined ? STYLE : 0;
        if (entry === undefined) {
          entry = { agent: format.blank(id), pass };
          sent.set(id, entry);
        }
        entry.pass = pass;
        met++;
        const mask = format.compare(entry.agent, now) | born;
        if (mask === 0) return;
        this.writeHead(writer, mask, id);
        format.write(writer, mask, entry.agent, now);
      });
      if (met === sent.size) return;
      for (const [id, entry] of sent) {
        if (entry.pass === pass) continue;
        this.writeHead(writer, GONE, id);
        sent.delete(id);
      }
    });
  }

  keyframe(writer: ByteWriter): void {
    new AgentEncoder(this.format).update(writer, (visit) => {
      for (const { agent } of this.sent.values()) visit(agent);
    });
  }

  private writeHead(writer: ByteWriter, mask: number, id: number): void {
    writer.uint(mask);
    writer.int(id - this.lastId);
    this.lastId = id;
  }
}

export function readAgents<Agent>(reader: ByteReader, format: AgentFormat<Agent>, agents: Map<number, Agent>): void {
  let id = 0;
  for (let mask = reader.uint(); mask !== 0; mask = reader.uint()) {
    id += reader.int();
    if (mask & GONE) {
      agents.delete(id);
      continue;
    }
    let agent = agents.get(id);
    if (agent === undefined) {
      agent = format.blank(id);
      agents.set(id, agent);
    }
    format.read(reader, mask, agent);
  }
}
