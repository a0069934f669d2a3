import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CODE = `
undirected-link-breed [ bonds bond ]
globals [ rounds ]
to startup hubnet-reset end
to go
  every 0.1 [ set rounds rounds + 1 ]
  while [ hubnet-message-waiting? ] [
    hubnet-fetch-message
    if hubnet-enter-message? [ crt 1 ]
    if not hubnet-enter-message? and not hubnet-exit-message? [ hubnet-send hubnet-message-source "Your vote" hubnet-message ]
  ]
end
to-report depth [ n ]
  if n = 0 [ report 0 ]
  report 1 + depth (n - 1)
end
to fail
  print "so far" ask turtle 0 [ fd first [] ]
end`;

const BOX = 'x="0" y="0" width="100" height="40"';

/** Writes a small activity into a new temporary folder, which the caller removes. */
export function writeVoteModel() {
  const folder = mkdtempSync(join(tmpdir(), 'hubbub-controlling-'));
  const path = join(folder, 'Vote.nlogox');
  writeFileSync(
    path,
    `<?xml version="1.0" encoding="utf-8"?>
<model version="NetLogo 7.0.0">
  <code><![CDATA[${CODE}]]></code>
  <widgets>
    <button ${BOX} kind="Observer" forever="true" display="Count">crt 1 if count turtles = 3 [ stop ]</button>
    <button ${BOX} kind="Observer" forever="false">fly</button>
  </widgets>
  <hubNetClient><monitor ${BOX} display="Your vote" precision="3" fontSize="11"></monitor></hubNetClient>
</model>`,
  );
  return { folder, path };
}
