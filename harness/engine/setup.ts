import { homedir } from 'node:os';
import { join } from 'node:path';
export function privateRakudo(): string {
  return join(homedir(), 'raku');
}
