// npm run schema
import { specJsonSchema } from '../load/spec-schema.js';
import { writeAtomically } from '../support/files.js';
import { bundled } from '../support/paths.js';

writeAtomically(bundled('schema', 'spec.schema.json'), `${JSON.stringify(specJsonSchema(), null, 1)}\n`);
