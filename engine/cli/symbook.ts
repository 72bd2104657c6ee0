#!/usr/bin/env node
import { main } from './main.ts';

// The reader of our output has gone, as in `symbook script.m | head`.
process.stdout.on('error', () => process.exit());

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
