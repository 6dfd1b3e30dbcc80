// Named sets of levers, compared side by side. Each is stored as "query|name".
import {byId, element, table} from './dom.js';

const MOST = 12;

export class Scenarios {
  #answers = new Map();
  #ask;
  #actions;
  #turn = 0;
  kept = [];

  /** The actions are `load(query)` and `changed()`. */
  constructor(ask, actions) {
    this.#ask = ask;
    this.#actions = actions;
  }

  read(stored) {
    this.kept = stored.filter(text => text.includes('|')).slice(0, MOST)
      .map(text => ({query: text.slice(0, text.indexOf('|')), name: text.slice(text.indexOf('|') + 1)}));
  }

  stored() {
    return this.kept.map(({query, name}) => `${query}|${name}`);
  }

  /** Returns a sentence if it cannot. */
  keep(name, query) {
    if (!name) return 'Give the scenario a name.';
    const others = this.kept.filter(one => one.name !== name);
    if (others.length === MOST) return `The page keeps ${MOST} scenarios. Remove one first.`;
    this.kept = [...others, {name, query}];
    this.#actions.changed();
    return '';
  }

  async show(current) {
    const turn = ++this.#turn;
    const replies = await Promise.all(this.kept.map(({query}) => this.#answer(query)));
    if (turn !== this.#turn) return;
    const columns = [current, ...replies].map(reply =>
      ({Stock: reply.title ?? '', ...reply.result?.figures ?? {Problem: reply.problem.sentence},
        ...reply !== current && reply.unused?.length ? {'Left out, as of no use here': reply.unused.join(', ')} : {}}));
    const labels = [...new Set(columns.flatMap(Object.keys))]
      .filter(label => label !== 'Stock' || new Set(columns.map(column => column.Stock)).size > 1);
    const rows = labels.map(label => [label, ...columns.map(column => column[label] ?? '')]);
    const buttons = ['', '', ...this.kept.map(one => element('span', {},
      this.#button('Open', one, () => this.#actions.load(one.query)), ' ',
      this.#button('Remove', one, () => this.#remove(one))))];
    byId('scenarios').replaceChildren(
      table(['Figure', 'Now', ...this.kept.map(one => one.name)], this.kept.length ? [...rows, buttons] : rows));
  }

  #answer(query) {
    if (!this.#answers.has(query)) {
      this.#answers.set(query, this.#ask(query).catch(() => {
        this.#answers.delete(query);
        return {problem: {sentence: 'The server did not answer.'}};
      }));
    }
    return this.#answers.get(query);
  }

  #remove(scenario) {
    this.kept = this.kept.filter(one => one !== scenario);
    byId('scenario-name').focus();
    this.#actions.changed();
  }

  #button(label, scenario, onclick) {
    return element('button', {type: 'button', ariaLabel: `${label} ${scenario.name}`, onclick}, label);
  }
}
