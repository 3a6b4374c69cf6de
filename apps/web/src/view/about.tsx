const LAYERS = [
  ['meta', 'Meta', 'What it is called. Matches a similar title.'],
  [
    'content',
    'Content',
    'What it says or shows: a Text-, Image-, Audio- or Video-Code. Matches in any format.',
  ],
  ['data', 'Data', 'What its bytes are like. Matches files that share most of them.'],
  ['instance', 'Instance', 'Which exact file it is. Matches only an exact copy.'],
];

/** The one place that explains the units and the editions. */
export function About() {
  return (
    <section class="about-codes" aria-labelledby="about">
      <h2 id="about">A code has up to four units</h2>
      <ul class="layers">
        {LAYERS.map(([unit, name, meaning]) => (
          <li class={`is-${unit}`}>
            <strong>{name}</strong> {meaning}
          </li>
        ))}
      </ul>
      <p class="hint">
        The ISCC is the standard{' '}
        <a href="https://www.iso.org/standard/77899.html" target="_blank" rel="noreferrer">
          ISO 24138
        </a>
        . Codes of the older edition v1 start with CC, and can’t be converted to it.
      </p>
    </section>
  );
}
