// An engine that takes no time, to show what the harness itself costs. It knows the answer to `writeMany`'s cases.
import type { Adapter } from '#harness/engine/adapter.js';
import { notePeakMemory } from './peak-memory.js';

let served = 0;

export default {
  name: 'instant',
  version: '0',
  run({ source }) {
    // This process is killed when the run ends, so it cannot wait for its exit.
    if (served++ % 250 === 0) notePeakMemory();
    const mark = /'(.*?)' ~ '(.*?)'/.exec(source)?.slice(1).join('');
    return { stdout: `${mark}c0.is|Str|42${mark}${mark}done|Str|${mark}` };
  },
} satisfies Adapter;
