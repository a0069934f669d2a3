// The dictionary dropped these when worlds gained topologies, but the desktop still runs them, and old files use them.
import { AGENTSET_REPORTERS } from './agentsets.ts';
import { TURTLE_COMMANDS, TURTLE_REPORTERS } from './turtles.ts';

export const NOWRAP_COMMANDS = {
  'face-nowrap': TURTLE_COMMANDS.face,
  'facexy-nowrap': TURTLE_COMMANDS.facexy,
};

export const NOWRAP_REPORTERS = {
  'distance-nowrap': TURTLE_REPORTERS.distance,
  'distancexy-nowrap': TURTLE_REPORTERS.distancexy,
  'in-cone-nowrap': AGENTSET_REPORTERS['in-cone'],
  'in-radius-nowrap': AGENTSET_REPORTERS['in-radius'],
  'towards-nowrap': TURTLE_REPORTERS.towards,
  'towardsxy-nowrap': TURTLE_REPORTERS.towardsxy,
};
