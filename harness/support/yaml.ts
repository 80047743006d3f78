import type { CST, YAMLMap } from 'yaml';
import { Composer, type Document, isAlias, isMap, isScalar, isSeq, Lexer, LineCounter, type Node, Parser } from 'yaml';
import { refuseConflictMarkers } from './conflicts.js';
import { InputError, type Place, type Problem } from './errors.js';
import { readText } from './files.js';
import { LIMITS } from './limits.js';
import { misreadScalar, QUOTE_IT, syntaxAdvice } from './yaml-advice.js';

export type Path = readonly PropertyKey[];

/** A YAML file as plain data in which every scalar is the text as typed, and an empty value is null. */
export interface YamlFile {
  readonly data: unknown;
  readonly document: Document;
  /** Mistakes that still left the file readable, such as a duplicate key. */
  readonly problems: readonly Problem[];
  /** Where the value at `path` (or its key) stands, or else the nearest thing that holds it. */
  locate(path: Path, part?: 'key' | 'value'): Place;
  /** The first character of the value at `path` as typed, which shows its style: a quote, `|`, `>`. */
  opening(path: Path): string;
}

type Offsets = Map<string, readonly [key: number, value: number]>;
const offsetsOf = new WeakMap<object, Offsets>();

/** A mapping's entries in the file's order, which an object loses for keys such as `2` and `1`. */
export function entriesInOrder(mapping: object): [string, unknown][] {
  const keys = offsetsOf.get(mapping)?.keys() ?? Object.keys(mapping);
  return [...keys].map((key) => [key, Reflect.get(mapping, key)]);
}

/** A mapping that keeps the order of these entries. */
export function mappingOf(entries: readonly (readonly [string, unknown])[]): Record<string, unknown> {
  const mapping = Object.fromEntries(entries);
  if (entries.some(([key]) => /^\d+$/.test(key)))
    offsetsOf.set(mapping, new Map(entries.map(([key]) => [key, [0, 0]])));
  return mapping;
}

/** The part of a file at `path`, as a file of its own. `data` stands in for what is written there. */
export function partOf(file: YamlFile, path: Path, data: unknown): YamlFile {
  return {
    ...file,
    data,
    locate: (below, part) => file.locate([...path, ...below], part),
    opening: (below) => file.opening([...path, ...below]),
  };
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function readYaml(file: string): YamlFile {
  const source = new Source(file, readText(file));
  refuseConflictMarkers(file, source.text);
  const document = parseOneDocument(source);
  const reader = new Reader(source);
  const data = reader.read(document.contents);
  reader.reportUnusedAnchors();
  const offsetOf = locator(data, document.contents?.range[0] ?? 0);
  return {
    data,
    document,
    problems: source.problems,
    locate: (path, part) => source.place(offsetOf(path, part)),
    opening: (path) => source.text.charAt(offsetOf(path)),
  };
}

function locator(data: unknown, start: number): (path: Path, part?: 'key' | 'value') => number {
  return (path, part = 'value') => {
    let value = data;
    let offset = start;
    for (const [depth, step] of path.entries()) {
      const found = typeof value === 'object' && value !== null && offsetsOf.get(value)?.get(String(step));
      if (!found) break;
      offset = found[part === 'key' && depth === path.length - 1 ? 0 : 1];
      value = Reflect.get(value as object, step);
    }
    return offset;
  };
}

class Source {
  readonly lines = new LineCounter();
  readonly problems: Problem[] = [];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {}

  place(offset: number): Place {
    const { line, col } = this.lines.linePos(offset);
    return { file: this.file, line: Math.max(line, 1), column: col };
  }

  report(offset: number, message: string): void {
    this.problems.push({ ...this.place(offset), message });
  }

  refuse(offset: number, message: string): never {
    this.report(offset, message);
    throw new InputError(this.problems);
  }
}

/** Parses token by token, so that deep nesting is refused before anything recurses into it. */
function* tokens(source: Source): Generator<CST.Token> {
  const parser = new Parser(source.lines.addNewLine);
  source.lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.nesting + 2) source.refuse(parser.offset, TOO_DEEP);
  }
  yield* parser.end();
}

const TOO_DEEP = `nested more than the limit of ${LIMITS.nesting} levels deep`;
const MOST_SYNTAX_ERRORS = 50;

function parseOneDocument(source: Source): Document.Parsed {
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, merge: false });
  const all = [...composer.compose(tokens(source), true, source.text.length)];
  const reported = new Set<number>();
  for (const error of all.flatMap((document) => document.errors)) {
    const { line } = source.place(error.pos[0]);
    if (reported.has(line) || reported.size >= MOST_SYNTAX_ERRORS) continue;
    reported.add(line);
    const start = source.lines.lineStarts[line - 1] ?? 0;
    source.report(error.pos[0], syntaxAdvice(error, source.text.slice(start, source.lines.lineStarts[line])));
  }
  if (reported.size > 0) throw new InputError(source.problems);
  const [first, second] = all.filter(({ contents }) => contents && !(isScalar(contents) && contents.value === ''));
  if (second) source.refuse(second.range[0], 'a second YAML document; keep one document to a file');
  return first ?? source.refuse(0, 'the file is empty');
}

interface Anchored {
  readonly value: unknown;
  readonly values: number;
  readonly characters: number;
  readonly depth: number;
}

/** Turns nodes into plain data. An alias shares its anchor's data, and is charged for its expanded size. */
class Reader {
  private readonly anchors = new Map<string, Anchored>();
  private readonly unusedAnchors = new Map<string, number>();
  private readonly total = { values: 0, characters: 0 };
  private readonly expanded = { values: 0, characters: 0 };
  private deepest = 0;

  constructor(private readonly source: Source) {}

  read(node: unknown, depth = 0): unknown {
    if (isAlias(node)) return this.expand(node.source, startOf(node), depth);
    if (!isScalar(node) && !isMap(node) && !isSeq(node)) return null;
    if (node.tag !== undefined && node.tag !== 'tag:yaml.org,2002:str') {
      this.source.report(startOf(node), `YAML reads a leading ! as a tag and drops it; ${QUOTE_IT}`);
    }
    const before = { ...this.total, deepest: this.deepest };
    this.deepest = depth;
    const value = this.convert(node, depth);
    if (node.anchor) {
      const { values, characters } = this.total;
      const size = { values: values - before.values, characters: characters - before.characters };
      this.anchors.set(node.anchor, { value, ...size, depth: this.deepest - depth });
      if (isScalar(node) && node.type === 'PLAIN') this.unusedAnchors.set(node.anchor, startOf(node));
    }
    this.deepest = Math.max(this.deepest, before.deepest);
    return value;
  }

  reportUnusedAnchors(): void {
    for (const [name, offset] of this.unusedAnchors) {
      this.source.report(offset, `YAML reads &${name} as an anchor, which no alias uses, and drops it; ${QUOTE_IT}`);
    }
  }

  private convert(node: Node, depth: number): unknown {
    this.total.values++;
    if (isMap(node)) return this.mapping(node, depth);
    if (isSeq(node)) {
      const items = node.items.map((item) => this.read(item, depth + 1));
      offsetsOf.set(items, new Map(node.items.map((item, index) => [String(index), [startOf(item), startOf(item)]])));
      return items;
    }
    const text = isScalar(node) ? String(node.value ?? '') : '';
    this.total.characters += text.length;
    if (!isScalar(node) || node.type !== 'PLAIN') return text;
    const end = node.range?.[1] ?? 0;
    const advice = misreadScalar(text, this.source.text.slice(end, end + 80));
    if (advice) this.source.report(startOf(node), advice);
    return text === '' ? null : text;
  }

  private expand(name: string, offset: number, depth: number): unknown {
    const anchored = this.anchors.get(name);
    if (!anchored) {
      this.source.report(offset, `YAML reads *${name} as an alias, and no anchor &${name} ends before it; ${QUOTE_IT}`);
      return `*${name}`;
    }
    this.unusedAnchors.delete(name);
    for (const tally of [this.total, this.expanded]) {
      tally.values += anchored.values;
      tally.characters += anchored.characters;
    }
    if (this.expanded.values > LIMITS.aliasValues || this.expanded.characters > LIMITS.aliasCharacters) {
      const limit = `${LIMITS.aliasValues} values or ${LIMITS.aliasCharacters} characters`;
      this.source.refuse(offset, `aliases expand to more than the limit of ${limit}`);
    }
    this.deepest = Math.max(this.deepest, depth + anchored.depth);
    if (this.deepest > LIMITS.nesting) this.source.refuse(offset, TOO_DEEP);
    return anchored.value;
  }

  private mapping(node: YAMLMap, depth: number): object {
    const entries = new Map<string, unknown>();
    const offsets: Offsets = new Map();
    const written = new Map<string, number>();
    for (const pair of node.items) {
      const at = startOf(pair.key);
      const name = this.read(pair.key, depth + 1);
      const key = typeof name === 'string' ? name : JSON.stringify(name).slice(0, 80);
      const value = this.read(pair.value, depth + 1);
      const earlier = written.get(key);
      written.set(key, at);
      if (earlier !== undefined) {
        const { line } = this.source.place(earlier);
        this.source.report(at, `duplicate key "${key}", first on line ${line}; remove or rename one of them`);
      } else if (key === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') {
        for (const merged of [value].flat()) this.merge(merged, at, entries, offsets);
      } else {
        entries.set(key, value);
        offsets.set(key, [at, value === null ? at : startOf(pair.value)]);
      }
    }
    const mapping = Object.fromEntries(entries);
    offsetsOf.set(mapping, offsets);
    return mapping;
  }

  private merge(merged: unknown, at: number, entries: Map<string, unknown>, offsets: Offsets): void {
    if (!isMapping(merged)) {
      this.source.report(at, 'a merge key (<<) needs a mapping, or a list of mappings');
      return;
    }
    for (const [key, where] of offsetsOf.get(merged) ?? []) {
      if (entries.has(key)) continue;
      entries.set(key, merged[key]);
      offsets.set(key, where);
    }
  }
}

function startOf(node: unknown): number {
  return (node as Node | null)?.range?.[0] ?? 0;
}
