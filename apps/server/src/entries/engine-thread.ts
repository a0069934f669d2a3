// The thread of a session's process that runs the model.
import { workerData } from 'node:worker_threads';
import { runEngine } from '../session/live/engine.ts';

runEngine(workerData);
