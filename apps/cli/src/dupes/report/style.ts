/** The page's style sheet. */
export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --well: #eceef2; --line: #d5d9e0; --ink: #1a1f29; --soft: #555e6e;
  --accent: #1f57c9; --on-accent: #fff; --accent-wash: #e8effd;
  --good: #11603a; --good-wash: #dcf3e5; --bad: #a51d24; --bad-wash: #fde6e6; --note: #6b4700; --note-wash: #fcefcf;
  scroll-padding: 1rem 0 9rem;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12151b; --card: #1c2029; --well: #282d38; --line: #39404e; --ink: #e8ebf1; --soft: #a8b1c1;
    --accent: #8db3ff; --on-accent: #0c1730; --accent-wash: #1f2c47;
    --good: #8fe0b0; --good-wash: #173a28; --bad: #ffb0b0; --bad-wash: #4b1f23; --note: #f3d283; --note-wash: #3d3114;
  }
}
* { box-sizing: border-box; }
[hidden], :is(strong, span):empty { display: none !important; }
body {
  display: flex; flex-direction: column; min-height: 100dvh; margin: 0;
  background: var(--page); color: var(--ink); font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere;
}
body > * { padding-inline: max(1rem, 50% - 37rem); }
body > header { padding-block: 1.75rem 1.25rem; }
main { flex: 1; padding-bottom: 2rem; }
h1, h2, h3, p, ul, figure { margin: 0; }
h1 { font-size: 1rem; color: var(--accent); }
h2 { font-size: 1.25rem; }
h3 { margin-bottom: .5rem; font-size: 1rem; }
h3 .soft { margin-left: .4rem; }
.soft { color: var(--soft); font-size: .875rem; font-weight: normal; }
.gain { margin-bottom: .25rem; font-size: 1.15rem; }
.gain b { font-size: 2.4rem; letter-spacing: -.02em; }
.notice, .danger { padding: .35rem .6rem; border-radius: .4rem; }
.notice { margin-top: .75rem; background: var(--note-wash); color: var(--note); }
.danger { background: var(--bad-wash); color: var(--bad); font-weight: 600; }

button, input { font: inherit; color: inherit; }
button, input:not([type=checkbox]) {
  min-height: 2.5rem; padding: .4rem .9rem; border: 1px solid var(--line); border-radius: .5rem; background: var(--card);
}
button { cursor: pointer; }
button:enabled:hover { border-color: var(--accent); }
:disabled { opacity: .45; cursor: default; }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }
section:focus-visible { outline: none; }
::placeholder { color: var(--soft); }
[type=checkbox] { width: 1.25rem; height: 1.25rem; margin: 0; accent-color: var(--accent); }
[aria-pressed=true] { border-color: var(--accent); background: var(--accent-wash); box-shadow: 0 0 0 1px var(--accent); }
.primary { border-color: var(--accent); background: var(--accent); color: var(--on-accent); font-weight: 600; }
.risky { color: var(--bad); }
.controls, .controls label { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem; }
.tabs { display: grid; grid-template-columns: repeat(auto-fit, minmax(9.5rem, 1fr)); gap: .6rem; }
.tabs button { display: grid; align-content: start; padding-block: .65rem; text-align: start; }
.tools { margin: .75rem 0 1.5rem; }
.tools input { flex: 1 1 14rem; min-width: 0; }
.pager { justify-content: center; margin-top: 1.5rem; }
.pager input { width: 5rem; padding-inline: .5rem; }

article { margin-top: 1.4rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(17rem, 100%), 1fr)); gap: .75rem; }
.card, .failure { border: 1px solid var(--line); border-radius: .6rem; background: var(--card); overflow: hidden; }
.card { display: flex; flex-direction: column; }
.failure { margin-top: .6rem; padding: .6rem .8rem; }
.body { display: flex; flex: 1; flex-direction: column; gap: .35rem; min-width: 0; padding: .5rem; }
.body > :is(.soft, ul) { padding-inline: .35rem; }
.foot { display: flex; align-items: center; justify-content: space-between; margin-top: auto; }
.foot button { flex: none; min-height: 2rem; padding-block: 0; color: var(--accent); font-weight: 600; }
.preview { flex: none; height: 12rem; background: var(--well); overflow: hidden; }
.preview.text { height: 6.5rem; padding: .6rem .85rem; color: var(--soft); font: .8rem/1.35 Georgia, serif; }
.preview.text p { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 5; overflow: hidden; }
.preview.covered { display: grid; grid-template: minmax(0, 1fr) / 2fr 3fr; gap: .6rem; height: 9rem; }
.preview.covered p { align-self: start; -webkit-line-clamp: 7; }
.preview.none { display: grid; place-items: center; height: 3rem; color: var(--soft); font-size: .8rem; }
.identical .cards { display: block; }
.identical .card { flex-direction: row; }
.identical .preview { width: min(11rem, 26%); height: 7rem; margin: .5rem 0 .5rem .5rem; border-radius: .35rem; }
.identical .covered { width: min(20rem, 40%); }
.identical .covered p { -webkit-line-clamp: 5; }
.file { display: grid; grid-template-columns: auto 1fr; gap: .1rem .6rem; padding: .35rem; border-radius: .4rem; }
.file input { grid-row: span 2; margin-top: .1rem; }
.warning { grid-column: 2; padding: .1rem .4rem; border-radius: .3rem; background: var(--note-wash); color: var(--note); font-size: .8rem; }
.file:has(:enabled) { cursor: pointer; }
.file:has(:checked) { background: var(--accent-wash); }
.path { white-space: pre-wrap; }
.path > * { unicode-bidi: isolate; }
.path span { color: var(--soft); }
.path b { font-weight: 600; }
.badge, .chip { padding: .05rem .5rem; border-radius: .7rem; font-size: .8rem; font-weight: 600; }
.copy { box-shadow: 0 0 0 1px var(--line); }
.badge { background: var(--well); color: var(--ink); white-space: nowrap; }
.keep, .protected, .link { background: var(--good-wash); color: var(--good); }
.chip { background: var(--note-wash); color: var(--note); }
.differences { display: flex; flex-wrap: wrap; gap: .3rem; padding: 0; list-style: none; }
.words { width: 100%; padding-inline-start: .5rem; border-inline-start: 2px solid var(--line); font-size: .875rem; }
del, ins { padding: 0 .2rem; border-radius: .2rem; }
del { background: var(--bad-wash); color: var(--bad); }
ins { background: var(--good-wash); color: var(--good); font-weight: 600; }

.picture { display: block; width: 100%; height: 100%; }
/* Both black and white show on it, where a picture is transparent. */
.behind { fill: #c4c8cf; }
rect { fill: none; stroke-width: 2; vector-effect: non-scaling-stroke; }
.halo { stroke: #fff; stroke-width: 4; }
.changed { stroke: #e5004f; }
.shared { stroke: #0050e6; stroke-dasharray: 7 4; }
.unmarked rect { display: none; }

.basket {
  position: sticky; bottom: 0; display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between;
  gap: .4rem 1rem; padding-block: .6rem; border-top: 1px solid var(--line); background: var(--card);
}
.basket p, figcaption { display: flex; flex-wrap: wrap; align-items: baseline; gap: .1rem .75rem; }
dialog { max-width: calc(100vw - 1rem); padding: 1rem; border: 1px solid var(--line); border-radius: .8rem; background: var(--card); color: inherit; }
dialog::backdrop { background: #000a; }
dialog > * + * { margin-top: .75rem !important; }
dialog header { display: flex; align-items: center; justify-content: space-between; gap: 1rem; }
dialog header button { flex: none; }
.question { width: 34rem; }
.comparison { width: 90rem; }
.comparison .picture { height: max(16rem, 100dvh - 20rem); margin-bottom: .4rem; border-radius: .4rem; background: var(--well); }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: .75rem; }
.flip figure { margin-top: .5rem; }
.flip .picture { cursor: pointer; }
.flip figcaption { min-height: 3rem; align-content: start; }

@media (max-width: 40rem) {
  .tabs { grid-template-columns: 1fr 1fr; }
  .tabs button { padding-inline: .6rem; }
  .tabs .soft { font-size: .8rem; }
  .gain b { display: block; line-height: 1.2; }
  .identical .card { flex-direction: column; }
  .identical .preview { width: auto; height: 6.5rem; margin: 0; border-radius: 0; }
  .identical .none { display: none; }
  .tools button, .basket .controls, .basket button { flex: auto; }
  .pair { grid-template-columns: 1fr; }
  .pair .picture { height: 27dvh; }
  .flip .picture { height: 42dvh; }
}
@media (forced-colors: active) {
  [aria-pressed=true] { border-width: 3px; }
}
`;
