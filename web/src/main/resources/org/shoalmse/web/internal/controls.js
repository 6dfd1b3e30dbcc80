// Builds the controls that the server lists, and keeps them in step with the settings.
import {byId, element} from './dom.js';

const CHART = 'Chart';

/** What a lever means, by its id without the fleet's number. */
const HINTS = new Map(Object.entries({
  spr: 'The spawning of a fish over its life, as a share of what it would be with no fishing.',
  depletion: 'As a share of its size with no fishing.',
  inflection: 'Shorter fish are released. A soft limit is halfway up at this length.',
  slope: '0 is a sharp limit, and more is a softer one. Below 0, the small fish are kept.',
  asymptote: 'A bag limit or a closed season lowers this.',
}));

export class Controls {
  #built = new Map();
  #groups = new Map();
  #settings;
  #changed;

  constructor(settings, changed) {
    this.#settings = settings;
    this.#changed = changed;
  }

  /** Controls that stay are left in place, so that a slider can be dragged while answers arrive. */
  show(controls) {
    const wanted = new Map(controls.map(control => [control.id, control]));
    const shape = control => JSON.stringify([control.group, control.label, control.options, control.unit]);
    for (const [id, built] of this.#built) {
      if (!wanted.has(id) || shape(wanted.get(id)) !== shape(built.control)) {
        built.row.remove();
        this.#built.delete(id);
      }
    }
    const last = new Map();
    for (const control of controls) {
      if (!this.#built.has(control.id)) {
        const built = control.options ? this.#choice(control) : this.#slider(control);
        this.#built.set(control.id, built);
        if (last.has(control.group)) last.get(control.group).after(built.row);
        else this.#group(control.group).body.prepend(built.row);
      }
      const built = this.#built.get(control.id);
      built.control = control;
      last.set(control.group, built.row);
      this.#refresh(built);
    }
    for (const [name, group] of this.#groups) {
      if (!last.has(name)) {
        group.box.remove();
        this.#groups.delete(name);
      }
    }
  }

  /** Shows the problem's sentence beside its control, and each note beside its own. */
  flag(problem, notes) {
    for (const [id, built] of this.#built) {
      const faulty = problem?.control === id;
      built.message.textContent = faulty ? problem.sentence : notes[id] ?? '';
      built.message.classList.toggle('note', !faulty);
      built.inputs.forEach(input => input.setAttribute('aria-invalid', faulty));
      if (faulty) built.row.closest('details')?.setAttribute('open', '');
    }
  }

  /** Where a group's curves are drawn; nothing if it has no controls. */
  figure(group) {
    return this.#groups.get(group)?.figure;
  }

  isOfChart(id) {
    return this.#built.get(id)?.control.group === CHART;
  }

  #group(name) {
    if (name === CHART) return {body: byId('view')};
    if (!this.#groups.has(name)) {
      const body = element('div');
      const figure = element('div', {className: 'curves'});
      const box = element('details', {open: !name.startsWith('Gear: ')}, element('summary', {}, name), body, figure);
      byId('levers').append(box);
      this.#groups.set(name, {box, body, figure});
    }
    return this.#groups.get(name);
  }

  #value(control) {
    return this.#settings.get(control.id) ?? control.usual;
  }

  #refresh({control, inputs, row}) {
    for (const input of inputs) {
      if (!control.options) {
        Object.assign(input, {min: control.least, max: control.most});
        input.step = input.type === 'range' ? control.step : control.step === 1 ? 1 : 'any';
      }
      // What someone is typing is left alone.
      if (input !== document.activeElement || input.type !== 'number') input.value = this.#value(control);
    }
    row.classList.toggle('moved', control.id !== 'model' && this.#value(control) !== control.usual);
  }

  #row(control, inputs, ...parts) {
    const message = element('p', {className: 'problem', id: `problem-${control.id}`, role: 'alert'});
    const hints = [HINTS.get(control.id.split('.')[0])].filter(Boolean)
      .map(text => element('p', {className: 'hint', id: `hint-${control.id}`}, text));
    inputs.forEach(input => input.setAttribute('aria-describedby', [message, ...hints].map(one => one.id).join(' ')));
    const label = element('label', {htmlFor: inputs[0].id}, control.label);
    const row = element('div', {className: control.options ? 'control choice' : 'control'}, label, ...parts, message, ...hints);
    return {control, inputs, row, message};
  }

  #choice(control) {
    const select = element('select', {id: `set-${control.id}`},
      ...Object.entries(control.options).map(([value, label]) => element('option', {value}, label)));
    select.addEventListener('change', () => this.#set(control.id, select.value));
    return this.#row(control, [select], select);
  }

  #slider(control) {
    const number = element('input', {type: 'number', id: `set-${control.id}`});
    const range = element('input', {type: 'range', id: `slide-${control.id}`, ariaLabel: `${control.group}: ${control.label}, slider`});
    range.addEventListener('input', () => this.#set(control.id, range.value));
    number.addEventListener('change', () => this.#set(control.id, number.value));
    return this.#row(control, [number, range], element('span', {className: 'amount'}, number, ` ${control.unit}`), range);
  }

  #set(id, value) {
    const moved = this.#built.get(id);
    this.#store(moved.control, value);
    if (moved.control.pool && value !== '' && value >= 0 && value <= 100) this.#balance(moved.control, Number(value));
    this.#built.forEach(built => this.#refresh(built));
    this.#changed(id);
  }

  #store(control, value) {
    if (value === control.usual) this.#settings.delete(control.id);
    else this.#settings.set(control.id, value);
  }

  /** The other shares of a pool give way in proportion, so that all sum to 100. */
  #balance(control, value) {
    const others = [...this.#built.values()].map(built => built.control).filter(one => one.pool === control.pool && one !== control);
    const sum = others.reduce((total, one) => total + (Number(this.#value(one)) || 0), 0);
    for (const one of others) {
      const share = sum > 0 ? (Number(this.#value(one)) || 0) / sum : 1 / others.length;
      this.#store(one, String(Number(((100 - value) * share).toPrecision(4))));
    }
  }
}
