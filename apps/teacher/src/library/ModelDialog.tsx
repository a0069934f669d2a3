import type { LibraryModel } from '@hubbub/protocol';
import { Button, Dialog } from '@hubbub/ui';
import { Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { FileList } from '../shell/FileList.tsx';
import type { Chosen } from './files.ts';
import { describeVersion } from './ModelCard.tsx';
import { Problem } from './Problem.tsx';
import { UploadButton } from './UploadButton.tsx';

interface ModelDialogProps {
  readonly model: LibraryModel;
  readonly onMend: (files: Chosen[]) => void;
  readonly onRemove: () => void;
  readonly onClose: () => void;
}

export function ModelDialog({ model, onMend, onRemove, onClose }: ModelDialogProps): ReactElement {
  const actions = !model.builtIn && (
    <>
      <Button variant="danger" icon={Trash2} onClick={onRemove}>
        Remove
      </Button>
      <UploadButton onFiles={onMend}>Update files</UploadButton>
    </>
  );
  return (
    <div data-mends={model.builtIn ? undefined : model.id}>
      <Dialog title={model.title} onClose={onClose} actions={actions}>
        <p className="muted">{describeVersion(model)}</p>
        {model.summary && <p>{model.summary}</p>}
        {model.problems.map((problem) => (
          <Problem key={JSON.stringify(problem)} problem={problem} />
        ))}
        <FileList files={model.files} folder={`/api/models/${model.id}/files`} />
      </Dialog>
    </div>
  );
}
