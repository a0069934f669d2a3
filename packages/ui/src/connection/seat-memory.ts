export interface RememberedSeat {
  readonly code: string;
  readonly name: string;
  readonly token: string;
}

/** `tab` lasts through reloads. `device` also outlives the tab, and is shared with the browser's other tabs. */
export interface SeatMemory {
  recall(scope: 'tab' | 'device'): RememberedSeat | undefined;
  remember(seat: RememberedSeat): void;
  forget(token: string): void;
  /** A random id that stays with the browser, by which a teacher's block knows it. */
  device?(): string | undefined;
}

const KEY = 'hubbub.seat.1';
const DEVICE_KEY = 'hubbub.device.1';

/** For a student who shares a page with others, as the teacher's local students do. */
export const NO_SEAT_MEMORY: SeatMemory = { recall: () => undefined, remember: () => {}, forget: () => {} };

/** Storage may be blocked or full. The student can then still play, but a reload asks for their name again. */
function withStorage<Result>(scope: 'tab' | 'device', use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(scope === 'tab' ? sessionStorage : localStorage);
  } catch {
    return undefined;
  }
}

const SCOPES = ['tab', 'device'] as const;

export const BROWSER_SEAT_MEMORY: SeatMemory = {
  recall: (scope) => withStorage(scope, (storage) => JSON.parse(storage.getItem(KEY) ?? '') as RememberedSeat),
  remember(seat): void {
    for (const scope of SCOPES) withStorage(scope, (storage) => storage.setItem(KEY, JSON.stringify(seat)));
  },
  device: () =>
    withStorage('device', (storage) => {
      const id = storage.getItem(DEVICE_KEY) ?? createToken();
      storage.setItem(DEVICE_KEY, id);
      return id;
    }),
  forget(token): void {
    for (const scope of SCOPES) {
      if (this.recall(scope)?.token === token) withStorage(scope, (storage) => storage.removeItem(KEY));
    }
  },
};

/** `crypto.randomUUID` would be missing on a school's plain-HTTP address. */
export function createToken(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(18)), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
