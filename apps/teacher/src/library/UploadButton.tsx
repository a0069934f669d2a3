import { Button, type ButtonProps } from '@hubbub/ui';
import { Upload } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import type { Chosen } from './files.ts';

/** Opens the file picker. Any ending may be picked, since side files have all sorts. */
export function UploadButton({
  onFiles,
  ...button
}: ButtonProps & { onFiles: (files: Chosen[]) => void }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon={Upload} onClick={() => input.current?.click()} {...button} />
      <input
        ref={input}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Emptied, so that picking the same file again after mending it is a change too.
          target.value = '';
          if (files.length > 0) onFiles(files.map((file) => [file.name, file]));
        }}
      />
    </>
  );
}
