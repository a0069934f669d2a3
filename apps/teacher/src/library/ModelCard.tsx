import { type LibraryModel, needsMending, type SessionDetails } from '@hubbub/protocol';
import { Button, Card, IconButton, Notice } from '@hubbub/ui';
import { Ellipsis, Play } from 'lucide-react';
import type { ReactElement } from 'react';
import { useLocation } from 'wouter';
import { api, useAction } from '../shell/api.ts';
import { formatMoment } from '../shell/format.ts';
import { Monogram } from '../shell/Monogram.tsx';
import type { Chosen } from './files.ts';
import { Problem } from './Problem.tsx';
import { UploadButton } from './UploadButton.tsx';

interface ModelCardProps {
  readonly model: LibraryModel;
  readonly onMend: (files: Chosen[]) => void;
  readonly onDetails: () => void;
}

export function describeVersion({ builtIn, version, updatedAt }: LibraryModel): string {
  if (builtIn) return 'Comes with Hubbub';
  return `${version > 1 ? `Version ${version}, uploaded` : 'Uploaded'} ${formatMoment(updatedAt)}`;
}

export function ModelCard({ model, onMend, onDetails }: ModelCardProps): ReactElement {
  const [, navigate] = useLocation();
  const launching = useAction();
  const { problems, missingFiles } = model;

  async function launch(): Promise<void> {
    const session = await api<SessionDetails>('POST', '/sessions', { modelId: model.id });
    navigate(`/sessions/${session.id}`);
  }

  return (
    <Card className="model-card" aria-label={model.title} data-mends={needsMending(model) ? model.id : undefined}>
      <div className="named">
        <Monogram name={model.title} />
        <div>
          <h3>{model.title}</h3>
          <p className="muted">{describeVersion(model)}</p>
        </div>
        <IconButton label={`Details of ${model.title}`} icon={Ellipsis} onClick={onDetails} />
      </div>
      {problems.length > 0 ? (
        <Problem problem={problems[0]} />
      ) : (
        <>
          {model.summary && <p className="muted model-summary">{model.summary}</p>}
          {missingFiles.length > 0 && (
            <Notice tone="warning">Its code reads files that it came without: {missingFiles.join(', ')}</Notice>
          )}
          {!model.isActivity && <Notice>It has no interface for students, so only you can use it.</Notice>}
        </>
      )}
      {launching.error && <Notice tone="error">{launching.error}</Notice>}
      <div className="row model-actions">
        {problems.length === 0 && (
          <Button variant="primary" icon={Play} busy={launching.busy} onClick={() => launching.run(launch)}>
            Launch
          </Button>
        )}
        {needsMending(model) && (
          <UploadButton onFiles={onMend}>{missingFiles.length > 0 ? 'Add files' : 'Upload a new version'}</UploadButton>
        )}
      </div>
    </Card>
  );
}
