"use strict";
// A click on a heading sorts its table up, then down, then back into the configuration's order.
const names = new Intl.Collator("en", {numeric: true});

// Figures come before words, and empty cells last, in either direction.
function sortKey(cell) {
  if ("order" in cell.dataset) return {kind: 0, value: Number(cell.dataset.order)};
  return {kind: cell.textContent ? 1 : 2, value: cell.textContent};
}

function sorted(rows, column, sign) {
  const compare = (a, b) => a.kind ? names.compare(a.value, b.value) : a.value - b.value;
  return rows
    .map(row => ({row, ...sortKey(row.cells[column])}))
    .sort((a, b) => a.kind - b.kind || sign * compare(a, b))
    .map(entry => entry.row);
}

for (const table of document.querySelectorAll("table")) {
  const body = table.tBodies[0];
  const rows = [...body.rows];
  table.tHead.addEventListener("click", event => {
    const heading = event.target.closest("th[scope]");
    if (!heading) return;
    const before = heading.getAttribute("aria-sort");
    const after = before ? {ascending: "descending"}[before] : "ascending";
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    if (after) heading.setAttribute("aria-sort", after);
    const column = Number(heading.firstChild.dataset.column);
    body.replaceChildren();
    for (const row of after ? sorted(rows, column, before ? -1 : 1) : rows) body.append(row);
  });
}

// A row is shown if it holds every word that is typed, in its cells or in its table's title.
function filterRows(form) {
  const words = form.elements.words.value.toLowerCase().split(/\s+/).filter(Boolean);
  const onlyDisagreeing = form.elements.disagreeing?.checked;
  for (const section of document.querySelectorAll("section.table")) {
    const title = section.querySelector("h3").textContent;
    const rows = [...section.querySelector("tbody").rows];
    for (const row of rows) {
      const text = [title, ...[...row.cells].map(cell => cell.textContent)].join(" ").toLowerCase();
      row.hidden = !words.every(word => text.includes(word)) ||
                   Boolean(onlyDisagreeing && row.dataset.solvers === "agree");
    }
    const shown = rows.filter(row => !row.hidden).length;
    section.querySelector(".shown").textContent =
      shown < rows.length ? `The filter shows ${shown} of ${rows.length} rows.` : "";
  }
}

const filter = document.getElementById("filter");
filter.hidden = false;
filter.addEventListener("input", () => filterRows(filter));
filter.addEventListener("submit", event => event.preventDefault());

// A touch screen shows no tooltips, so a point's instances are also written under its plot.
for (const figure of document.querySelectorAll("figure")) {
  figure.addEventListener("pointerover", event => {
    if (event.target.matches(".spot")) figure.querySelector("output").value = event.target.textContent;
  });
}
