/** The parts of an application's page that are no form, and the long forms that such a page has. */

const times = (count: number, item: (index: number) => string): string => Array.from({ length: count }, (_, index) => item(index)).join('\n');

const row = (index: number): string =>
  `<li class="row"><div class="avatar"><span class="dot"></span></div><div class="body"><h3><a href="#">Ticket ${index}</a></h3><p>Opened <time>today</time> by <b>a visitor</b></p><small id="note${index}">2 replies</small></div><input type="checkbox" aria-label="Done"><button type="button">Close</button></li>`;

/** Twelve elements to a row. */
export const list = (rows: number): string => `<ul id="list">${times(rows, row)}</ul>`;

const card = (index: number): string =>
  `<div class="card"><div class="head"><span class="icon"></span><h3>Project ${index}</h3></div><div class="body"><p id="about${index}">A line about it.</p><div class="tags"><span>open</span><a href="#">more</a></div></div></div>`;

/** Nine elements to a card. */
export const cards = (count: number): string => `<div id="cards">${times(count, card)}</div>`;

const figures = (index: number): string => `<tr><th>Week ${index}</th><td id="sum${index}">120</td><td><span class="badge">paid</span></td><td><a href="#">Open</a></td></tr>`;

/** Seven elements to a row. */
export const dataTable = (rows: number): string => `<table><thead><tr><th>Week</th><th>Sum</th><th>State</th><th></th></tr></thead><tbody id="figures">${times(rows, figures)}</tbody></table>`;

/** About so many elements, none of them a control. */
export const dashboard = (elements: number): string =>
  `<nav><ul>${times(20, (index) => `<li><a href="#"><span class="icon"></span>Page ${index}</a></li>`)}</ul></nav><main id="main"><section>${cards(elements / 15)}</section><section>${dataTable(elements / 18)}</section></main>`;

const line = (index: number): string =>
  `<tr><td><input type="checkbox" id="pick${index}" aria-label="Pick"></td><td><input id="item${index}" aria-label="Item" required></td><td><input type="number" aria-label="Count"></td><td><output id="total${index}">0</output></td><td><button type="button">Remove</button></td></tr>`;

export const editableTable = (rows: number): string =>
  `<table class="fs-table"><thead><tr><th></th><th>Item</th><th>Count</th><th>Total</th><th></th></tr></thead><tbody id="lines">${times(rows, line)}</tbody></table>`;

export const checkboxes = (count: number): string =>
  `<fieldset id="group"><legend id="chosen">Countries</legend>${times(count, (index) => `<label><input type="checkbox" id="c${index}" name="country"> Country ${index}</label>`)}</fieldset>`;
