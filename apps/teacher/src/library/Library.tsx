import { type LibraryModel, UPLOAD_LIMITS, type UploadResult } from '@hubbub/protocol';
import { classes, Spinner } from '@hubbub/ui';
import { FolderUp } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { api, useAction, useLoaded } from '../shell/api.ts';
import { Confirm } from '../shell/Confirm.tsx';
import { Failure } from '../shell/Failure.tsx';
import { asUpload, type Chosen, droppedFiles } from './files.ts';
import { ModelCard } from './ModelCard.tsx';
import { ModelDialog } from './ModelDialog.tsx';
import { UploadButton } from './UploadButton.tsx';
import { UploadOutcome } from './UploadOutcome.tsx';
import { useFileDrop } from './useFileDrop.ts';
import './library.css';

/** With fewer models than this, all are in sight and a search box is clutter. */
const SEARCH_FROM = 7;

export function Library(): ReactElement {
  const { data: models, error, reload } = useLoaded<LibraryModel[]>('/models');
  const [search, setSearch] = useState('');
  const [dialog, setDialog] = useState<{ kind: 'details' | 'remove'; model: LibraryModel }>();
  const [result, setResult] = useState<UploadResult>();
  const uploading = useAction();
  const close = (): void => setDialog(undefined);

  /** Makes new models of the files, or else the next version of one. */
  function upload(files: Chosen[] | Promise<Chosen[]>, modelId?: string): void {
    close();
    setResult(undefined);
    uploading.run(async () => {
      const path = modelId ? `/models/${modelId}/versions` : '/models';
      const uploaded = await api<UploadResult>('POST', path, asUpload(await files));
      await reload();
      setSearch('');
      setResult(uploaded);
    });
  }
  const dragging = useFileDrop((transfer, modelId) => upload(droppedFiles(transfer), modelId));

  if (!models) return error ? <Failure error={error} onRetry={reload} /> : <Spinner />;
  const shown = models.filter(({ title }) => title.toLowerCase().includes(search.trim().toLowerCase()));
  return (
    <section className={classes('stack', dragging && 'dragging')} aria-label="Library">
      <header className="section-header">
        <div>
          <h2>Library</h2>
          <p className="muted">Launch an activity, and your students join it from any browser.</p>
        </div>
        <div className="row">
          {(search || models.length >= SEARCH_FROM) && (
            <input
              type="search"
              className="input library-search"
              aria-label="Search the library"
              placeholder="Search"
              value={search}
              onChange={(event) => setSearch(event.target.value)}
            />
          )}
          <UploadButton busy={uploading.busy} onFiles={upload}>
            Upload a model
          </UploadButton>
        </div>
      </header>
      <UploadOutcome
        error={uploading.error}
        result={result}
        onDismiss={() => {
          uploading.clear();
          setResult(undefined);
        }}
      />
      {search && shown.length === 0 && <p className="muted">No model has “{search}” in its title.</p>}
      <div className="card-grid">
        {shown.map((model) => (
          <ModelCard
            key={model.id}
            model={model}
            onMend={(files) => upload(files, model.id)}
            onDetails={() => setDialog({ kind: 'details', model })}
          />
        ))}
        <div className="drop-hint">
          <FolderUp size={28} />
          <strong>Drop your own model here</strong>
          <p>
            A .nlogo or .nlogox file with its side files, a folder, or a zip. Up to {UPLOAD_LIMITS.bytes / 2 ** 20} MB.
          </p>
        </div>
      </div>
      {dialog?.kind === 'details' && (
        <ModelDialog
          model={dialog.model}
          onMend={(files) => upload(files, dialog.model.id)}
          onRemove={() => setDialog({ ...dialog, kind: 'remove' })}
          onClose={close}
        />
      )}
      {dialog?.kind === 'remove' && (
        <Confirm
          title={`Remove ${dialog.model.title}?`}
          verb="Remove"
          onConfirm={() => api('DELETE', `/models/${dialog.model.id}`).then(reload)}
          onClose={close}
        >
          It leaves your library. Classes that were launched from it go on, and keep their records.
        </Confirm>
      )}
    </section>
  );
}
