import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import { type Block, LIMITS, type Refusal, refusal } from '@hubbub/protocol';
import { newSecret } from '../secrets.ts';
import { nameKey } from './names.ts';
import type { Seat } from './seat.ts';

interface StoredBlock extends Block {
  readonly nameKeys: readonly string[];
  readonly deviceHash?: string;
}

/** Why a token no longer opens its seat. */
export type Farewell = 'removed' | 'moved';

/** What a door keeps through a restart, as JSON. */
export interface DoorState {
  readonly password?: { readonly salt: string; readonly key: string };
  readonly blocks?: readonly StoredBlock[];
  /** By token hash. */
  readonly farewells?: readonly (readonly [string, Farewell])[];
}

export interface Newcomer {
  readonly name: string;
  readonly password: string | undefined;
  readonly deviceHash: string | undefined;
  /** A practice student, whom the teacher has let in. */
  readonly isInvited: boolean;
}

const FAREWELLS_KEPT = LIMITS.studentsPerSession;

/** A class password is said aloud, so case and spaces around it do not count. The cost is low, for a crowd at the door. */
function keyOf(password: string, salt: string): Buffer {
  return scryptSync(nameKey(password), salt, 32, { N: 512 });
}

/** Who may take a new seat in a class: its lock, size limit, password and blocks. */
export class Door {
  locked = false;
  sizeLimit: number = LIMITS.studentsPerSession;
  /** For the teacher's local students, since the teacher's page does not know the password. */
  readonly localPassword = newSecret();
  private current: DoorState = {};

  constructor(private readonly onChange: () => void) {}

  get state(): DoorState {
    return this.current;
  }

  get hasPassword(): boolean {
    return this.current.password !== undefined;
  }

  get blocks(): Block[] {
    return (this.current.blocks ?? []).map(({ id, name }) => ({ id, name }));
  }

  /** Takes up an earlier `state`. */
  restore(state: DoorState): void {
    this.change(state);
  }

  /** Why the newcomer may not join a class of this size, or undefined if they may. */
  check({ name, password, deviceHash, isInvited }: Newcomer, size: number): Refusal | undefined {
    if (size >= (isInvited ? LIMITS.studentsPerSession : this.sizeLimit)) return refusal('full', 'This class is full.');
    if (isInvited) return undefined;
    if (this.locked) return refusal('locked', 'This class is locked. Ask your teacher to unlock it.');
    const wanted = password === this.localPassword ? undefined : this.current.password;
    if (wanted && !password) return refusal('password', 'This class has a password. Ask your teacher for it.');
    if (wanted && !timingSafeEqual(keyOf(password ?? '', wanted.salt), Buffer.from(wanted.key, 'base64'))) {
      return refusal('password', 'That is not the password. Try again.');
    }
    const key = nameKey(name);
    const isBlocked = this.current.blocks?.some(
      (block) => block.nameKeys.includes(key) || (deviceHash !== undefined && block.deviceHash === deviceHash),
    );
    return isBlocked ? refusal('not-allowed', 'You cannot join this class. Ask your teacher.') : undefined;
  }

  /** A blank password removes it. */
  setPassword(password: string): void {
    const salt = randomBytes(16).toString('base64');
    const isBlank = nameKey(password) === '';
    this.change({ password: isBlank ? undefined : { salt, key: keyOf(password, salt).toString('base64') } });
  }

  /** Keeps out the seat's names and its browser. Never its address, which a whole school may share. */
  block({ number: id, shownName: name, nameKeys, details: { deviceHash } }: Seat): void {
    this.change({ blocks: [...(this.current.blocks ?? []), { id, name, nameKeys, deviceHash }] });
  }

  unblock(id: number): void {
    this.change({ blocks: this.current.blocks?.filter((block) => block.id !== id) });
  }

  /** The token's page may be offline. When it is back it must be told, and not slip into a new seat by itself. */
  noteFarewell(tokenHash: string, farewell: Farewell): void {
    this.change({
      farewells: [...(this.current.farewells ?? []), [tokenHash, farewell] as const].slice(-FAREWELLS_KEPT),
    });
  }

  farewellFor(tokenHash: string): Farewell | undefined {
    return this.current.farewells?.find(([hash]) => hash === tokenHash)?.[1];
  }

  private change(change: DoorState): void {
    this.current = { ...this.current, ...change };
    this.onChange();
  }
}
