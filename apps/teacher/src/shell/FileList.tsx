import type { FileEntry } from '@hubbub/protocol';
import { File } from 'lucide-react';
import type { ReactElement } from 'react';
import { formatSize } from './format.ts';

/** Files to download. Each one's address is `folder` and its path. */
export function FileList({ files, folder }: { files: readonly FileEntry[]; folder: string }): ReactElement {
  return (
    <ul className="file-list" aria-label="Files">
      {files.map(({ path, size }) => (
        <li key={path} className="file-entry">
          <File size={16} />
          <a className="file-name" href={`${folder}/${path.split('/').map(encodeURIComponent).join('/')}`} download>
            {path}
          </a>
          <span className="muted">{formatSize(size)}</span>
        </li>
      ))}
    </ul>
  );
}
