import { z } from 'zod';
import { catalogFeatures, unknownFeature } from '../../catalog/features.js';
import { catalogSections, unknownSection } from '../../catalog/sections.js';
import { filledText, formatOne, mapping, seconds, text } from '../../support/schema.js';
import { ruleShape } from './forms/rule.js';
import { KINDS } from './kinds/all-kinds.js';

const section = z
  .string()
  .superRefine((id, context) => {
    if (!catalogSections().has(id)) context.addIssue(unknownSection(id));
  })
  .meta({ id: 'section', description: 'A synopsis section, as in S12/Cloning' });

const feature = z
  .string()
  .superRefine((id, context) => {
    if (!catalogFeatures().has(id)) context.addIssue(unknownFeature(id));
  })
  .meta({ id: 'feature', description: 'Type or Type.routine, as the Raku docs name them' });

/** Keys that a file sets for all of its cases, and that a case may set for itself. */
const inherited = {
  features: z.array(feature).optional(),
  setup: text.optional().describe('Raku code that runs anew before every case'),
  source: filledText
    .optional()
    .describe('Where the promise is made: Type/Str#routine index, roast/S32-str/index.t, S12/Cloning, or an address'),
  timeout: seconds.optional(),
  language: z.enum(['6.c', '6.d', '6.e']).optional(),
  basis: z
    .enum(['spec', 'observed'])
    .optional()
    .describe('spec: roast, the docs or a synopsis promises it. observed: Rakudo merely does it.'),
};

const id = z.string().regex(/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u, 'must be letters, digits and _ . - only');

export const caseShape = {
  name: filledText.describe('The rule that the case states'),
  id: id.optional().describe('The last part of the full id; by default a slug of the name'),
  section: section.optional(),
  ...inherited,
};

const headerShape = {
  format: formatOne.optional(),
  title: filledText.optional(),
  id: id.optional().describe("Stands for the file's name in the full ids of its cases"),
  section,
  fixtures: z.array(filledText).optional().describe('Raku files that run before the setup'),
  ...inherited,
};

/** A file with its cases left unread: each is then read by the schema of its own kind, for exact messages. */
export const headerSchema = mapping({ ...headerShape, cases: z.array(z.unknown()).min(1) });

export const caseSchemas = new Map(KINDS.map((kind) => [kind, mapping({ ...caseShape, ...ruleShape, ...kind.shape })]));

const PLACEHOLDER = String.raw`\{\{.+\}\}`;

/** The same schemas as JSON Schema, for editors. */
export function specJsonSchema(): object {
  const file = mapping({ ...headerShape, cases: z.array(z.union([...caseSchemas.values()])).min(1) });
  const names = new Map<unknown, string[]>([
    [section, [...catalogSections().keys()]],
    [feature, [...catalogFeatures().keys()]],
  ]);
  return z.toJSONSchema(file.meta({ title: 'Roastery spec file' }), {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
    override: ({ zodSchema, jsonSchema }) => {
      const known = names.get(zodSchema) ?? jsonSchema.enum;
      if (known) jsonSchema.anyOf = [{ enum: known }, { pattern: PLACEHOLDER }];
      else if (jsonSchema.pattern) jsonSchema.pattern += `|${PLACEHOLDER}`;
      delete jsonSchema.enum;
    },
  });
}
