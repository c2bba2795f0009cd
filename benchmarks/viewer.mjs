// Times the HTML file and the live view of some trees. Needs Node.js and Chromium.
//   node benchmarks/viewer.mjs FILE... [-- FLAGS]
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { openChromium } from './chromium.mjs';

const espalier = fileURLToPath(new URL('../espalier', import.meta.url));
const words = [...process.argv.slice(2), '--'];
const [files, flags] = [words.slice(0, words.indexOf('--')), words.slice(words.indexOf('--') + 1, -1)];
const LARGEST_LIVE_TREE = 200_000;
const CHANGES = [
  '--color-by=depth',
  '--sort=leaves',
  '--theme=dark',
  '--reroot=midpoint',
  '--max-depth=8',
  '--highlight=%231',
  '--page=a4',
];

// Runs in the page: pans by 8 pixels a frame, there and back, and returns the times between frames.
async function pan(zoom) {
  const { stage } = window.viewer;
  const { scene, camera } = stage;
  const frame = () => new Promise(requestAnimationFrame);
  if (zoom > 0) {
    camera.setZoom(zoom);
    camera.put(scene.x[scene.size >> 1], scene.y[scene.size >> 1]);
  }
  stage.repaint();
  await frame().then(frame).then(frame);
  const times = [];
  for (let count = 0, last = performance.now(); count < 300; count++) {
    camera.pan(0, (count + 50) % 200 < 100 ? 8 : -8);
    stage.redraw();
    await frame();
    times.push(performance.now() - last);
    last = performance.now();
  }
  return times;
}

function quantile(times, share) {
  return times.toSorted((a, b) => a - b)[Math.round(share * (times.length - 1))].toFixed(0);
}

async function timeFile(file) {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-'));
  const page = join(folder, 'tree.html');
  execFileSync(espalier, ['draw', file, ...flags, '-o', page], { stdio: 'ignore' });
  const browser = await openChromium(1280, 800);
  const began = performance.now();
  await browser.send('Page.navigate', { url: pathToFileURL(page).href });
  await browser.until(`document.getElementById('canvas').dataset.settled === 'true'`);
  await browser.send('Page.captureScreenshot');
  const seconds = ((performance.now() - began) / 1000).toFixed(1);
  const nodes = await browser.evaluate('viewer.stage.scene.size');
  console.log(
    `${basename(file)}: ${nodes} nodes, ${(statSync(page).size / nodes).toFixed(1)} bytes each, open in ${seconds} s`,
  );
  for (const [name, zoom] of Object.entries({ whole: 0, 'a twentieth': 0.05, 'full size': 1 })) {
    const times = await browser.evaluate(`(${pan})(${zoom})`);
    console.log(
      `  frames, ${name}: median, 95%, worst ${[0.5, 0.95, 1].map((share) => quantile(times, share)).join(', ')} ms`,
    );
  }
  await browser.close();
  rmSync(folder, { recursive: true });
  return nodes;
}

// Times each change once, on a server that has served only its first picture and then been idle for five seconds.
async function timeServer(file) {
  const server = spawn(espalier, ['view', file, ...flags, '--no-open'], { stdio: ['ignore', 'pipe', 'ignore'] });
  const address = String(await new Promise((printed) => server.stdout.once('data', printed))).trim();
  const { chosen, layouts } = await (await fetch(`${address}panel`)).json();
  const times = [];
  for (const change of ['', ...CHANGES, ...layouts.map(({ id }) => `--layout=${id}`)]) {
    const began = performance.now();
    const response = await fetch(`${address}picture?${new URLSearchParams(chosen)}&${change}`);
    await response.arrayBuffer();
    if (!change) await new Promise((looked) => setTimeout(looked, 5000));
    else
      times.push(`${decodeURIComponent(change)} ${response.ok ? (performance.now() - began).toFixed(0) : 'refused'}`);
  }
  console.log(`  milliseconds to answer: ${times.join(', ')}`);
  server.kill();
}

for (const file of files) if ((await timeFile(file)) <= LARGEST_LIVE_TREE) await timeServer(file);
