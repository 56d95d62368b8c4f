// The facility table and each facility's detail. Text enters the page only as text nodes, never as markup.
"use strict";

const FIRST_ROWS = 20;
const MORE_ROWS = 100;
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const statusLabels = new Map(data.statuses);

function unpack(table) {
  const columns = Object.entries(table).map(([name, column]) => [
    name,
    column.texts ? column.indexes.map((index) => column.texts[index]) : column,
  ]);
  return columns[0][1].map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])));
}

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const joined = (separator, ...parts) => parts.filter(Boolean).join(separator);

const facilities = unpack(data.facilities).map((row, place) => ({
  ...row,
  place,
  name: row.facility_name || row.facility_id,
  where: joined(", ", row.county, row.state),
  review_count: data.states.filter(([state]) => row[`${state}_status`] === "review").length,
  searched: folded(
    joined(" ", row.facility_name, row.facility_id, row.county, row.state, row.naics, row.sector_name, row.top_pollutant),
  ),
  pollutants: [],
  findings: [],
}));
for (const row of unpack(data.pollutants)) facilities[row.facility].pollutants.push(row);
for (const row of unpack(data.findings)) facilities[row.facility].findings.push(row);

// Numbers read as they do in wording.py.
const whole = (count) => (count === null ? "–" : count.toLocaleString("en-US", { maximumFractionDigits: 0 }));

function figure(value) {
  if (value === null || Math.abs(value) >= 100) return whole(value).replace(/^-/, "−");
  return String(Number(value.toPrecision(3))).replace(/^-/, "−");
}

function percent(share) {
  if (share === null || !Number.isFinite(share)) return "–";
  if (share > 0 && share < 0.001) return "<0.1%";
  if (share > 0.999 && share < 1 - 1e-9) return ">99.9%";
  const hasDecimal = (share !== 0 && Math.abs(share) < 0.0995) || (share > 0.99 && share <= 0.999);
  return `${(100 * share).toFixed(hasDecimal ? 1 : 0)}%`;
}

// element("td.number", "12") is <td class="number">12</td>. Children that are null or false are left out.
function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  if (classes.length) made.className = classes.join(" ");
  made.append(...children.filter((child) => child !== null && child !== false));
  return made;
}

// The table

const view = { key: "rank", ascending: true, count: FIRST_ROWS };
const ascendsFirst = new Set(["rank", "name", "top_pollutant"]);
const collator = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const headings = document.querySelectorAll("#facility-table th");

function compare(first, second) {
  const [a, b] = [first[view.key], second[view.key]];
  if (a === null || b === null) return (a === null) - (b === null); // unknown is last either way
  return (typeof a === "string" ? collator.compare(a, b) : a - b) * (view.ascending ? 1 : -1);
}

function tableRow(facility) {
  const link = element("a", facility.name);
  link.href = `#facility-${facility.place}`;
  return element(
    "tr",
    element("td.place", whole(facility.rank)),
    element("td", link, element("small", joined(" · ", facility.where, facility.sector_name))),
    element("td.roomy", facility.top_pollutant ?? "–"),
    element("td.number", figure(facility.weighted_tpy)),
    element("td.number.roomy", figure(facility.emissions_tpy)),
    element("td.number", facility.review_count ? element("span.status.review", `${facility.review_count} of ${data.states.length}`) : "0"),
    element("td.number.roomy", whole(facility.finding_count)),
  );
}

function showTable() {
  const query = byId("search").value.trim();
  const terms = folded(query).split(/\s+/);
  const onlyReview = byId("only-review").checked;
  const found = facilities
    .filter((facility) => (!onlyReview || facility.review_count) && terms.every((term) => facility.searched.includes(term)))
    .sort(compare);
  const shown = found.slice(0, view.count);
  byId("facility-table").tBodies[0].replaceChildren(...shown.map(tableRow));
  byId("more").hidden = shown.length === found.length;
  byId("shown").textContent = joined(
    " ",
    found.length ? `Showing ${whole(shown.length)} of ${whole(found.length)}` : "No facility in this table",
    onlyReview && "to review",
    query && `for “${query}”`,
  );
  for (const heading of headings) {
    if (heading.dataset.sort === view.key) heading.setAttribute("aria-sort", view.ascending ? "ascending" : "descending");
    else heading.removeAttribute("aria-sort");
  }
}

function changeView(changes) {
  Object.assign(view, { count: FIRST_ROWS }, changes);
  showTable();
}

for (const heading of headings) {
  const key = heading.dataset.sort;
  heading.addEventListener("click", () => changeView({ key, ascending: key === view.key ? !view.ascending : ascendsFirst.has(key) }));
}
byId("search").addEventListener("input", () => changeView({}));
byId("only-review").addEventListener("change", () => changeView({}));
byId("more").addEventListener("click", () => changeView({ count: view.count + MORE_ROWS }));

// A facility's detail

function totals(facility) {
  const change = facility.change_weighted_tpy;
  const pairs = [
    ["Rank", whole(facility.rank)],
    ["Weighted tons", figure(facility.weighted_tpy)],
    ["Share", percent(facility.share)],
    ["Tons", figure(facility.emissions_tpy)],
    ["Rank by mass", whole(facility.mass_rank)],
    facility.unscored_tpy > 0 && ["Unscored tons", figure(facility.unscored_tpy)],
    change !== null && ["Weighted change", (change > 0 ? "+" : "") + figure(change)],
  ];
  return element("dl", ...pairs.filter(Boolean).map(([label, value]) => element("div", element("dt", label), element("dd", value))));
}

function outcome(facility, [state, name]) {
  const [status, step, ratio, reason, isAssumed] = ["status", "step", "ratio", "reason", "is_assumed"].map(
    (field) => facility[`${state}_${field}`],
  );
  const basis = joined(" · ", step, ratio !== null && `${figure(ratio)}× the level`, isAssumed && "uses defaults for missing data");
  return element(
    "div.outcome",
    element("b", name),
    element("div", element(`span.status.${status}`, statusLabels.get(status) ?? "–")),
    element("div", reason, element("small", basis)),
  );
}

function pollutantRow(facility, row) {
  const isUnreported = row.emissions_tpy === null;
  const tons = isUnreported ? "not reported" : (row.has_unreported_amount ? "at least " : "") + figure(row.emissions_tpy);
  return element(
    "tr",
    element("td", row.pollutant_name),
    element("td.number", tons),
    element("td.number", row.weighted_tpy === null && !isUnreported ? "unscored" : figure(row.weighted_tpy)),
    element("td.number", percent(row.weighted_tpy === null ? null : row.weighted_tpy / facility.weighted_tpy)),
  );
}

function pollutants(facility) {
  if (!facility.pollutants.length) return [element("p.note", "No toxic pollutant is reported.")];
  const head = element("tr", element("th", "Pollutant"), ...["Tons", "Weighted tons", "Share"].map((label) => element("th.number", label)));
  const body = element("tbody", ...facility.pollutants.map((row) => pollutantRow(facility, row)));
  const isCut = facility.pollutants.length < facility.pollutant_count;
  return [
    element("table.compact", element("thead", head), body),
    isCut && element("p.note", `The leading ${facility.pollutants.length} of ${whole(facility.pollutant_count)} pollutants.`),
  ];
}

function findings(facility) {
  const items = facility.findings.map((row) =>
    element("li", element("b", `${whole(row.finding_rank)}. `), row.message, row.mark && element("b", ` Marked ${row.mark}.`)),
  );
  const unlisted = facility.finding_count - items.length;
  return [
    element("ul.plain", ...items),
    unlisted > 0 && element("p.note", `${whole(unlisted)} ${items.length ? "more " : ""}further down the queue than this report goes.`),
    !facility.finding_count && element("p.note", "None."),
  ];
}

function showDetail(facility) {
  const name = element("h2", facility.name);
  name.id = "detail-name";
  const about = joined(" · ", facility.facility_id, facility.where, facility.sector_name, facility.naics && `NAICS ${facility.naics}`);
  const parts = [
    [name, element("p.note", about), totals(facility)],
    [element("h3", "Screening"), ...data.states.map((state) => outcome(facility, state))],
    [element("h3", "Emissions a year"), ...pollutants(facility)],
    [element("h3", "QA findings"), ...findings(facility)],
  ];
  byId("detail-body").replaceChildren(element("div", ...parts.flat()));
  byId("detail").showModal();
  byId("detail").scrollTop = 0;
}

const FACILITY_LINK = 'a[href^="#facility-"]';
const facilityOf = (link) => facilities[Number(link.getAttribute("href").split("-")[1])];

document.addEventListener("click", (event) => {
  const link = event.target.closest(FACILITY_LINK) ?? event.target.closest("#facility-table tr")?.querySelector(FACILITY_LINK);
  if (!link) return;
  event.preventDefault();
  showDetail(facilityOf(link));
});

// Links in the charts and the map get a tooltip.
for (const link of document.querySelectorAll(`svg ${FACILITY_LINK}`)) {
  const facility = facilityOf(link);
  const tooltip = document.createElementNS(link.namespaceURI, "title");
  tooltip.textContent = joined("\n", facility.name, facility.rank && `Rank ${whole(facility.rank)}: ${figure(facility.weighted_tpy)} weighted tons`);
  link.prepend(tooltip);
  link.setAttribute("tabindex", "-1"); // the table reaches the same facilities by keyboard
}

addEventListener("beforeprint", () => {
  for (const details of document.querySelectorAll("details.printed")) details.open = true;
});

byId("browser").hidden = false;
showTable();
