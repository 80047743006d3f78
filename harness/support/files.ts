import { isUtf8 } from 'node:buffer';
import { mkdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { causeOf, fileError, RoasteryError } from './errors.js';
import { LIMITS, MIB } from './limits.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

export function readBytes(file: string, limit: number = LIMITS.fileBytes): Buffer {
  let cause: string;
  try {
    const stats = statSync(file);
    if (stats.isFile() && stats.size <= limit) return readFileSync(file);
    cause = stats.isFile() ? `it is larger than the limit of ${limit / MIB} MiB; split it` : 'it is not a file';
  } catch (error) {
    cause = causeOf(error);
  }
  throw fileError(file, `cannot read: ${cause}`);
}

/** By byte-order mark, or else by the zero byte that a leading ASCII character has in UTF-16. */
export function encodingOf(bytes: Buffer): Encoding {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The exact characters of a file, byte-order mark and line ends included. */
export function decode(file: string, bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  let text: string;
  if (encoding === 'utf-8') {
    if (!isUtf8(bytes)) {
      const line = bytes
        .toString('latin1')
        .split('\n')
        .findIndex((each) => !isUtf8(Buffer.from(each, 'latin1')));
      const cause = 'not valid UTF-8, probably a legacy code page such as Windows-1252; save the file as UTF-8';
      throw fileError(file, cause, line + 1);
    }
    text = bytes.toString('utf8');
  } else {
    if (bytes.length % 2 === 1) throw fileError(file, 'UTF-16 text that is cut short; save the file as UTF-8');
    text = (encoding === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes).toString('utf16le');
  }
  const bad = text.search(/[\0\p{Cs}]/u);
  if (bad < 0) return text;
  throw fileError(file, 'binary data or an unknown encoding; save the file as UTF-8', lineAt(text, bad));
}

export function encode(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  const bytes = Buffer.from(text, 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** A file as people save it, read as if it were clean UTF-8 with LF line ends. */
export function readText(file: string, limit?: number): string {
  return decode(file, readBytes(file, limit))
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n');
}

/** Runs a change to the disk, turning a system error into a message that names the path. */
export function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new RoasteryError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

/** A reader sees the old file or the new one, never a part. */
export function writeAtomically(file: string, content: string | Buffer): void {
  writing(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    writeFileAtomic.sync(file, content);
  });
}
