import { StudentConnection } from '@hubbub/ui';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { readAddress, readSecret } from './address.ts';
import './client.css';

const { code, localName } = readAddress(location);
const connection = new StudentConnection({ code, remember: !localName });

function followSeatLink(): void {
  const seatCode = readSecret(location, 'seat');
  if (!seatCode) return;
  // It works once, so a reload must not try it again.
  history.replaceState(null, '', location.pathname);
  connection.joinWithSeatCode(seatCode);
}
followSeatLink();
addEventListener('hashchange', followSeatLink);

if (localName) {
  connection.join(localName, code, readSecret(location, 'password'));
  addEventListener('pagehide', () => connection.leave());
}

const root = document.getElementById('root');
if (root) createRoot(root).render(<App connection={connection} linkCode={code} />);
