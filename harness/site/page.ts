import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Combined } from '../coverage/combine.js';
import type { Coverage } from '../coverage/coverage-model.js';
import type { Measurement } from '../depth/measurement.js';
import { bundled } from '../support/paths.js';
import type { Backlog } from './backlog.js';
import { siteData } from './data.js';

/** Browsers hash an inline script after turning its line ends into LF. */
function asset(...path: string[]): { text: string; hash: string } {
  const text = readFileSync(bundled(...path), 'utf8').replace(/\r\n?/g, '\n');
  return { text, hash: `'sha256-${createHash('sha256').update(text).digest('base64')}'` };
}

/** The whole site as one file. Its policy allows only its own script and style, and no request at all. */
export function siteHtml(combined: Combined, coverage: Coverage, backlog: Backlog, measurement?: Measurement): string {
  const style = asset('harness', 'site', 'style.css');
  const script = asset('dist', 'site', 'client.bundle.js');
  const data = JSON.stringify(siteData(combined, coverage, backlog, measurement)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="roastery" content="format: 1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${style.hash}; script-src ${script.hash}">
<title>Raku coverage and conformance</title>
<style>${style.text}</style>
</head>
<body>
<noscript>This page needs JavaScript. The same figures are in coverage.json.</noscript>
<script type="application/json" id="data">${data}</script>
<script>${script.text}</script>
</body>
</html>
`;
}
