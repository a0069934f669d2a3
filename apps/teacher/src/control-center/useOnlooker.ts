import { OnlookerConnection, type OnlookerState } from '@hubbub/ui';
import { useEffect, useState } from 'react';

/** The projector's screen, or a seat's, for as long as the component is mounted. */
export function useOnlooker(code: string, watch: 'projector' | number): OnlookerState {
  const [state, setState] = useState<OnlookerState>({ online: false, refusal: null, screen: null, outlook: null });
  useEffect(() => {
    const connection = new OnlookerConnection({ code, watch });
    const unsubscribe = connection.subscribe(() => setState(connection.getSnapshot()));
    return () => {
      unsubscribe();
      connection.close();
    };
  }, [code, watch]);
  return state;
}
