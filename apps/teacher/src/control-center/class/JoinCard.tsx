import type { SessionDetails, SessionStatus } from '@hubbub/protocol';
import { Badge, Button, CopyButton, Dialog, LinkButton, Select } from '@hubbub/ui';
import { Presentation } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { siteOf } from './address.ts';
import { JoinSteps } from './JoinSteps.tsx';
import { QrCode } from './QrCode.tsx';

interface JoinCardProps {
  readonly details: SessionDetails;
  /** The one of the class's links that the teacher has chosen. */
  readonly url: string;
  readonly chooseSite: (site: string) => void;
  readonly status: SessionStatus;
}

export function JoinCard({ details, url, chooseSite, status }: JoinCardProps): ReactElement {
  const { code, joinUrls } = details;
  const { locked } = status.settings;
  const joined = status.roster.length;
  const [projecting, setProjecting] = useState(false);

  return (
    <section className="join-card">
      <div className="join-card-code">
        <h2>
          Class code {locked && <Badge tone="warning">locked</Badge>}
          {!locked && status.hasPassword && <Badge>password</Badge>}
        </h2>
        <strong className="class-code">{code}</strong>
        <div className="row">
          <Button size="small" variant="primary" onClick={() => setProjecting(true)}>
            Show to class
          </Button>
          <LinkButton
            size="small"
            className="icon-only"
            icon={Presentation}
            aria-label="Projector"
            title="Projector: the code, view and plots, in a new window"
            href={`/teach/sessions/${details.id}/projector`}
            target="_blank"
          />
        </div>
      </div>
      <QrCode url={url} />
      <div className="join-card-link">
        <a href={url} target="_blank" rel="noreferrer">
          {url}
        </a>
        <CopyButton label="Copy the link" text={url} />
      </div>
      {projecting && (
        <Dialog wide title="Join the class" onClose={() => setProjecting(false)}>
          <div className="projection">
            <QrCode url={url} />
            <div>
              <JoinSteps url={url} code={code} />
              <Badge tone={locked ? 'warning' : 'success'}>{locked ? 'The class is locked' : `${joined} joined`}</Badge>
            </div>
          </div>
          {joinUrls.length > 1 && (
            <Select
              label="Students cannot connect? Try another of this server's addresses"
              value={siteOf(url)}
              onChange={(event) => chooseSite(event.target.value)}
            >
              {joinUrls.map(siteOf).map((candidate) => (
                <option key={candidate}>{candidate}</option>
              ))}
            </Select>
          )}
        </Dialog>
      )}
    </section>
  );
}
