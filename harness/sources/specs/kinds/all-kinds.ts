import { dispatchKind } from './dispatch.js';
import { evalKind } from './eval.js';
import type { Kind } from './kind.js';
import { reblessKind } from './rebless.js';
import { roundtripKind } from './roundtrip.js';

export const KINDS: readonly Kind[] = [evalKind, roundtripKind, reblessKind, dispatchKind];
