export const STYLE = `
:root { color-scheme: light; --line: #dde1e7; --quiet: #566070; }
body { font: 14px/1.5 system-ui, sans-serif; color: #1d2430; background: #fff; max-width: 58rem; margin: 0 auto; padding: 1.5rem; overflow-wrap: break-word; print-color-adjust: exact; }
header { display: flex; align-items: center; justify-content: space-between; gap: 1rem; padding-bottom: .75rem; border-bottom: 2px solid; }
header .status { font-size: 1.05rem; padding: .3rem .9rem; border-radius: 1rem; background: var(--tint); }
h1 { font-size: 1.55rem; line-height: 1.2; margin: 0; } h1 small { display: block; font-size: .8rem; font-weight: 500; letter-spacing: .06em; text-transform: uppercase; color: var(--quiet); margin-bottom: .2rem; }
h2 { font-size: 1.15rem; margin: 2.25rem 0 0; padding-bottom: .25rem; border-bottom: 1px solid; }
h3 { display: flex; flex-direction: row-reverse; justify-content: space-between; gap: 1rem; font-size: 1rem; margin: -.75rem -1rem .6rem; padding: .45rem 1rem; background: var(--tint); }
section > p { margin: .75rem 0; }
article { border: 1px solid var(--line); border-left: 4px solid var(--status); border-radius: 4px; padding: .75rem 1rem .4rem; margin: 1rem 0; }
table { border-collapse: collapse; width: 100%; margin: .6rem 0; font-variant-numeric: tabular-nums; }
th, td { text-align: left; vertical-align: baseline; padding: .25rem 1rem .25rem 0; border-top: 1px solid var(--line); }
th { font-size: .75rem; font-weight: 600; color: var(--quiet); border-top: 0; } td:last-child, th:last-child { padding-right: 0; }
p { margin: .35rem 0; white-space: pre-wrap; } .quiet { color: var(--quiet); } a { color: #1d5bd0; }
pre, code { font: 12.5px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere; } pre { background: #f5f6f8; border-radius: 4px; padding: .4rem .6rem; margin: .5rem 0; }
.ok { --status: #14753a; --tint: #eaf6ee; } .failed, .error { --status: #bf2626; --tint: #fdeeee; } .stale { --status: #8f5700; --tint: #fdf5e3; } .inactive { --status: #566070; --tint: #f0f2f5; }
.status { color: var(--status); font-weight: 600; white-space: nowrap; }
.share { display: inline-block; width: 5rem; height: .45rem; margin-right: .6rem; border-radius: 2px; background: linear-gradient(90deg, #bf2626 var(--share), var(--line) 0); }
@page { margin: 18mm; }
@media print {
  body { font-size: 10pt; max-width: none; padding: 0; } pre, code { font-size: 8.5pt; }
  h2, h3 { break-after: avoid; } article, tr { break-inside: avoid; }
  a { color: inherit; text-decoration: none; } a[rel]::after { content: ' (' attr(href) ')'; color: var(--quiet); }
}
`;
