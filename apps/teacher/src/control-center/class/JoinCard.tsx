import { Badge, Button, CopyButton, Dialog, Select } from '@hubbub/ui';
import { Maximize2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { QrCode } from './QrCode.tsx';

interface JoinCardProps {
  readonly code: string;
  readonly joinUrls: readonly string[];
  readonly joined: number;
  readonly locked: boolean;
}

const ADDRESS_KEY = 'hubbub.address.1';
const siteOf = (joinUrl: string): string => joinUrl.replace(/\/join\/[^/]*$/, '');
/** What a student has to type. Browsers try plain HTTP by themselves. */
const short = (url: string): string => url.replace(/^http:\/\//, '');

/** The address that works in this classroom will work next time too, so the browser keeps it if it may. */
function useSite(): [site: string | null, choose: (site: string) => void] {
  const [site, setSite] = useState(() => {
    try {
      return localStorage.getItem(ADDRESS_KEY);
    } catch {
      return null;
    }
  });
  function choose(chosen: string): void {
    setSite(chosen);
    try {
      localStorage.setItem(ADDRESS_KEY, chosen);
    } catch {
      // The choice then lasts as long as the page.
    }
  }
  return [site, choose];
}

export function JoinCard({ code, joinUrls, joined, locked }: JoinCardProps): ReactElement {
  const [site, chooseSite] = useSite();
  const [projecting, setProjecting] = useState(false);
  const url = joinUrls.find((candidate) => siteOf(candidate) === site) ?? joinUrls[0];

  return (
    <section className="join-card">
      <div className="join-card-code">
        <h2>Class code {locked && <Badge tone="warning">locked</Badge>}</h2>
        <strong className="class-code">{code}</strong>
        <Button size="small" variant="primary" icon={Maximize2} onClick={() => setProjecting(true)}>
          Show to class
        </Button>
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
              <p className="muted">Scan the square, or open</p>
              <strong>{short(siteOf(url))}</strong>
              <p className="muted">and type the code</p>
              <strong className="class-code">{code}</strong>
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
