// The flags of a figure are pairs of a name and a value. They live in the address, so that Back undoes a change.

// Marks an address whose flags have been set, even if there are none.
const MARK = '#!';

export function flagsInAddress() {
  const { hash } = window.location;
  return hash.startsWith(MARK) ? [...new URLSearchParams(hash.slice(MARK.length))] : null;
}

export function addressOf(flags) {
  return MARK + new URLSearchParams(flags);
}

export function valuesOf(flags, name) {
  return flags.filter(([own]) => own === name).map(([, value]) => value);
}

export function withValues(flags, name, values) {
  return [...flags.filter(([own]) => own !== name), ...values.map((value) => [name, value])];
}

// Returns the name and the value of each option of the layout.
export function optionsOf(flags) {
  return valuesOf(flags, '--option').map((assignment) => {
    const [name, ...rest] = assignment.split('=');
    return [name, rest.join('=')];
  });
}

export function withOptions(flags, options) {
  const assignments = options.map((option) => option.join('='));
  return withValues(flags, '--option', assignments);
}
