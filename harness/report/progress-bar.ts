import { COLUMNS, fitLine } from './columns.js';

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly failing: number;
  readonly elapsedMs: number;
}

const BAR = 20;
/** Before this, starting up would pass for the pace. */
const SETTLING_MS = 2000;

function timeText(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** One line that a terminal can write over. */
export function progressLine({ done, total, failing, elapsedMs }: Progress, engine: string, columns = COLUMNS): string {
  const filled = Math.floor((done * BAR) / total);
  const isTelling = done > 0 && done < total && elapsedMs >= SETTLING_MS;
  const parts = [
    `${done}/${total} cases`,
    ...(failing > 0 ? [`${failing} failing`] : []),
    ...(isTelling ? [`${timeText((elapsedMs * (total - done)) / done)} left`] : []),
  ];
  return fitLine(
    `[${'#'.repeat(filled).padEnd(BAR, '-')}] ${parts.join(', ')} on ${engine}`,
    Math.min(columns, COLUMNS) - 1,
  );
}
