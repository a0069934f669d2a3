// The bots as a module, for the classroom benchmark.
export { percentile, rehearse } from '../bots/rehearsal.ts';
