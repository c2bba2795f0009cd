import { watchClicks } from './clicks.js';
import { byId, make } from './dom.js';
import { addressOf, flagsInAddress, withValues } from './flags.js';
import { closeMenu } from './menu.js';
import { Panel } from './panel.js';
import { VIEW_ENDED, ask, askText } from './server.js';

// In milliseconds.
const POLL_INTERVAL = 250;
const PATIENCE = 500;
const CONFIRMATION_TIME = 1500;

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

// Shows how far the server is with a slow picture, until that has come or is superseded.
async function withProgress(picture, signal) {
  let waiting = true;
  const poll = async () => {
    if (!waiting) return;
    const { stage, share } = JSON.parse(await askText('progress', [], signal));
    if (!waiting) return;
    byId('stage').textContent = stage || 'working';
    if (share > 0) byId('share').value = share;
    else byId('share').removeAttribute('value');
    byId('progress').hidden = false;
    pollAfter(POLL_INTERVAL);
  };
  // If the server has gone, the request for the picture says so.
  const pollAfter = (delay) => setTimeout(() => poll().catch(() => {}), delay);
  pollAfter(PATIENCE);
  try {
    return await picture;
  } finally {
    waiting = false;
    byId('progress').hidden = true;
  }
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
    const answer = await withProgress(askText('picture', flags, signal), signal);
    const about = JSON.parse(answer.slice(0, answer.indexOf('\0')));
    const scene = await viewer.sceneIn(answer.slice(answer.indexOf('\0')));
    if (signal.aborted) return;
    viewer.show(Object.assign(scene, { keys: about.keys, folds: new Set(about.folds) }));
    [shown, failed] = [flags, false];
    panel.describePicture(about);
    byId('notes').replaceChildren(...about.notes.map((note) => make('li', {}, note)));
    report(null);
  } catch (error) {
    if (signal.aborted) return;
    failed = true;
    report(error);
  }
  byId('picture').ariaBusy = false;
}

// Edits run one at a time, each on the result of the last. After an error they start from the last good picture.
function edit(name, parameters) {
  const turn = edits.then(async () => {
    const response = await ask(name, [...parameters, ...(failed ? shown : flagsInAddress())]);
    change((await response.json()).chosen);
  });
  edits = turn.catch(() => {});
  return turn;
}

// Reshaping can change what other selectors mean, so the server rewrites them. If that fails, the flag is set as it
// is, and drawing reports the error.
function setFlag({ name, section }, values) {
  const setDirectly = () => change(withValues(flagsInAddress(), name, values));
  if (section !== 'Reshaping' || failed) setDirectly();
  else edit('edit', [['action', name], ...values.map((value) => ['value', value])]).catch(setDirectly);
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
  setTimeout(() => (byId('copy').textContent = 'Copy'), CONFIRMATION_TIME);
}

async function watchFiles() {
  try {
    const now = await askText('stamp');
    if (now !== stamp || byId('error').textContent === VIEW_ENDED) refresh();
    stamp = now;
    setTimeout(watchFiles, POLL_INTERVAL);
  } catch (error) {
    report(error);
    setTimeout(watchFiles, 20 * POLL_INTERVAL);
  }
}

watchClicks(viewer, (action, node) => edit('click', Object.entries({ action, node })).catch(report));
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
