// Every text goes in as text, so a name from a model or an address is never read as markup.

export const byId = id => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function table(columns, rows, caption) {
  return element('table', {className: 'numbers'},
    ...(caption ? [element('caption', {}, caption)] : []),
    element('thead', {}, element('tr', {}, ...columns.map(column => element('th', {scope: 'col'}, column)))),
    element('tbody', {}, ...rows.map(([first, ...rest]) =>
      element('tr', {}, element('th', {scope: 'row'}, first), ...rest.map(cell => element('td', {}, cell))))));
}

/** The server sends what is not a finite number as text. */
export const finite = value => Number.isFinite(value) ? value : null;

export function brief(value, digits = 4) {
  if (finite(value) === null) return '–';
  const size = Math.abs(value);
  if (size >= 1e9) return value.toLocaleString('en', {notation: 'compact', maximumSignificantDigits: digits});
  return value.toLocaleString('en', size >= 10 ** digits ? {maximumFractionDigits: 0} : {maximumSignificantDigits: digits});
}
