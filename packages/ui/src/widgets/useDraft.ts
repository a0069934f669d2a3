import { useEffect, useState } from 'react';

const PATIENCE_MS = 1500;

/** What the user chose, until the model agrees or has had time to disagree. This keeps a control from jumping back. */
export function useDraft<T>(value: T): [shown: T, choose: (value: T) => void] {
  const [draft, setDraft] = useState<{ value: T }>();
  if (draft && draft.value === value) setDraft(undefined);
  useEffect(() => {
    if (!draft) return undefined;
    const timer = setTimeout(() => setDraft(undefined), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [draft]);
  return [draft ? draft.value : value, (chosen) => setDraft({ value: chosen })];
}
