import { Control } from './controls.js';
import { byId, make } from './dom.js';
import { optionsOf, valuesOf, withOptions, withValues } from './flags.js';

// These come first, and in this order. Any other section follows.
const SECTIONS = ['Layout', 'Reshaping', 'Data on the tree', 'Text', 'Style'];
const OWN_CONTROLS = ['--layout', '--option', '--to'];

// The side panel, made from the server's declarations. An edit goes to `setFlag`, or with all flags to `change`.
export class Panel {
  constructor({ file, flags, layouts }, change, setFlag) {
    Object.assign(this, { layouts, change, flags: [], about: { fields: [], numbers: [], effective: {} }, options: [] });
    byId('file').textContent = file.replace(/.*[\\/](?=.)/, '');
    document.title = `${byId('file').textContent} – Espalier`;
    this.controls = flags
      .filter(({ name }) => !OWN_CONTROLS.includes(name))
      .map((flag) => new Control(flag, (values) => setFlag(flag, values)));
    this.sections = [...new Set([...SECTIONS, ...this.controls.map(({ flag }) => flag.section)])].map((title) => {
      const own = this.controls.filter(({ flag }) => flag.section === title).map(({ element }) => element);
      return make('details', { open: title === SECTIONS[0] }, make('summary', {}, title, make('span')), ...own);
    });
    this.layoutButtons = ['', ...layouts.map(({ id }) => id)].map((id) => this.makeLayoutButton(id));
    this.summary = make('p', { className: 'about' });
    this.optionRows = make('div');
    const chooser = make(
      'div',
      { className: 'layouts', role: 'radiogroup', ariaLabel: 'Layout' },
      ...this.layoutButtons,
    );
    this.sections[0].firstChild.after(chooser, this.summary);
    this.sections[0].append(this.optionRows);
    byId('panel').append(...this.sections);
    const formats = flags.find(({ name }) => name === '--to').offers;
    byId('format').append(...formats.map((value) => make('option', { value }, value.toUpperCase())));
    byId('format').onchange = ({ target }) => change(withValues(this.flags, '--to', [target.value]));
  }

  // Makes the button for a layout. Choosing it keeps only the options that this layout takes.
  makeLayoutButton(id) {
    const layout = this.layouts.find((any) => any.id === id);
    const takes = ([name, value]) =>
      layout?.options.some((own) => own.name === name && (!own.closed || !own.label || own.offers.includes(value)));
    const onchange = () =>
      this.change(withOptions(withValues(this.flags, '--layout', id ? [id] : []), optionsOf(this.flags).filter(takes)));
    const radio = make('input', { type: 'radio', name: 'layout', value: id, onchange });
    return make('label', { title: layout?.summary ?? 'One that suits the tree.' }, radio, id || 'automatic');
  }

  // Takes what the server says of a picture: its layout, and the fields of its tree.
  describePicture(about) {
    const same =
      JSON.stringify([about.fields, about.numbers]) === JSON.stringify([this.about.fields, this.about.numbers]);
    this.about = about;
    if (!same) [...this.controls, ...this.options].forEach((control) => control.offer(about.fields, about.numbers));
    this.show(this.flags);
  }

  show(flags) {
    this.flags = flags;
    const named = valuesOf(flags, '--layout').at(-1)?.toLowerCase() ?? '';
    const layout = this.layouts.find(({ id }) => id.toLowerCase() === (named || this.about.layout));
    for (const button of this.layoutButtons) {
      button.firstChild.checked = button.firstChild.value.toLowerCase() === named;
      button.classList.toggle('used', button.firstChild.value === layout?.id);
    }
    this.summary.textContent = layout?.summary ?? '';
    if (layout) this.showOptions(layout);
    this.controls.forEach((control) =>
      control.show(valuesOf(flags, control.flag.name), this.about.effective[control.flag.name]),
    );
    byId('format').value = valuesOf(flags, '--to').at(-1) ?? 'svg';
    for (const section of this.sections)
      section.querySelector('summary span').textContent = section.querySelectorAll('.set').length || '';
  }

  // An option that the layout does not list gets a box too, or it could not be taken out.
  showOptions(layout) {
    const given = optionsOf(this.flags);
    const unlisted = [...new Set(given.map(([name]) => name))]
      .filter((name) => !layout.options.some((own) => own.name === name))
      .map((name) => ({ name, label: 'VALUE', summary: '', offers: [] }));
    const wanted = [layout.id, ...unlisted.map(({ name }) => name)].join();
    if (wanted !== this.optionsShown) {
      this.optionsShown = wanted;
      this.options = [...layout.options, ...unlisted].map((option) => this.makeOption(layout, option));
      this.optionRows.replaceChildren(...this.options.map(({ element }) => element));
    }
    this.options.forEach((control) =>
      control.show(valuesOf(given, control.flag.name), this.about.effective[control.flag.name]),
    );
  }

  // An option belongs to one layout, so setting it also chooses that layout.
  makeOption(layout, option) {
    const control = new Control(option, (values) => {
      const options = withValues(optionsOf(this.flags), option.name, values);
      this.change(withOptions(withValues(this.flags, '--layout', [layout.id]), options));
    });
    control.offer(this.about.fields, this.about.numbers);
    return control;
  }
}
