// Takes the manual's picture of the live view.
import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { openChromium } from '../benchmarks/chromium.mjs';

const figure = '--data examples/primates.csv -l circular --color-by region --track diet --shade Apes';
const view = spawn('./espalier', `view examples/primates.nwk ${figure} --no-open`.split(' '));
const url = String(await new Promise((printed) => view.stdout.once('data', printed))).trim();
const browser = await openChromium(1280, 860);
await browser.send('Page.navigate', { url });
await browser.until(`frames[0].viewer.stage.rasterCache.scene.size > 1`);
await browser.evaluate(
  `document.querySelectorAll('details').forEach((section, index) => section.open = [0, 2].includes(index))`,
);
const [x, y] = await browser.evaluate(`{
  const { scene, camera } = frames[0].viewer.stage;
  const node = scene.parent.findIndex((any, index) => scene.captions.at(index) === 'Tarsier');
  [camera.x(scene.x[node]), camera.y(scene.y[node])];
}`);
for (const type of ['mousePressed', 'mouseReleased'])
  await browser.send('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 });
await browser.evaluate('new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))');
const { data } = await browser.send('Page.captureScreenshot');
writeFileSync('docs/pictures/view.png', Buffer.from(data, 'base64'));
await browser.close();
view.kill();
