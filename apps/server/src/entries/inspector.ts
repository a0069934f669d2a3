import { type Inspection, type InspectionReply, inspectHere } from '../models/inspector.ts';
import { PlainError } from '../plain-error.ts';

// The server ends this process when it has the reply.
process.on('message', async (inspection: Inspection) => {
  const reply: InspectionReply = await inspectHere(inspection).then(
    (sorted) => ({ sorted }),
    (error) => {
      if (!(error instanceof PlainError)) throw error;
      return { message: error.message, status: error.status };
    },
  );
  process.send?.(reply);
});
