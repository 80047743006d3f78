export type { Adapter, Ending, Execution, Program } from './engine/adapter.js';
export type { EngineChoice } from './engine/engine.js';
export { type Baseline, readBaseline } from './gate/baseline.js';
export { passesGate } from './gate/standing.js';
export type { Case, Suite } from './load/case.js';
export { type LoadOptions, load } from './load/suite.js';
export type { CaseResult, Finding, Results, Status } from './results/model.js';
export { type RunOptions, run } from './run/run.js';
export { EngineError, InputError, type Problem, RoasteryError } from './support/errors.js';
