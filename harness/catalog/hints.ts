// What an author most likely meant by a section or feature that the catalog lacks. A wrong hint is worse than none.
import { distance } from 'fastest-levenshtein';
import { shellWord } from '../support/text.js';

const MOST_HINTS = 4;

const fold = (text: string): string => text.trim().toLowerCase();
const letters = (text: string): string => [...text].sort().join('');

/** A slip is one edit for every four letters, or two letters swapped. */
function isSlipOf(typed: string, name: string): boolean {
  if (Math.abs(typed.length - name.length) > typed.length / 4 + 1) return false;
  const edits = distance(typed, name);
  return edits <= Math.floor((typed.length + 1) / 4) || (edits === 2 && letters(typed) === letters(name));
}

interface Name {
  readonly id: string;
  /** The synopsis, or the type. */
  readonly owner: string;
  /** The heading, or the routine; empty for the owner itself. */
  readonly part: string;
}

function split(id: string, separator: RegExp): Name {
  const [, owner = id, part = ''] = separator.exec(id) ?? [];
  return { id, owner: fold(owner), part: fold(part) };
}

/** The names that the first fruitful reading finds. */
function hint(names: readonly Name[], readings: readonly ((name: Name) => boolean)[], word: string): string {
  const found = readings.map((reading) => names.filter(reading)).find((each) => each.length > 0) ?? [];
  const search = `roastery find ${shellWord(word)}`;
  if (found.length === 0) return `; look for it with: ${search}`;
  const shown = found.slice(0, MOST_HINTS).map(({ id }) => `"${id}"`);
  return `; did you mean ${shown.join(' or ')}?${found.length > MOST_HINTS ? ` For more: ${search}` : ''}`;
}

export function sectionHint(typed: string, known: Iterable<string>): string {
  const names = [...known].map((id) => split(id, /^([^/]*)\/(.*)$/s));
  const { owner, part } = split(typed.slice(0, 300), /^(?:(S\d+(?:::\w+)?)\b[-\w]*)?[\s/:#]*(.*)$/is);
  const isHere = (name: Name): boolean => name.owner === owner || name.owner.startsWith(`${owner}::`);
  const holds = (name: Name): boolean => part.length > 2 && name.part.includes(part);
  const readings = [
    (name: Name) => isHere(name) && name.part === part,
    (name: Name) => part !== '' && name.part === part,
    (name: Name) => isHere(name) && isSlipOf(part, name.part),
    (name: Name) => isHere(name) && holds(name),
    (name: Name) => part !== '' && isSlipOf(part, name.part),
    holds,
  ];
  return hint(names, readings, part || typed);
}

export function featureHint(typed: string, known: Iterable<string>): string {
  const names = [...known].map((id) => split(id, /^([^.]*)\.(.*)$/s));
  const whole = fold(typed.slice(0, 300));
  const { owner, part } = split(whole, /^([\w:-]+?)(?:[.#/]|::(?=[\w-]+$))(.+?)(?:\(\))?$/s);
  const routine = part || whole;
  const isCalled = (name: Name): boolean =>
    name.part === routine || name.part === `^${routine}` || /:[<«](.*)[>»]$/.exec(name.part)?.[1] === routine;
  const readings = [
    (name: Name) => fold(name.id) === whole,
    (name: Name) => name.owner === owner && isCalled(name),
    (name: Name) => isSlipOf(owner, name.owner) && name.part === part,
    (name: Name) => name.owner === 'operators' && isCalled(name),
    isCalled,
    (name: Name) => name.owner === owner && isSlipOf(part, name.part),
    (name: Name) => name.part === '' && isSlipOf(whole, name.owner),
  ];
  return hint(names, readings, routine);
}
