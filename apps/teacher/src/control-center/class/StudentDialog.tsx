import { LIMITS, type RosterEntry, type SeatOffer } from '@hubbub/protocol';
import {
  Button,
  Dialog,
  Field,
  type InterfaceActions,
  LiveInterface,
  Notice,
  Spinner,
  type TeacherConnection,
} from '@hubbub/ui';
import { ArrowRightLeft, Pencil, SendHorizontal } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useOnlooker } from '../useOnlooker.ts';
import { useRequest } from '../useRequest.ts';
import { typedAddress } from './address.ts';
import { QrCode } from './QrCode.tsx';

interface StudentDialogProps {
  readonly code: string;
  readonly joinUrl: string;
  readonly student: RosterEntry;
  readonly connection: TeacherConnection;
  readonly onClose: () => void;
}

const NO_ACTIONS: InterfaceActions = { press: () => {}, set: () => {}, point: () => {} };

/** One student: their screen as it is now, and what the teacher can do for them. */
export function StudentDialog(props: StudentDialogProps): ReactElement {
  const { code, student, connection, onClose } = props;
  const { seat, name } = student;
  const { screen } = useOnlooker(code, seat);
  const [text, setText] = useState('');
  const [sent, setSent] = useState('');
  const [renaming, setRenaming] = useState(false);
  const [offer, setOffer] = useState<SeatOffer>();
  const [problem, send] = useRequest();

  async function message(): Promise<void> {
    if (!text.trim() || !(await send(connection.broadcast(text, seat))).ok) return;
    setSent(text);
    setText('');
  }

  async function handOver(): Promise<void> {
    const reply = await send(connection.handOver(seat));
    if (reply.ok) setOffer(reply);
  }

  return (
    <>
      <Dialog wide title={name} onClose={onClose} onSubmit={message}>
        <div className="row student-actions">
          <input
            className="input"
            aria-label={`Message to ${name}`}
            placeholder={`Message to ${name}`}
            maxLength={LIMITS.textLength}
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <Button type="submit" icon={SendHorizontal}>
            Send
          </Button>
          <Button variant="quiet" icon={Pencil} onClick={() => setRenaming(true)}>
            Rename
          </Button>
          <Button variant="quiet" icon={ArrowRightLeft} onClick={handOver}>
            Move to a new device
          </Button>
        </div>
        {problem ? <Notice tone="error">{problem}</Notice> : sent && <Notice tone="success">Sent: {sent}</Notice>}
        {student.status === 'away' && (
          <Notice tone="warning">They are away. This is what they will come back to.</Notice>
        )}
        <section className="student-screen" aria-label="Their screen">
          {screen ? <LiveInterface screen={screen} actions={NO_ACTIONS} audience="student" inert /> : <Spinner />}
        </section>
      </Dialog>
      {renaming && <Rename {...props} onClose={() => setRenaming(false)} />}
      {offer && <HandOver {...props} offer={offer} onClose={() => setOffer(undefined)} />}
    </>
  );
}

function Rename({ student, connection, onClose }: StudentDialogProps): ReactElement {
  const [name, setName] = useState(student.name);
  const [problem, send] = useRequest();
  const save = async (): Promise<unknown> => (await send(connection.rename(student.seat, name))).ok && onClose();
  const action = (
    <Button type="submit" variant="primary">
      Save
    </Button>
  );
  return (
    <Dialog title={`Rename ${student.name}`} onClose={onClose} onSubmit={save} actions={action}>
      <Field
        label="New name"
        hint={`They keep their place. The model, and any label that it draws, still calls them ${student.modelName ?? student.name}.`}
        error={problem}
        maxLength={LIMITS.nameLength}
        dir="auto"
        value={name}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setName(event.target.value)}
      />
    </Dialog>
  );
}

function HandOver({ code, joinUrl, student, offer, onClose }: StudentDialogProps & { offer: SeatOffer }): ReactElement {
  // The roster learns of the offer a moment after the reply that carries it.
  const [wasOffered, setWasOffered] = useState(false);
  if (student.offered && !wasOffered) setWasOffered(true);
  return (
    <Dialog title={`Move ${student.name} to a new device`} onClose={onClose}>
      {wasOffered && !student.offered ? (
        <Notice tone={student.status === 'away' ? 'warning' : 'success'}>
          {student.status === 'away'
            ? 'The seat code has run out.'
            : 'The seat code is no longer open. They are connected.'}
        </Notice>
      ) : (
        <>
          <p>
            On the new device, scan the square. Or open <strong>{typedAddress(joinUrl)}</strong>, choose{' '}
            <strong>I have a seat code</strong>, and type the class code {code} and this seat code:
          </p>
          <div className="seat-offer">
            <QrCode url={`${joinUrl}#seat=${offer.seatCode}`} />
            <output className="class-code" aria-label="Seat code">
              {offer.seatCode}
            </output>
          </div>
          <p className="muted">Show it to this student only. It works once, within {offer.minutes} minutes.</p>
        </>
      )}
    </Dialog>
  );
}
