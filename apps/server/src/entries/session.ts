// A session's process. This thread only passes on the gateway's messages, so that the engine's thread is free to block.
import { runSessionProcess } from '../session/relay.ts';

runSessionProcess(new URL('engine-thread.js', import.meta.url));
