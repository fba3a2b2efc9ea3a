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
