/** The page's size is the printer's: the text is 180 mm wide, which fits A4 and Letter. */
export const STYLE = `
:root { --navy: #17365d; --rule: #c9d0d9; --quiet: #525c69; --tint: #f3f5f8; }
* { box-sizing: border-box; -webkit-print-color-adjust: exact; print-color-adjust: exact; }
body { font: 9pt/1.35 "Segoe UI", "Helvetica Neue", system-ui, sans-serif; color: #14181d; background: #fff; margin: 0; }
main { max-width: 180mm; margin: 0 auto; overflow-wrap: anywhere; }
h1 { font-size: 17pt; line-height: 1.2; margin: 0 0 2.5mm; color: var(--navy); }
h2 { font-size: 11.5pt; margin: 5mm 0 1.5mm; padding-bottom: 0.8mm; color: var(--navy); border-bottom: 0.8pt solid var(--navy); }
h3 { font-size: 9pt; margin: 3.5mm 0 1mm; color: var(--navy); }
h1, h2, h3, .lead { break-after: avoid; }
p, ul { margin: 1.2mm 0; }
ul { padding-left: 4.5mm; font-size: 8pt; }
a { color: inherit; text-decoration: none; }
tr, li, figure, .step, .verdict, .whole { break-inside: avoid; }
.page { break-before: page; }
/* A forced break would leave a page almost empty after a first page that runs over. */
@media print { .first { min-height: 205mm; } }
.page > h2:first-child { margin-top: 0; }
.kind { margin: 0; padding-top: 2mm; border-top: 3pt solid var(--navy); letter-spacing: 0.09em; text-transform: uppercase; }
.kind, .lead, small, figcaption, dt, .source { font-size: 7.5pt; color: var(--quiet); }
dl, dd, figure { margin: 0; }
.block { display: grid; grid-template-columns: 5fr 5fr 3fr; border: solid var(--navy); border-width: 0.6pt 0 0 0.6pt; }
.block div { padding: 0.7mm 2mm; border: solid var(--navy); border-width: 0 0.6pt 0.6pt 0; }
.block dd { min-height: 5mm; font-weight: 600; }
.good { --ink: #1c6534; --wash: #e9f4ec; }
.warning { --ink: #805300; --wash: #fdf4df; }
.bad { --ink: #a12218; --wash: #fcebe9; }
.plain { --ink: var(--navy); --wash: var(--tint); }
.verdict { margin: 3.5mm 0; padding: 2.5mm 4mm; background: var(--wash); border-left: 4pt solid var(--ink); }
.verdict p { margin: 0; }
.verdict strong { display: block; font-size: 13pt; color: var(--ink); }
.tiles { display: flex; flex-wrap: wrap; gap: 1mm 6mm; margin-top: 2mm; }
.tiles dd { font-size: 12pt; font-weight: 600; }
.gauge { position: relative; height: 2mm; margin-top: 2mm; background: #fff; outline: 0.4pt solid var(--rule); }
.gauge i { position: absolute; top: 0; bottom: 0; background: var(--ink); }
.gauge b { position: absolute; top: -0.7mm; bottom: -0.7mm; border-right: 1.2pt solid #14181d; }
.flag { color: var(--ink); font-weight: 600; }
.drawings { display: flex; gap: 6mm; align-items: flex-end; margin: 2mm 0; }
.drawings figure { flex: 1; min-width: 0; }
svg { display: block; width: 100%; height: auto; max-height: 76mm; }
.compact svg { max-height: 50mm; }
.chart svg { max-height: none; }
figcaption { margin: 1mm 0 1.5mm; }
.list { width: 100%; border-collapse: collapse; font-size: 8pt; }
.list th, .list td { padding: 0.5mm 1.5mm; text-align: left; vertical-align: baseline; border-bottom: 0.4pt solid var(--rule); }
.list th { background: var(--tint); color: var(--navy); }
.list th, .list td { overflow-wrap: break-word; }
.list td { max-width: 80mm; }
.list .number { text-align: right; font-variant-numeric: tabular-nums; }
.list .number .value { white-space: nowrap; }
.assumed { columns: 2; column-gap: 6mm; margin: 0; padding: 0; list-style: none; font-size: 7.5pt; }
.assumed li { padding-bottom: 0.8mm; }
.assumed b { color: var(--navy); font-weight: 600; }
.beside { display: grid; grid-template-columns: 1fr 1fr; gap: 6mm; align-items: start; }
.beside .assumed { columns: 1; }
.statuses { font-size: 8pt; }
.terms { margin-top: 2mm; font-size: 7pt; line-height: 1.15; }
[id^="row-"] .equation { font-size: 8pt; }
.terms td { padding-block: 0.25mm; }
sup { line-height: 0; }
math { font-family: "Cambria Math", "STIX Two Math", "Latin Modern Math", "DejaVu Math TeX Gyre", math; math-style: normal; }
.step { display: grid; grid-template-columns: 7mm 53mm 1fr; gap: 0 2mm; align-items: center; padding: 1.1mm 0; border-bottom: 0.4pt solid var(--rule); }
.step > span, .step > p { align-self: start; margin: 0; font-size: 8pt; }
.step > span { color: var(--quiet); }
.source { display: block; font-size: 7pt; }
.equation { display: flex; flex-wrap: wrap; align-items: baseline; gap: 1.2mm 0; font-size: 9pt; min-width: 0; }
.wide > p { grid-column: 2 / 4; display: flex; justify-content: space-between; gap: 4mm; }
.wide .equation { grid-column: 2 / 4; margin-top: 1mm; }
.break { flex-basis: 100%; margin-top: -1.2mm; }
mtd { padding: 0.15em 0; }
.result { font-weight: 700; }
.result .value { white-space: nowrap; }
.equation small { margin-left: 3mm; }
.answer { background: var(--tint); }
.closing th { width: 38mm; }
.closing td { max-width: none; }
@page { margin: 14mm 15mm 17mm; }
@media screen {
  html { background: #e4e7ec; }
  body { max-width: 210mm; margin: 8mm auto; padding: 14mm 15mm; box-shadow: 0 1px 6px #0003; }
  .page { margin-top: 10mm; }
  .equation { overflow-x: auto; overflow-y: hidden; padding: 1px 0; }
  [contenteditable] { background: #fffbe8; }
}
`;
