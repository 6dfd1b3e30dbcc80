// The report's filters, sortable table and trade-off chart. Names only ever become text nodes.
(() => {
  "use strict";
  const byId = (id) => document.getElementById(id);
  const data = JSON.parse(byId("explorer").dataset.results);
  const box = { left: 70, right: 885, top: 12, bottom: 465 };
  let sort = { metric: -1, descending: false };

  function add(parent, tag, attributes = {}, text = "") {
    const element = document.createElementNS(parent.namespaceURI, tag);
    Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
    element.textContent = text;
    return parent.appendChild(element);
  }

  function score(procedure, metric) {
    const cell = byId("scenario").selectedIndex * data.stocks.length + byId("stock").selectedIndex;
    const at = 5 * ((cell * data.procedures.length + procedure) * data.metrics.length + metric);
    const [value, error, low, high, undefinedYears] = data.scores.slice(at, at + 5).map((number) => number ?? NaN);
    return { value, error, low, high, undefinedYears };
  }

  function name(procedure) {
    return data.procedures[procedure] + data.marks[byId("scenario").selectedIndex * data.procedures.length + procedure];
  }

  function limit(metric) {
    const complex = data.stocks[byId("stock").selectedIndex] === "All stocks";
    return metric.eachStock !== complex || data.stocks.length === 1 ? metric.limit : undefined;
  }

  function shown(value) {
    if (Number.isNaN(value)) return "NA";
    const decimals = Math.abs(value) >= 100 ? 0 : Math.abs(value) >= 10 ? 1 : 2;
    return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }

  function drawTable() {
    const table = byId("scores");
    table.replaceChildren();
    const head = add(add(table, "thead"), "tr");
    ["Procedure", ...data.metrics.map((metric) => metric.label)].forEach((label, column) => {
      const metric = column - 1;
      const cell = add(head, "th", { scope: "col", class: column ? "number" : "" });
      if (sort.metric === metric) cell.setAttribute("aria-sort", sort.descending ? "descending" : "ascending");
      add(cell, "button", { type: "button" }, label).onclick = () => {
        sort = { metric, descending: sort.metric === metric ? !sort.descending : column > 0 && data.metrics[metric].sign > 0 };
        drawTable();
        table.querySelectorAll("button")[column].focus();
      };
    });
    const key = (procedure) => (sort.metric < 0 ? procedure : score(procedure, sort.metric).value) * (sort.descending ? -1 : 1);
    const order = [...data.procedures.keys()].sort((a, b) => Number.isNaN(key(a)) - Number.isNaN(key(b)) || key(a) - key(b));
    const body = add(table, "tbody");
    for (const procedure of order) {
      const row = add(body, "tr");
      add(row, "th", { scope: "row" }, `${procedure + 1}.\u00a0${name(procedure)}`);
      data.metrics.forEach((metric, column) => {
        const { value, error, low, high, undefinedYears } = score(procedure, column);
        const title = `${value}${error > 0 ? ` ± ${error}` : ""}; 95% interval ${low} to ${high}${undefinedYears ? `; ${undefinedYears} years undefined` : ""}`;
        const missed = metric.sign * value < metric.sign * limit(metric);
        add(row, "td", { class: missed ? "number missed" : "number", title }, (missed ? "✗ " : "") + shown(value) + (undefinedYears ? "†" : ""));
      });
    }
  }

  function scale(values, from, to) {
    const known = values.filter(Number.isFinite);
    const [least, most] = known.length ? [Math.min(...known), Math.max(...known)] : [0, 1];
    const padding = 0.06 * (most - least) || 0.1 * Math.abs(most) || 1;
    const [low, high] = [least - padding, most + padding];
    const power = 10 ** Math.floor(Math.log10((high - low) / 7));
    const step = power * [1, 2, 5, 10].find((multiple) => (high - low) / (multiple * power) <= 7);
    const ticks = [];
    for (let i = Math.ceil(low / step); i * step <= high; i++) ticks.push(Number((i * step).toPrecision(8)));
    return { ticks, at: (value) => from + ((value - low) / (high - low)) * (to - from) };
  }

  function drawAxes(chart, x, y, across, up) {
    const label = (tick) => (Math.abs(tick) >= 1e4 ? tick.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 4 }) : tick);
    for (const tick of x.ticks) {
      add(chart, "line", { class: "grid", x1: x.at(tick), x2: x.at(tick), y1: box.top, y2: box.bottom });
      add(chart, "text", { x: x.at(tick), y: box.bottom + 18, "text-anchor": "middle" }, label(tick));
    }
    for (const tick of y.ticks) {
      add(chart, "line", { class: "grid", x1: box.left, x2: box.right, y1: y.at(tick), y2: y.at(tick) });
      add(chart, "text", { x: box.left - 6, y: y.at(tick) + 4, "text-anchor": "end" }, label(tick));
    }
    add(chart, "rect", { class: "frame", x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top });
    add(chart, "text", { id: "x-title", x: (box.left + box.right) / 2, y: box.bottom + 44, "text-anchor": "middle" }, across.label);
    add(chart, "text", { transform: `translate(14 ${(box.top + box.bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, up.label);
    if (limit(across) !== undefined) add(chart, "line", { class: "limit", x1: x.at(across.limit), x2: x.at(across.limit), y1: box.top, y2: box.bottom });
    if (limit(up) !== undefined) add(chart, "line", { class: "limit", x1: box.left, x2: box.right, y1: y.at(up.limit), y2: y.at(up.limit) });
  }

  // Tries the name on each side of its point, then the number, and keeps the first that touches nothing.
  function placeLabel(chart, texts, left, top, taken) {
    for (const text of texts) {
      const label = add(chart, "text", { class: "name" }, text);
      const width = label.getComputedTextLength();
      for (const [dx, dy] of [[7, -15], [7, 2], [-7 - width, -15], [-7 - width, 2], [-width / 2, -20], [-width / 2, 7]]) {
        const spot = { x: left + dx, y: top + dy, width, height: 13 };
        const inside = spot.x > box.left && spot.x + width < box.right && spot.y > box.top && spot.y + 13 < box.bottom;
        if (inside && !taken.some((o) => spot.x < o.x + o.width && o.x < spot.x + width && spot.y < o.y + o.height && o.y < spot.y + 13)) {
          label.setAttribute("x", spot.x);
          label.setAttribute("y", spot.y + 10);
          taken.push(spot);
          return;
        }
      }
      label.remove();
    }
  }

  function drawChart() {
    const chart = byId("chart");
    chart.replaceChildren();
    const chosen = [byId("x").selectedIndex, byId("y").selectedIndex];
    const [across, up] = chosen.map((metric) => data.metrics[metric]);
    const points = data.procedures
      .map((_, i) => ({ name: name(i), number: i + 1, x: score(i, chosen[0]), y: score(i, chosen[1]) }))
      .filter((point) => !Number.isNaN(point.x.value + point.y.value));
    const x = scale([limit(across), ...points.flatMap((p) => [p.x.value, p.x.low, p.x.high])], box.left, box.right);
    const y = scale([limit(up), ...points.flatMap((p) => [p.y.value, p.y.low, p.y.high])], box.bottom, box.top);
    drawAxes(chart, x, y, across, up);
    for (const p of points) {
      if (!Number.isNaN(p.x.low)) add(chart, "line", { class: "bar", x1: x.at(p.x.low), x2: x.at(p.x.high), y1: y.at(p.y.value), y2: y.at(p.y.value) });
      if (!Number.isNaN(p.y.low)) add(chart, "line", { class: "bar", x1: x.at(p.x.value), x2: x.at(p.x.value), y1: y.at(p.y.low), y2: y.at(p.y.high) });
    }
    const gains = (a, b) => [across.sign * (a.x.value - b.x.value), up.sign * (a.y.value - b.y.value)];
    const taken = points.map((p) => ({ x: x.at(p.x.value) - 5, y: y.at(p.y.value) - 5, width: 10, height: 10 }));
    for (const p of points) {
      const beaten = points.some((other) => Math.min(...gains(other, p)) >= 0 && Math.max(...gains(other, p)) > 0);
      const circle = add(chart, "circle", { class: beaten ? "" : "pareto", cx: x.at(p.x.value), cy: y.at(p.y.value), r: 5 });
      add(circle, "title", {}, `${p.name}: ${shown(p.x.value)}, ${shown(p.y.value)}`);
      placeLabel(chart, [p.name, p.number], x.at(p.x.value), y.at(p.y.value), taken);
    }
  }

  const labels = data.metrics.map((metric) => metric.label);
  for (const [id, options, chosen] of [["scenario", data.scenarios, 0], ["stock", data.stocks, 0], ["x", labels, data.x], ["y", labels, data.y]]) {
    options.forEach((option) => add(byId(id), "option", {}, option));
    byId(id).selectedIndex = chosen;
    byId(id).onchange = () => { drawTable(); drawChart(); };
  }
  drawTable();
  drawChart();
  addEventListener("beforeprint", () => document.querySelectorAll("details").forEach((details) => { details.open = true; }));
})();
