// npm run schema
import { specJsonSchema } from '#harness/sources/specs/spec-schema.js';
import { writeAtomically } from '#harness/support/files.js';
import { bundled } from '#harness/support/paths.js';

writeAtomically(bundled('schema', 'spec.schema.json'), `${JSON.stringify(specJsonSchema(), null, 1)}\n`);
