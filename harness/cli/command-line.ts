// The commands and their flags. Each command's code is loaded only when it is the one asked for.
import { readFileSync } from 'node:fs';
import { Command, Option } from 'commander';
import { bundled } from '../support/paths.js';
import {
  DEFAULT_OUT,
  filled,
  folders,
  fudgeName,
  globTimeouts,
  isoTime,
  repeatable,
  seconds,
  shard,
  wholeNumber,
} from './arguments.js';
import type { ExploreFlags } from './explore-command.js';
import type { GateFlags } from './gating.js';
import type { MeasureFlags } from './measure-command.js';
import type { ReportFlags } from './report-command.js';
import type { RunFlags } from './run-once.js';

function withGateFlags(command: Command): Command {
  return command
    .option('--out <dir>', 'where to write the reports', filled, DEFAULT_OUT)
    .option('--baseline <file>', "the engine's known failures", filled)
    .addOption(
      new Option('--bundled-baseline', "the package's own baseline for the engine and version found").conflicts([
        'baseline',
        'updateBaseline',
      ]),
    )
    .option('--update-baseline', 'record this run in the baseline')
    .option('--strict', 'let observed cases fail the run')
    .option('--verbose', 'print every failure in full, and the whole matrix; implies --reporter pretty')
    .option('--slowest <n>', 'list the n slowest cases', wholeNumber(1))
    .addOption(
      new Option('--reporter <name>', 'what to print (default: pretty on a terminal, else tap)').choices([
        'tap',
        'pretty',
        'github',
      ]),
    );
}

export function program(finish: (status: number) => void): Command {
  const { version } = JSON.parse(readFileSync(bundled('package.json'), 'utf8')) as { version: string };
  const roastery = new Command('roastery')
    .description(
      'A spec-conformance harness for Raku. Exit status: 0 good, 1 the engine fell short, 2 the run cannot be trusted.',
    )
    .version(version)
    .exitOverride();

  withGateFlags(roastery.command('run'))
    .description('run specs, test files and doc examples on an engine')
    .argument('[paths...]', 'files, folders or globs (default: the bundled suite)')
    .option('--engine <name|file>', 'rakudo (the default), rakupp, a YAML profile or a JS adapter', filled)
    .addOption(new Option('--exec <command>', "any engine; the program's path is appended").conflicts('engine'))
    .option('--jobs <n>', 'cases to run at once (default: one per core)', wholeNumber(1))
    .option(
      '--timeout <seconds>',
      'time for a case with no timeout of its own (default: 10; for a test file, 120)',
      seconds,
    )
    .option('--timeout-for <glob=seconds>', 'the same, for the files or cases that a glob names', globTimeouts)
    .option('-I, --include <dir>', "add a folder to the engine's module search path", folders)
    .option('--isolate', 'a process for every case')
    .option('--section <section>', 'only cases in this synopsis or section', repeatable)
    .option('--feature <feature>', 'only cases tagged with this type or routine', repeatable)
    .option('--grep <text>', 'only cases whose name or id contains this', repeatable)
    .option('--case <id>', 'only the case with this id', repeatable)
    .option('--exclude <glob>', 'leave out the files or cases that a glob names', repeatable)
    .option('--failed', 'only what did not pass in the results now in --out')
    .addOption(
      new Option('--cause <key>', 'only one group of triage; its reports go to the folder rerun in --out')
        .argParser(filled)
        .conflicts('failed'),
    )
    .option('--from <results>', 'where --failed and --cause find the earlier results (default: --out)', filled)
    .option('--repeat <n>', 'run every case n times, and name those whose verdict varies', wholeNumber(1))
    .addOption(
      new Option('--watch', 'run again, failures first, when a spec or the engine changes').conflicts('updateBaseline'),
    )
    .addOption(
      new Option('--watch-also <path>', 'watch this file or folder too')
        .argParser(repeatable)
        .implies({ watch: true })
        .conflicts('updateBaseline'),
    )
    .option('--shard <i/n>', 'only the i-th of n even parts', shard)
    .option('--shuffle <seed>', 'start the cases in another order; reports keep suite order', wholeNumber(0))
    .option('--fudge <name>', "the engine's name in fudge directives, such as rakudo.moar", fudgeName)
    .option('--no-fudge', 'run test files without their fudge directives')
    .option('--stress', 'also run the files that spectest.data marks stress')
    .option('--quick', 'skip the files that spectest.data marks slow or long')
    .option('--all-files', 'also run the files that spectest.data leaves out, or marks for another backend')
    .action(async (paths: string[], flags: RunFlags) =>
      finish(await (await import('./run-command.js')).runCommand(paths, flags)),
    );

  roastery
    .command('setup')
    .description('fetch a private Rakudo, for a machine that has none')
    .option('--force', 'fetch it even if there is one')
    .action(async (flags: { force?: boolean }) => finish((await import('./setup-command.js')).setupCommand(flags)));

  roastery
    .command('lint')
    .description('check specs, baselines and smartlinks, without an engine')
    .argument('[paths...]', 'files, folders or globs (default: the bundled suite)')
    .option('--baseline <file>', 'also check this baseline', repeatable)
    .option('--isolated', 'list the cases that cannot share a warm worker, and why')
    .action(async (paths: string[], flags: { baseline?: string[] }) =>
      finish((await import('./lint-command.js')).lintCommand(paths, flags)),
    );

  roastery
    .command('find')
    .description('list the sections, features and cases that match all the words; exit with 1 if there are none')
    .argument('<words...>', 'in any order and case; put -- before a word that starts with -')
    .option('--in <path>', 'where to look for cases (default: the bundled suite)', repeatable)
    .option('--all', 'list every match, however many')
    .action(async (words: string[], flags: { in?: string[] }) =>
      finish((await import('./find-command.js')).findCommand(words, flags)),
    );

  roastery
    .command('repro')
    .description('print a case as a standalone Raku program')
    .argument('<id>', "the case's id")
    .argument('[paths...]', 'where to look for it (default: the bundled suite)')
    .action(async (id: string, paths: string[]) =>
      finish((await import('./repro-command.js')).reproCommand(id, paths)),
    );

  roastery
    .command('triage')
    .description('group the failures of a run by cause, largest first')
    .argument('[results]', 'a results.json, or its folder', DEFAULT_OUT)
    .option('--all', 'show every cause, not only the ten largest')
    .option('--json', 'print every cause, with the ids of its cases')
    .action(async (path: string, flags: { json?: boolean; all?: boolean }) =>
      finish((await import('./triage-command.js')).triageCommand(path, flags)),
    );

  withGateFlags(roastery.command('merge'))
    .description("join a run's shards, and gate the whole")
    .argument('<results...>', "each shard's results.json, or its folder")
    .action(async (files: string[], flags: GateFlags) =>
      finish((await import('./merge-command.js')).mergeCommand(files, flags)),
    );

  roastery
    .command('compare')
    .description('list regressions and gains between two runs, in Markdown')
    .argument('<old>', 'a results.json, or its folder')
    .argument('<new>', 'another')
    .option('--strict', 'let observed cases count as regressions')
    .option('--all', 'list every change, however many')
    .action(async (old: string, current: string, flags: { strict?: boolean }) =>
      finish((await import('./compare-command.js')).compareCommand(old, current, flags)),
    );

  roastery
    .command('explore')
    .description('generate programs, and write a small spec for each way in which two engines differ on them')
    .argument('<topic>', 'dispatch, construction or binding')
    .option(
      '--engine <name|file>',
      'the reference: rakudo (the default), rakupp, a YAML profile or a JS adapter',
      filled,
    )
    .addOption(new Option('--exec <command>', 'the reference, as a command').conflicts('engine'))
    .option('--against <name|file>', 'the engine to compare with it', filled)
    .addOption(new Option('--against-exec <command>', 'that engine, as a command').conflicts('against'))
    .option('--seed <n>', 'decides the programs', wholeNumber(0), 1)
    .option('--count <n>', 'how many programs', wholeNumber(1), 200)
    .option('--out <dir>', 'where to write the findings', filled, 'findings')
    .option('--jobs <n>', 'programs to run at once (default: one per core)', wholeNumber(1))
    .option('--timeout <seconds>', 'time for one program (default: 10)', seconds)
    .action(async (topic: string, flags: ExploreFlags) =>
      finish(await (await import('./explore-command.js')).exploreCommand(topic, flags)),
    );

  roastery
    .command('measure')
    .description('record which candidates of the documented routines the cases enter, and list what is untested')
    .argument('[paths...]', 'files, folders or globs (default: the bundled suite)')
    .option('--out <dir>', 'where to write depth.json; what is there and unchanged is kept', filled, 'reports')
    .option('--engine <name|file>', 'a Rakudo on MoarVM: rakudo (the default) or a YAML profile', filled)
    .addOption(new Option('--exec <command>', 'the command that starts it').conflicts('engine'))
    .option('--jobs <n>', 'cases to run at once (default: one per core)', wholeNumber(1))
    .option('--feature <feature>', 'only cases tagged with this type or routine', repeatable)
    .option('--force', 'measure unchanged files too')
    .option('--check', 'run nothing, and exit with 1 if depth.json is stale or does not bear out a tag')
    .action(async (paths: string[], flags: MeasureFlags) =>
      finish(await (await import('./measure-command.js')).measureCommand(paths, flags)),
    );

  roastery
    .command('report')
    .description('write the coverage site, coverage.json and badges')
    .argument('<results...>', "one or several engines' results.json, or their folders")
    .option('--out <dir>', 'where to write', filled, 'reports')
    .option(
      '--depth <file>',
      'the depth.json that measure wrote (default: the bundled one, for the bundled suite)',
      filled,
    )
    .option('--history <file>', 'add these runs to the file, and draw the trend', filled)
    .option('--label <text>', 'what the history calls these runs, such as a commit', filled)
    .option('--date <time>', 'when the history says that they took place (default: now)', isoTime)
    .action(async (files: string[], flags: ReportFlags) =>
      finish((await import('./report-command.js')).reportCommand(files, flags)),
    );

  roastery
    .command('annotate')
    .description('bring the figures in Markdown, HTML and RakuDoc pages up to date')
    .argument('<pages...>', 'files, folders or globs')
    .requiredOption('--coverage <file>', 'the coverage.json that report wrote')
    .option(
      '--site <url>',
      "where the markers on the doc site's pages link to (default: the site beside --coverage)",
      filled,
    )
    .option('--check', 'change nothing, and exit with 1 if a page is stale')
    .action(async (pages: string[], flags: { coverage: string }) =>
      finish((await import('./annotate-command.js')).annotateCommand(pages, flags)),
    );

  return roastery;
}
