// Drives a headless Chromium through its DevTools pipe.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export async function openChromium(width, height) {
  const profile = mkdtempSync(join(tmpdir(), 'espalier-'));
  const flags = ['--headless', '--disable-gpu', '--no-first-run', '--disable-background-networking'];
  flags.push('--disable-component-update', '--remote-debugging-pipe', `--user-data-dir=${profile}`);
  if (process.getuid() === 0) flags.push('--no-sandbox');
  const browser = spawn('chromium', flags, { stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'] });
  const waiting = new Map();
  let [count, unread, sessionId] = [0, '', undefined];
  browser.stdio[4].setEncoding('utf8').on('data', (data) => {
    const messages = (unread + data).split('\0');
    unread = messages.pop();
    for (const { id, result, error, method, params } of messages.map((message) => JSON.parse(message))) {
      if (method === 'Runtime.exceptionThrown') console.error(params.exceptionDetails.exception?.description);
      if (method === 'Log.entryAdded') console.error(params.entry.text);
      waiting.get(id)?.(error ? Promise.reject(new Error(error.message)) : result);
    }
  });
  const send = (method, params = {}) =>
    new Promise((answer) => {
      waiting.set(++count, answer);
      browser.stdio[3].write(JSON.stringify({ id: count, sessionId, method, params }) + '\0');
    });
  const { targetId } = await send('Target.createTarget', { url: 'about:blank' });
  ({ sessionId } = await send('Target.attachToTarget', { targetId, flatten: true }));
  await Promise.all([send('Runtime.enable'), send('Log.enable')]);
  await send('Emulation.setDeviceMetricsOverride', { width, height, deviceScaleFactor: 1, mobile: false });
  const evaluate = async (expression) =>
    (await send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result.value;
  return {
    send,
    evaluate,
    async until(condition) {
      const giveUp = Date.now() + 60_000;
      while ((await evaluate(condition).catch(() => false)) !== true) {
        if (Date.now() > giveUp) throw new Error(`never true: ${condition}`);
        await new Promise((done) => setTimeout(done, 10));
      }
    },
    async close() {
      send('Browser.close');
      await new Promise((done) => browser.on('exit', done));
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
