import { findCommand } from '../engine/profile.js';
import { privateRakudo, setUpRakudo } from '../engine/setup.js';
import { EXIT, notice } from './output.js';

export function setupCommand(flags: { readonly force?: boolean }): number {
  const present = findCommand('raku');
  if (present && !flags.force) {
    console.log(`Rakudo is ready: ${present}`);
  } else {
    const unused = present && present !== privateRakudo() ? ` (${present} is on PATH, and comes first)` : '';
    console.log(`Rakudo is ready: ${setUpRakudo(notice)}${unused}`);
  }
  return EXIT.good;
}
