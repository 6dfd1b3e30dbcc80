// Sends the settings to the server and shows its answer. The settings live in the address, after the #.
import {drawChart, drawCurves, drawKobe} from './charts.js';
import {Controls} from './controls.js';
import {brief, byId, element, table} from './dom.js';
import {Scenarios} from './scenarios.js';

const SCENARIO = 'scenario';

/** The settings that lose their meaning when another changes, by the start of their ids. */
const OUTDATED_BY = {by: ['share.', 'season.'], shares_of: ['share.', 'season.'], quota: ['catch'], model: ['']};

const settings = new Map();
const controls = new Controls(settings, changed);
const scenarios = new Scenarios(ask, {load, changed: () => { remember(); scenarios.show(lastGood.reply); }});
let lastGood;
let busy = false;
let stale = false;
let remembering;

const query = (keep = () => true) => new URLSearchParams([...settings].filter(([id]) => keep(id))).toString();

async function ask(text) {
  const response = await fetch(`answer?${text}`);
  if (!response.ok) throw new Error(`it replied ${response.status}`);
  return response.json();
}

function changed(id) {
  for (const other of [...settings.keys()]) {
    if (other !== id && OUTDATED_BY[id]?.some(start => other.startsWith(start))) settings.delete(other);
  }
  update();
}

function load(text) {
  [...settings.keys()].filter(id => !controls.isOfChart(id)).forEach(id => settings.delete(id));
  new URLSearchParams(text).forEach((value, id) => settings.set(id, value));
  document.activeElement?.blur();
  update();
}

function remember() {
  const all = new URLSearchParams(query());
  scenarios.stored().forEach(text => all.append(SCENARIO, text));
  // Some browsers refuse more than a few changes of address a second.
  clearTimeout(remembering);
  remembering = setTimeout(() => history.replaceState(null, '', `#${all}`), 150);
}

function recall() {
  const all = new URLSearchParams(location.hash.slice(1));
  scenarios.read(all.getAll(SCENARIO));
  all.delete(SCENARIO);
  settings.clear();
  all.forEach((value, id) => settings.set(id, value));
  update();
}

function notify(sentence) {
  byId('notice').textContent = sentence;
  byId('notice').hidden = !sentence;
  document.querySelector('main').classList.toggle('outdated', Boolean(sentence));
}

/** One question is out at a time. Moves that are made meanwhile are asked together after it. */
async function update() {
  remember();
  stale = true;
  if (busy) return;
  busy = true;
  while (stale) {
    stale = false;
    try {
      await answer(query());
    } catch (failure) {
      notify(`The server did not answer (${failure.message}). The results are those of the last answer.`);
    }
  }
  busy = false;
}

async function answer(text) {
  const reply = await ask(text);
  controls.show(reply.controls);
  controls.flag(reply.problem);
  if (reply.result) {
    show(text, reply);
  } else if (!lastGood) {
    const unmoved = query(id => id === 'model');
    const base = await ask(unmoved);
    if (base.result) show(unmoved, base);
  }
  notify(reply.problem ? `These results are from before the last change, which cannot be used. ${reply.problem.sentence}` : '');
}

function show(text, reply) {
  const {result} = reply;
  lastGood = {text, reply};
  document.title = `${reply.title} · Shoal`;
  byId('title').textContent = reply.title;
  byId('limit-label').textContent = `Catch limit for ${result.year}`;
  byId('limit').textContent = result.limit;
  byId('sentences').replaceChildren(...result.sentences.map(sentence => element('p', {}, sentence)));
  byId('tables').replaceChildren(...result.tables.map(one => table(one.table.columns, one.table.rows, one.title)));
  byId('chart-title').textContent = result.chart.title;
  drawChart(byId('chart'), result.chart);
  byId('numbers').replaceChildren(numbers(result.chart));
  drawKobe(byId('kobe'), result.kobe);
  result.gear.filter(gear => controls.figure(gear.group)).forEach(gear => drawCurves(controls.figure(gear.group), gear));
  document.querySelectorAll('[data-file]').forEach(link => { link.href = `export/${link.dataset.file}?${text}`; });
  scenarios.show(reply);
}

function numbers({years, series, axis}) {
  const mean = values => values.reduce((sum, value) => sum + Number(value), 0) / values.length;
  return table(['Year', ...series.map(one => one.label)], [
    ['Mean of these years', ...series.map(one => brief(mean(one.values)))],
    ...years.map((year, row) => [String(year), ...series.map(one => brief(one.values[row]))])], axis);
}

byId('reset').addEventListener('click', () => load(query(id => id === 'model')));
byId('scenario-name').addEventListener('input', event => event.target.setCustomValidity(''));
byId('save').addEventListener('submit', event => {
  event.preventDefault();
  const name = byId('scenario-name');
  if (!lastGood) return;
  const levers = new URLSearchParams([...new URLSearchParams(lastGood.text)].filter(([id]) => !controls.isOfChart(id)));
  name.setCustomValidity(scenarios.keep(name.value.trim(), levers.toString()));
  if (name.reportValidity()) name.value = '';
});
addEventListener('hashchange', recall);
recall();
