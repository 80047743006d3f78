import { chromium } from 'playwright-core';
import { findCommand } from '../../dist/engine/profile.js';

/** Needs Chromium on PATH, or its path in CHROMIUM. */
export async function launch(t) {
  const executablePath = process.env.CHROMIUM ?? findCommand('chromium') ?? findCommand('chromium-browser');
  if (!executablePath) throw new Error('no chromium on PATH; install it, or set CHROMIUM');
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-background-networking', '--disable-quic'],
  });
  t.teardown(() => browser.close());
  return browser;
}
