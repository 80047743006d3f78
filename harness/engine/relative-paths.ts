// Programs run in a scratch folder, so a path that the user gave from where they stand is made absolute.
import { resolve } from 'node:path';
import { statOf } from '../support/paths.js';

type Variables = Readonly<Record<string, string | undefined>>;

const LIBRARY_VARIABLES = ['RAKULIB', 'PERL6LIB'];

/** Raku's list of repositories, as in `lib,inst#vendor`. One that is not there may be meant from a test's own folder. */
function anchoredLibraries(list: string, folder: string): string {
  return list
    .split(',')
    .map((each) => {
      const [, kind = '', path = ''] = /^((?:file|inst)#(?:\w+[<([].*?[>)\]]#)*)?(.*)$/s.exec(each.trim()) ?? [];
      return path && statOf(resolve(folder, path))?.isDirectory() ? kind + resolve(folder, path) : each;
    })
    .join(',');
}

/** Anchors the libraries of `-I`, and each argument that names a file or, with a slash, a folder. */
export function anchoredArguments(args: readonly string[], folder: string): string[] {
  return args.map((arg, at) => {
    if (args[at - 1] === '-I') return anchoredLibraries(arg, folder);
    const [, flag, list] = /^(-I=?)(.+)$/s.exec(arg) ?? [];
    if (flag && list) return flag + anchoredLibraries(list, folder);
    const path = resolve(folder, arg);
    const stats = arg === '' || arg.startsWith('-') ? undefined : statOf(path);
    return stats && (stats.isFile() || arg.includes('/')) ? path : arg;
  });
}

export function anchoredVariables<Given extends Variables>(variables: Given, folder: string): Given {
  const anchored = LIBRARY_VARIABLES.flatMap((name) => {
    const list = variables[name];
    return list ? [[name, anchoredLibraries(list, folder)]] : [];
  });
  return { ...variables, ...Object.fromEntries(anchored) };
}
