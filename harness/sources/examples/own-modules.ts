// A module's own documentation may load that module, if the module's source passes the same check as an example.
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { ancestors } from '../../cases/ids.js';
import { readText } from '../../support/files.js';
import { statOf } from '../../support/paths.js';
import { modulesOf } from './safety.js';

export interface OwnModules {
  /** The folder of META6.json. */
  readonly top: string;
  readonly names: readonly string[];
  readonly code: string;
}

const metaSchema = z.object({ provides: z.record(z.string(), z.string()) });

/** Of the modules that the page's distribution provides, those that the code loads, directly or not. */
export function ownModulesOf(page: string, code: string): OwnModules | undefined {
  const wanted = new Set(modulesOf(code));
  const top = wanted.size > 0 && [...ancestors(page)].find((folder) => statOf(join(folder, 'META6.json')));
  if (!top) return undefined;
  const sources = new Map<string, string>();
  try {
    const provided = new Map(Object.entries(metaSchema.parse(JSON.parse(readText(join(top, 'META6.json')))).provides));
    for (const name of wanted) {
      const file = provided.get(name);
      if (file === undefined) continue;
      const source = readText(resolve(top, file));
      sources.set(name, source);
      for (const further of modulesOf(source)) wanted.add(further);
    }
  } catch {
    // Nothing is vetted, so the example is skipped for the module that it loads.
    return undefined;
  }
  return sources.size > 0 ? { top, names: [...sources.keys()], code: [...sources.values()].join('\n') } : undefined;
}
