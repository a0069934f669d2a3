import { MousePointerClick, QrCode, Users } from 'lucide-react';
import type { ReactElement } from 'react';
import './classes.css';

const STEPS = [
  { icon: MousePointerClick, title: 'Launch an activity', text: 'Try one below, or upload a HubNet model as it is.' },
  { icon: QrCode, title: 'Show the code', text: 'Students open the link on any device, and type a name.' },
  { icon: Users, title: 'Play together', text: 'You run the model, and what everyone does is recorded.' },
];

/** For a teacher who has not launched anything yet. */
export function FirstClass(): ReactElement {
  return (
    <section className="first-class stack">
      <h2>Your first class, in three steps</h2>
      <ol>
        {STEPS.map(({ icon: Icon, title, text }) => (
          <li key={title}>
            <Icon size={22} />
            <div>
              <strong>{title}</strong>
              <p>{text}</p>
            </div>
          </li>
        ))}
      </ol>
    </section>
  );
}
