import { make } from './dom.js';

// A box that is empty gives no value, so the empty value is written as for a shell.
const EMPTY = "''";
let controlCount = 0;

// The boxes for one flag or option, made from its declaration. `changed` gets all its values.
export class Control {
  constructor(flag, changed) {
    Object.assign(this, { flag, changed, id: `control-${controlCount++}`, rows: make('div') });
    this.offers = make('datalist', { id: `${this.id}-offers` });
    const label = make('label', { htmlFor: this.id }, flag.name.replace(/^--/, ''));
    this.element = make('div', { className: 'control', title: flag.summary }, label, this.rows, this.offers);
    this.element.dataset.name = flag.name;
    this.show([]);
  }

  // Reuses the existing boxes, to keep the focus. An empty box shows the value in effect as a hint.
  show(values, effective) {
    const showing = JSON.stringify([values, effective]);
    if (showing === this.showing) return;
    Object.assign(this, { values, showing });
    const { repeatable, label } = this.flag;
    const on = effective ? effective === 'on' : this.flag.on;
    const hint =
      values.length > 0 || !effective ? '' : effective.replace(/^[\d.]+$/, (number) => Math.round(100 * number) / 100);
    const count = repeatable ? values.length + 1 : 1;
    while (this.rows.children.length > count) this.rows.lastChild.remove();
    while (this.rows.children.length < count) this.rows.append(this.makeRow(this.rows.children.length));
    [...this.rows.children].forEach(({ children: [box, clear] }, index) => {
      const value = repeatable ? values[index] : values.at(-1);
      if (label === '') box.checked = value === undefined ? on : /^(true|on|yes|)$/i.test(value);
      else if (this.flag.closed) box.value = value?.toLowerCase() ?? '';
      else box.value = value === '' ? EMPTY : (value ?? '');
      if (box.options) box.options[0].text = hint ? `(${hint})` : '—';
      else box.placeholder = hint || (label === 'N' ? 'number' : label.toLowerCase());
      if (clear) clear.hidden = value === undefined;
    });
    this.element.classList.toggle('set', values.length > 0);
  }

  makeRow(index) {
    const { name, label, summary, closed, offers } = this.flag;
    const put = (value) => {
      const values = this.flag.repeatable ? [...this.values] : [];
      values.splice(index, 1, ...(value === undefined ? [] : [value]));
      this.changed(values);
    };
    const row = make('div', { className: 'row' });
    if (label === '') {
      row.append(make('input', { type: 'checkbox' }));
      row.onchange = ({ target }) => put(this.values.length > 0 ? undefined : String(target.checked));
    } else if (closed) {
      row.append(make('select', {}, ...['', ...offers].map((value) => make('option', { value }, value))));
      row.onchange = ({ target }) => put(target.value || undefined);
    } else {
      const box = make('input', { spellcheck: false, autocomplete: 'off', autocapitalize: 'off' });
      box.setAttribute('list', this.offers.id);
      const clear = make('button', { ariaLabel: `Remove ${name}` }, '×');
      clear.onclick = () => {
        box.focus();
        put(undefined);
      };
      row.append(box, clear);
      row.onchange = () => put(box.value === EMPTY ? '' : box.value || undefined);
    }
    Object.assign(row.firstChild, index === 0 ? { id: this.id } : { ariaLabel: name }, { ariaDescription: summary });
    return row;
  }

  // Suggests the tree's fields in the form that the flag takes: as a field, in a template or in a selector.
  offer(fields, numbers) {
    const { label, offers } = this.flag;
    const sums = numbers.map((name) => `sum(${name})`);
    let suggestions = [];
    if (label.startsWith('FIELD')) suggestions = [...fields, ...sums];
    if (label === 'TEMPLATE') suggestions = fields.map((name) => `{${name.replace(/[\\{}]/g, '\\$&')}}`);
    if (label === 'SELECTOR') suggestions = fields.map((name) => name + (numbers.includes(name) ? '>' : '='));
    this.offers.replaceChildren(...[...offers, ...suggestions].map((value) => make('option', { value })));
  }
}
