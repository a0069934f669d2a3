import { randomBytes } from 'node:crypto';
import { type Screen, StudentConnection, type StudentOptions } from '@hubbub/ui/connection';
import { MoveMaker } from './moves.ts';

/** What the bots of one rehearsal add up. */
export interface Tally {
  sent: number;
  acknowledged: number;
  /** Milliseconds from each send to the first frame that was made after the model fetched it. */
  readonly latencies: number[];
  /** The reasons why a bot was not seated, or an input not taken, and how often each was given. */
  readonly problems: Map<string, number>;
}

/** One made-up student. It runs the connection that the student's page runs, and decodes every frame. */
export class Bot {
  /** Resolves once the bot has a seat and its first frame, or has been refused. */
  readonly arrived: Promise<void>;
  hasJoined = false;
  private readonly connection: StudentConnection;
  private screen: Screen | null = null;
  private moves: MoveMaker | undefined;
  /** When each input that the model has yet to fetch was sent, by sequence number, oldest first. */
  private readonly unfetched = new Map<number, number>();
  private markArrived: () => void = () => {};

  constructor(
    private readonly name: string,
    private readonly options: StudentOptions & { readonly password?: string },
    private readonly tally: Tally,
  ) {
    this.arrived = new Promise((resolve) => {
      this.markArrived = resolve;
    });
    this.connection = new StudentConnection({
      ...options,
      remember: false,
      onReply: (sequence, reply) => {
        if (reply.ok) tally.acknowledged++;
        else if (this.unfetched.delete(sequence)) this.complain(reply.message);
      },
    });
    this.join(name);
    this.connection.subscribe(() => this.follow());
  }

  /** Whether every input has been stored, and fetched by the model. */
  get isSettled(): boolean {
    return this.unfetched.size === 0 && this.connection.pendingInputs === 0;
  }

  /** Uses one control, if the activity has started and has any. */
  move(): void {
    const move = this.screen && this.moves?.next(this.screen.scene.dimensions);
    if (!move) return;
    const now = performance.now();
    const sequence = this.connection.send(move.tag, move.value);
    if (sequence === undefined) return;
    this.tally.sent++;
    this.unfetched.set(sequence, now);
  }

  leave(): void {
    this.connection.leave();
    this.connection.close();
  }

  private join(name: string): void {
    this.connection.join(name, this.options.code, this.options.password);
  }

  private follow(): void {
    const { phase, refusal, screen } = this.connection.getSnapshot();
    if (screen !== this.screen) this.watch(screen);
    if (phase === 'closed') this.markArrived();
    if (phase !== 'form' || !refusal) return;
    if (refusal.reason === 'name-taken') {
      this.join(`${this.name} ${randomBytes(2).toString('hex')}`);
    } else {
      this.complain(refusal.message);
      this.markArrived();
    }
  }

  private watch(screen: Screen | null): void {
    this.screen = screen;
    this.unfetched.clear();
    if (!screen) return;
    this.hasJoined = true;
    this.moves = new MoveMaker(screen.layout.widgets);
    screen.onFrame(() => {
      this.markArrived();
      for (const [sequence, sentAt] of this.unfetched) {
        if (sequence > screen.mirror.progress.fetched) break;
        this.unfetched.delete(sequence);
        this.tally.latencies.push(performance.now() - sentAt);
      }
    });
  }

  private complain(message: string): void {
    const { problems } = this.tally;
    problems.set(message, (problems.get(message) ?? 0) + 1);
  }
}
