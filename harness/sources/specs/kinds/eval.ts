import { checkMistakes, checkShape, checksClaim, soleRecord } from './check.js';
import { defineKind } from './kind.js';

export const evalKind = defineKind({
  key: 'eval',
  shape: checkShape,
  mistakes: checkMistakes,
  claim: (check) => ({ ...checksClaim([check], false), sole: soleRecord(check) }),
});
