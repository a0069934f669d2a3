import type { SessionDetails } from '@hubbub/protocol';
import { Badge, EmptyState, Logo, PlotView, type Screen, WorldView } from '@hubbub/ui';
import { Presentation } from 'lucide-react';
import { type ReactElement, useEffect, useSyncExternalStore } from 'react';
import { useJoinUrl } from '../class/address.ts';
import { JoinSteps } from '../class/JoinSteps.tsx';
import { QrCode } from '../class/QrCode.tsx';
import { useOnlooker } from '../useOnlooker.ts';
import '../class/join-card.css';
import './projector.css';

/** What the whole room may see: how to join, the view and the plots. It has no controls, and lists nobody. */
export function Projector({ details }: { details: SessionDetails }): ReactElement {
  const { title, code } = details;
  const { online, refusal, screen, outlook } = useOnlooker(code, 'projector');
  const [url] = useJoinUrl(details.joinUrls);

  useEffect(() => {
    document.title = `${title} · Projector · Hubbub`;
  }, [title]);

  if (outlook?.isOver || refusal?.reason === 'no-such-class' || refusal?.reason === 'put-away') {
    return (
      <main className="centered-page">
        <EmptyState icon={Presentation} title="The class is not running" />
      </main>
    );
  }
  return (
    <main className="projector">
      <aside>
        <header>
          <Logo markOnly />
          <h1>{title}</h1>
        </header>
        <QrCode url={url} />
        <div>
          <JoinSteps url={url} code={code} />
        </div>
        <div className="row">
          {outlook && <Badge tone="success">{outlook.joined} joined</Badge>}
          {outlook?.paused && <Badge tone="warning">Paused</Badge>}
          {outlook?.locked && <Badge tone="warning">Locked</Badge>}
          {!online && <Badge tone="warning">Connecting…</Badge>}
        </div>
      </aside>
      {screen && <Pictures screen={screen} />}
    </main>
  );
}

function Pictures({ screen }: { screen: Screen }): ReactElement {
  const hasView = useSyncExternalStore(screen.subscribe, () => screen.getSnapshot().hasView);
  const plots = [...screen.plots];
  return (
    <>
      <div className="projector-view">{hasView && <WorldView scene={screen.scene} subscribe={screen.onFrame} />}</div>
      {plots.length > 0 && (
        <div className="projector-plots" data-many={plots.length > 4}>
          {plots.map(([index, plot]) => (
            <div key={index}>
              <PlotView plot={plot} subscribe={screen.onFrame} />
            </div>
          ))}
        </div>
      )}
    </>
  );
}
