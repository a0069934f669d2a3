import { connect, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';

/** Gives whole numbers below the one asked for, the same for the same seed. */
export function dice(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(2 ** 20)), { seed, numRuns: 5000 });
  let next = 0;
  return (sides) => rolls[next++ % rolls.length] % sides;
}

/** A TCP proxy that holds up every piece of every connection by a random time, and breaks connections on request. */
export async function badNetwork(serverUrl, roll) {
  const sockets = new Set();
  const links = new Set();
  const lingering = [];
  const track = (socket) => {
    sockets.add(socket);
    return socket.setNoDelay().on('error', () => {});
  };
  const dial = () => track(connect(Number(new URL(serverUrl).port), '127.0.0.1'));

  /** Order is kept within a connection, as TCP keeps it. */
  function carry(from, to, link) {
    let queue = Promise.resolve();
    const later = (act) => {
      const due = sleep(roll(10) === 0 ? roll(150) : roll(8));
      queue = queue
        .then(() => due)
        .then(() => link.stall)
        .then(act);
    };
    from.on('data', (bytes) => later(() => to.write(bytes)));
    from.on('close', () => later(() => to.end()));
  }

  const proxy = createServer((page) => {
    const link = { page: track(page), server: dial(), sent: [], stall: undefined };
    links.add(link);
    page.on('data', (bytes) => link.sent.push(bytes)).on('close', () => links.delete(link));
    carry(page, link.server, link);
    carry(link.server, page, link);
  });
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));

  async function replay(sent) {
    await sleep(roll(800));
    const ghost = dial().resume();
    for (const bytes of sent) {
      ghost.write(bytes);
      await sleep(5);
    }
    ghost.end();
  }

  const faults = {
    /** What was on its way is lost, in both directions. */
    drop: ({ server }) => server.destroy(),
    /** The server learns of the break late, and gets what was on its way after the page has come back. */
    delay(link) {
      link.stall = sleep(300 + roll(700));
      lingering.push(link.stall);
    },
    /** The server gets the whole connection a second time, its join and inputs included. */
    repeat({ server, sent }) {
      server.destroy();
      lingering.push(replay(sent));
    },
  };

  return {
    url: `http://127.0.0.1:${proxy.address().port}`,
    /** Breaks one connection in this way. False if there is none. */
    break(fault) {
      const link = [...links][roll(links.size)];
      if (!link) return false;
      links.delete(link);
      link.page.destroy();
      faults[fault](link);
      return true;
    },
    calm: () => Promise.all(lingering),
    close() {
      proxy.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
