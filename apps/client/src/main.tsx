import { StudentConnection } from '@hubbub/ui';
import { createRoot } from 'react-dom/client';
import { App } from './App.tsx';
import { readAddress } from './address.ts';
import './client.css';

const { code, localName } = readAddress(location);
const connection = new StudentConnection({ code, remember: !localName });

if (localName) {
  connection.join(localName);
  addEventListener('pagehide', () => connection.leave());
}

const root = document.getElementById('root');
if (root) createRoot(root).render(<App connection={connection} linkCode={code} />);
