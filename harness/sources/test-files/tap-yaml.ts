// Whether prove can read a YAML block. Its reader knows a small subset of YAML, and fails the file on anything else.

const QUOTED = String.raw`"[^"]*(?:(?<=\\)"[^"]*)*"`;
const WHOLLY_QUOTED = new RegExp(`^(?:${QUOTED}|'.*')$`, 's');
const ENTRY = new RegExp(String.raw`^(${QUOTED}|\S+)\s*:(.*)$`, 's');
const KEY = /^[\w'"]/;
const END = /^\.\.\.\s*$/;
const DEEPEST = 500;

/** The index of the line after the block that `lines[start]` opens, or nothing if prove cannot read the block. */
export function endOfYaml(lines: readonly string[], start: number): number | undefined {
  const block = new Block(lines, start);
  return block.isReadable() ? block.at + 1 : undefined;
}

/** Each method reads one construct, and says whether it was sound. */
class Block {
  private readonly margin: number;
  /** The current line, without its indentation. One that stands left of the margin reads as empty. */
  private text: string;
  private indent = 0;

  constructor(
    private readonly lines: readonly string[],
    public at: number,
  ) {
    const opening = lines[at] ?? '';
    this.margin = opening.indexOf('---');
    this.text = opening.slice(this.margin);
  }

  isReadable(): boolean {
    const inline = this.text.slice(3).trim();
    this.advance();
    return (inline ? this.scalar(inline) : this.collection(0)) && this.indent === 0 && END.test(this.text);
  }

  private advance(): void {
    const line = this.lines[++this.at] ?? '';
    const text = line.trimStart();
    const indent = line.length - text.length - this.margin;
    [this.text, this.indent] = indent < 0 ? ['', 0] : [text, indent];
  }

  private isPast(indent: number): boolean {
    return this.indent < indent || END.test(this.text);
  }

  private scalar(text: string): boolean {
    if (text !== '|' && text !== '>') return !/^['"]/.test(text) || WHOLLY_QUOTED.test(text);
    const { indent } = this;
    // prove never finds the end of such a text.
    if (indent === 0) return false;
    while (this.indent >= indent) this.advance();
    return true;
  }

  private collection(depth: number): boolean {
    if (depth > DEEPEST) return false;
    if (this.text.startsWith('-')) return this.list(this.indent, depth + 1);
    return KEY.test(this.text) && this.mapping(this.text, this.indent, depth + 1);
  }

  private list(indent: number, depth: number): boolean {
    while (!this.isPast(indent)) if (this.indent > indent || !this.item(indent, depth)) return false;
    return true;
  }

  private item(indent: number, depth: number): boolean {
    const { text } = this;
    const dash = /^(-\s+)\S+\s*:(?:\s|$)/.exec(text)?.[1];
    if (dash) return this.mapping(text.slice(dash.length), indent + dash.length, depth);
    this.advance();
    if (text === '-') return this.collection(depth);
    if (text.startsWith('-')) return !text.startsWith('---') && this.scalar(text.slice(1).trim());
    return KEY.test(text) && this.mapping(text, indent, depth);
  }

  private mapping(first: string, indent: number, depth: number): boolean {
    for (let line = first; ; line = this.text) {
      const [, key, rest = ''] = ENTRY.exec(line) ?? [];
      if (key === undefined || !this.scalar(key)) return false;
      this.advance();
      const value = rest.trim();
      const isNested = this.indent > indent || /^-\s*\S/.test(this.text);
      if (!(value ? this.scalar(value) : !isNested || this.collection(depth))) return false;
      if (this.isPast(indent)) return true;
    }
  }
}
