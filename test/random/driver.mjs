// Runs scripts, one JSON string a line, on the built library, and answers each with the entries of its variable r.
import { createInterface } from 'node:readline';
import { createSession } from '../../dist/engine/index.js';

for await (const line of createInterface({ input: process.stdin })) {
  const session = createSession({ timeLimitMs: 3000, dialect: 'current' });
  const { text, error } = session.run(JSON.parse(line));
  console.log(JSON.stringify({ text, error: error?.message, rows: session.inspect('r')?.rows }));
}
