import type { FileEntry } from '@hubbub/protocol';
import { Button, IconButton, LinkButton, Notice } from '@hubbub/ui';
import { Download, RefreshCw, Upload } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { useLoaded } from '../shell/api.ts';
import { FileList } from '../shell/FileList.tsx';

const FORMATS = [
  ['csv', 'Spreadsheet (CSV)'],
  ['jsonl', 'JSON Lines'],
  ['xml', 'XML'],
] as const;

interface FilesProps {
  readonly sessionId: string;
  /** Absent once the class is over. */
  readonly upload?: (file: File) => Promise<boolean>;
}

export function Files({ sessionId, upload }: FilesProps): ReactElement {
  const session = `/sessions/${sessionId}`;
  const { data: files, error, reload } = useLoaded<FileEntry[]>(`${session}/files`);
  const picker = useRef<HTMLInputElement>(null);
  const [uploading, setUploading] = useState(false);

  async function add(input: HTMLInputElement): Promise<void> {
    setUploading(true);
    for (const file of [...(input.files ?? [])]) if (!(await upload?.(file))) break;
    input.value = '';
    setUploading(false);
    reload();
  }

  return (
    <div className="stack files">
      <section>
        <h2>Class record</h2>
        <p className="muted">Who joined, and everything that each student did.</p>
        <div className="row">
          {FORMATS.map(([format, label]) => (
            <LinkButton
              key={format}
              href={`/api${session}/events?format=${format}`}
              download
              size="small"
              icon={Download}
            >
              {label}
            </LinkButton>
          ))}
        </div>
      </section>
      <section>
        <header className="row">
          <h2>Files</h2>
          {upload && (
            <>
              <IconButton label="Refresh the list" icon={RefreshCw} onClick={reload} />
              <Button size="small" icon={Upload} busy={uploading} onClick={() => picker.current?.click()}>
                Add files
              </Button>
              <input ref={picker} type="file" multiple hidden onChange={(event) => add(event.target)} />
            </>
          )}
        </header>
        <p className="muted">
          {files?.length === 0 ? 'None. Files that the model saves appear here.' : 'What the model reads and saves.'}
        </p>
        {error && <Notice tone="error">{error.message}</Notice>}
        {files && files.length > 0 && <FileList files={files} folder={`/api${session}/files`} />}
      </section>
    </div>
  );
}
