// A picture that this tab asks for supersedes the one before, but none of another tab's.
const TAB = String(Math.random());
export const VIEW_ENDED = 'The view has ended. Start it again with espalier view, and open the new address.';

// Returns the server's response. If it refuses, the error has its message.
export async function ask(name, parameters = [], signal = null) {
  const query = new URLSearchParams([['tab', TAB], ...parameters]);
  const response = await fetch(`${name}?${query}`, { signal }).catch(() => null);
  if (!response || response.status === 403) throw new Error(VIEW_ENDED);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export async function askText(name, parameters, signal) {
  return (await ask(name, parameters, signal)).text();
}
