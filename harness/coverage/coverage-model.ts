// The stored form of the doc figures: coverage.json, format 1. docs/coverage.md defines them.
import { z } from 'zod';

const tally = z.number().int().nonnegative();

const engine = z.object({
  name: z.string(),
  version: z.string(),
  /** Each way in which its run of the specs was less than the suite. */
  partial: z.array(z.string()).default([]),
  /** Likewise for its run of test files. */
  roastPartial: z.array(z.string()).default([]),
  /** And for its run of doc examples. */
  examplesPartial: z.array(z.string()).optional(),
});

/** `percent` is of all the figure's cases, so a case that an engine did not run counts against it. */
const rate = z.object({ passed: tally, percent: tally, ran: tally.optional() });

const depth = z.object({ entered: tally, candidates: tally, percent: tally });

const figure = z.object({
  cases: tally,
  /** What was written, before rows and forms. Roastery 0.1 gives none, as each of its cases is a rule. */
  rules: tally.optional(),
  depth: depth.optional(),
  /** Why a routine has no depth, in a report that has a measurement. */
  unmeasured: z.string().optional(),
  engines: z.record(z.string(), rate),
  /** How many of its parts have cases: a type's routines, a routine page's types, or a section's testable sections. */
  parts: z
    .object({
      of: z.enum(['routines', 'types', 'sections']),
      total: tally,
      tested: tally,
      percent: tally,
      thin: tally.optional(),
    })
    .optional(),
  untestable: z.string().optional(),
  /** The badge's path without `.svg` or `.json`. */
  badge: z.string().optional(),
});

const figures = z.record(z.string(), figure);

/** `examples` counts those that are skipped too. `skipped` is how many no engine ran. */
const exampleFigure = z.object({ examples: tally, skipped: tally, engines: z.record(z.string(), rate) });
const exampleFigures = z.record(z.string(), exampleFigure);

const examples = z.object({
  overall: exampleFigure,
  /** Only those that have examples. A type's figure includes its routines'. */
  features: exampleFigures,
  pages: z.record(z.string(), exampleFigure.extend({ headings: exampleFigures })),
});

const stored = z.object({
  format: z.literal(1, 'must be 1; a higher format needs a later release of Roastery'),
  engines: z.record(z.string(), engine).default({}),
  features: figures,
  routines: figures.default({}),
  sections: figures.default({}),
  /** `sections`, `routines` and `language`: the whole language by each catalog. `depth` is not such a figure. */
  overall: z.object({ depth: depth.optional() }).catchall(figure).default({}),
  /** Absent when no doc example ran. */
  examples: examples.optional(),
  /** The engine on which depth was measured. */
  measuredOn: engine.pick({ name: true, version: true }).optional(),
});

/** In memory, `overall.depth` stands beside `overall`, which then holds figures only. */
export const coverageSchema = stored.transform(({ overall: { depth, ...rest }, ...others }) => ({
  ...others,
  overall: rest as z.output<typeof figures>,
  depth,
}));

export function coverageJson({ depth, ...coverage }: Coverage): string {
  return `${JSON.stringify({ ...coverage, overall: { ...coverage.overall, depth } })}\n`;
}

export type CoverageEngine = Readonly<z.output<typeof engine>>;
export type Rate = Readonly<z.output<typeof rate>>;
export type Figure = Readonly<z.output<typeof figure>>;
export type ExampleFigure = Readonly<z.output<typeof exampleFigure>>;
export type Coverage = Readonly<z.output<typeof coverageSchema>>;
