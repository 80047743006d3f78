// The findings on disk, kept up to date as they come, so that an interrupted run loses none.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically, writing } from '../support/files.js';
import { assertOursToWrite, assertWritableFolder } from '../support/overwrite.js';
import { statOf } from '../support/paths.js';
import type { Exploration } from './explore.js';
import { type Discovery, FINDING_BEGINS, fileNameOf, specText } from './finding-spec.js';
import type { Topic } from './topics/topic.js';

export class FindingFolder {
  private readonly written = new Map<string, Discovery>();
  /** What earlier runs left is never removed. */
  private readonly earlier: ReadonlySet<string>;

  constructor(
    private readonly folder: string,
    private readonly topic: Topic,
  ) {
    assertWritableFolder(folder);
    const names = statOf(folder) ? writing(folder, () => readdirSync(folder)) : [];
    this.earlier = new Set(names.map((name) => join(folder, name)));
  }

  fileOf(finding: Discovery): string {
    return join(this.folder, fileNameOf(finding, this.topic));
  }

  /** Gives the findings that it had no file for. */
  update({ findings, origin }: Exploration): Discovery[] {
    const current = new Map(findings.map((each) => [this.fileOf(each), each]));
    const added = findings.filter((each) => !this.written.has(this.fileOf(each)));
    for (const [file, finding] of current) {
      if (this.written.get(file) === finding) continue;
      assertOursToWrite([[file, FINDING_BEGINS]]);
      writeAtomically(file, specText(finding, origin));
      this.written.set(file, finding);
    }
    for (const file of this.written.keys()) {
      if (current.has(file)) continue;
      if (!this.earlier.has(file)) writing(file, () => rmSync(file, { force: true }));
      this.written.delete(file);
    }
    return added;
  }
}
