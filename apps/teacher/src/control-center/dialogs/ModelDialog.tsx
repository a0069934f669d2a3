import { type DialogAnswer, LIMITS, type OpenDialog, type Reply } from '@hubbub/protocol';
import { Button, Dialog, Field, Notice, Select, type TeacherConnection } from '@hubbub/ui';
import { OctagonX } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { FileChoice } from './FileChoice.tsx';

const TITLES: Record<OpenDialog['kind'], string> = {
  message: 'The model says',
  'yes-or-no': 'The model asks',
  'one-of': 'The model asks',
  input: 'The model asks',
  file: 'The model needs a file',
  'new-file': 'The model will save a file',
  directory: 'The model needs a folder',
};

/** A `user-` primitive's question. The model waits until it is answered or halted. */
export function ModelDialog(props: { dialog: OpenDialog; connection: TeacherConnection }): ReactElement {
  const { dialog, connection } = props;
  const { id, kind, message, choices } = dialog;
  const [text, setText] = useState(dialog.initial ?? '');
  const [choice, setChoice] = useState(0);
  const [file, setFile] = useState<File | string>();
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState('');
  const isAboutFiles = kind === 'file' || kind === 'new-file' || kind === 'directory';

  async function send(request: Promise<Reply>): Promise<void> {
    setBusy(true);
    const reply = await request;
    setBusy(false);
    setProblem(reply.ok ? '' : reply.message);
  }

  const answer = (value: DialogAnswer): Promise<void> => send(connection.answer(id, value));

  function submit(): void {
    if (kind === 'one-of') answer(choice);
    else if (kind === 'input') answer(text);
    else if (kind === 'directory') answer(text.trim() || '.');
    else if (kind === 'new-file') text.trim() ? answer(text.trim()) : setProblem('Type a name for the file.');
    else if (kind !== 'file') answer(true);
    else if (file instanceof File) send(connection.answerWithFile(id, file));
    else if (file) answer(file);
    else setProblem('Choose a file first.');
  }

  const actions = (
    <>
      <Button variant="quiet" icon={OctagonX} className="dialog-halt" onClick={() => send(connection.halt())}>
        Halt
      </Button>
      {kind === 'yes-or-no' && <Button onClick={() => answer(false)}>No</Button>}
      {isAboutFiles && <Button onClick={() => answer(false)}>Cancel</Button>}
      <Button type="submit" variant="primary" busy={busy}>
        {kind === 'yes-or-no' ? 'Yes' : 'OK'}
      </Button>
    </>
  );
  const typing = {
    value: text,
    maxLength: LIMITS.textLength,
    onChange: (event: { target: HTMLInputElement }) => setText(event.target.value),
  };

  return (
    <Dialog title={TITLES[kind]} onSubmit={submit} actions={actions}>
      {message && <p className="keep-lines">{message}</p>}
      {kind === 'input' && <Field label="Your answer" {...typing} />}
      {kind === 'one-of' && (
        <Select label="Your choice" onChange={(event) => setChoice(event.target.selectedIndex)}>
          {[...choices.entries()].map(([position, label]) => (
            <option key={position}>{label}</option>
          ))}
        </Select>
      )}
      {kind === 'file' && <FileChoice connection={connection} file={file} onChoose={setFile} />}
      {kind === 'new-file' && <Field label="File name" hint="Download it afterwards from the Files tab." {...typing} />}
      {kind === 'directory' && <Field label="Folder" hint="Leave it empty for this class's own folder." {...typing} />}
      {problem && <Notice tone="error">{problem}</Notice>}
    </Dialog>
  );
}
