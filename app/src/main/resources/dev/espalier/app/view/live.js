import { byId, make } from './dom.js';
import { addressOf, flagsInAddress, withValues } from './flags.js';
import { closeMenu, openMenu } from './menu.js';
import { Panel } from './panel.js';
import { GONE, ask, askText } from './server.js';

// In milliseconds.
const BETWEEN_LOOKS_AT_THE_FILES = 250;
const TIME_TO_READ = 1500;

const loaded = document.readyState === 'complete' || new Promise((done) => window.addEventListener('load', done));
const [declared] = await Promise.all([ask('panel').then((response) => response.json()), loaded]);
const { viewer } = byId('viewer').contentWindow;
await viewer.ready;
const panel = new Panel(declared, change, setFlag);
// The flags of the last good picture.
let shown = null;
let failed = false;
let edits = Promise.resolve();
let request = null;
let stamp = await askText('stamp');

function change(flags) {
  if (addressOf(flags) !== window.location.hash) window.history.pushState(null, '', addressOf(flags));
  return refresh();
}

function report(error) {
  byId('error').textContent = error?.message ?? '';
}

async function refresh() {
  request?.abort();
  request = new AbortController();
  const { signal } = request;
  const flags = flagsInAddress() ?? declared.chosen;
  panel.show(flags);
  byId('picture').ariaBusy = true;
  try {
    const command = await askText('command', flags, signal);
    // A line may break at a space, but not at the hyphens of a flag.
    byId('command').replaceChildren(
      ...command.split(/(?<= )(--?[\w-]+)/).map((part, index) => (index % 2 ? make('b', {}, part) : part)),
    );
    const answer = await askText('picture', flags, signal);
    const about = JSON.parse(answer.slice(0, answer.indexOf('\0')));
    const scene = await viewer.sceneIn(answer.slice(answer.indexOf('\0')));
    if (signal.aborted) return;
    viewer.show(Object.assign(scene, { keys: about.keys, folds: new Set(about.folds) }));
    [shown, failed] = [flags, false];
    panel.learn(about);
    byId('notes').replaceChildren(...about.notes.map((note) => make('li', {}, note)));
    report(null);
  } catch (error) {
    if (signal.aborted) return;
    failed = true;
    report(error);
  }
  byId('picture').ariaBusy = false;
}

// Edits take turns, so that each builds on the last. After an error they build on the picture that shows.
function edit(name, parameters) {
  const turn = edits.then(async () => {
    const response = await ask(name, [...parameters, ...(failed ? shown : flagsInAddress())]);
    change((await response.json()).chosen);
  });
  edits = turn.catch(() => {});
  return turn;
}

// After a cut the server spells other flags anew. If it cannot, the picture will say why.
function setFlag({ name, section }, values) {
  const plainly = () => change(withValues(flagsInAddress(), name, values));
  if (section !== 'Reshaping' || failed) plainly();
  else edit('edit', [['action', name], ...values.map((value) => ['value', value])]).catch(plainly);
}

async function exportFile() {
  const flags = flagsInAddress() ?? declared.chosen;
  const response = await ask('export', flags);
  const download = await askText('name', flags);
  const href = URL.createObjectURL(await response.blob());
  make('a', { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function copyCommand() {
  window.getSelection().selectAllChildren(byId('command'));
  await navigator.clipboard.writeText(byId('command').textContent);
  byId('copy').textContent = 'Copied';
  setTimeout(() => (byId('copy').textContent = 'Copy'), TIME_TO_READ);
}

async function watchFiles() {
  try {
    const now = await askText('stamp');
    if (now !== stamp || byId('error').textContent === GONE) refresh();
    stamp = now;
    setTimeout(watchFiles, BETWEEN_LOOKS_AT_THE_FILES);
  } catch (error) {
    report(error);
    setTimeout(watchFiles, 20 * BETWEEN_LOOKS_AT_THE_FILES);
  }
}

viewer.hint = 'Click a node to change it; Back undoes. By keys: Shift and arrows, then Enter.';
viewer.choose = (node) =>
  shown &&
  openMenu(viewer.stage, node, (action, key) => edit('click', Object.entries({ action, node: key })).catch(report));
viewer.isHeld = () => !byId('menu').hidden;
const { canvas } = viewer.stage;
canvas.addEventListener('focus', () =>
  byId('viewer').classList.toggle('focused', canvas.matches(':focus-visible') && Boolean(shown)),
);
canvas.addEventListener('blur', () => byId('viewer').classList.remove('focused'));
canvas.addEventListener('wheel', closeMenu, { passive: true });
byId('export').onclick = () => exportFile().catch(report);
byId('copy').onclick = () => copyCommand().catch(report);
byId('reset').onclick = () => change(declared.chosen);
window.addEventListener('popstate', refresh);
if (!flagsInAddress()) window.history.replaceState(null, '', addressOf(declared.chosen));
refresh();
watchFiles();
