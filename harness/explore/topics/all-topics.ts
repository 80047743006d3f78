import { binding } from './binding-topic.js';
import { construction } from './construction-topic.js';
import { dispatch } from './dispatch-topic.js';
import type { Topic } from './topic.js';

export const TOPICS: readonly Topic[] = [dispatch, construction, binding];
