import { jargon, reference } from '../prose.js';
import { ORIGINAL, sampleOf, seeded } from '../samples.js';

const typo =
  (make) =>
  (title, { pick }) => {
    const { index } = pick([...title.matchAll(/[a-z]/gi)]);
    return title.slice(0, index) + make(title[index]) + title.slice(index + 1);
  };

const CHANGES = {
  'Case and punctuation': (title) => `“${title.toUpperCase()}!”`,
  'One letter wrong': typo((letter) => (/x/i.test(letter) ? 'y' : 'x')),
  'One letter missing': typo(() => ''),
  '"The" put in front': (title) => `The ${title}`,
  '"(2nd edition)" added': (title) => `${title} (2nd edition)`,
};

const sample = (work, change, name) =>
  sampleOf(work, change, Buffer.from('-'), { name, mediaType: 'application/octet-stream' });

/** Titles that are the same but for case, spaces and punctuation are one title. */
function titlesOf(text, pattern) {
  const titles = [...text.matchAll(pattern)]
    .map((match) => match[1])
    .filter((title) => /[a-z]{2}/i.test(title));
  return [
    ...new Map(
      titles.map((title) => [title.toLowerCase().replaceAll(/[^a-z\d]/g, ''), title]),
    ).values(),
  ];
}

export async function* samples() {
  for (const work of titlesOf(reference('en'), /^\d[\d.]+\.\s(.{15,})$/gm)) {
    yield sample({ work }, ORIGINAL, work);
    for (const [change, make] of Object.entries(CHANGES))
      yield sample({ work }, change, make(work, seeded(work)));
  }
  for (const work of titlesOf(jargon(), /^ {3}:([^:\n]+):/gm)) {
    const set = work.length <= 5 ? 'Headwords of up to 5 characters' : 'Longer headwords';
    yield sample({ work, set }, ORIGINAL, work);
  }
  for (let part = 1; part <= 40; part++) {
    const work = `Proceedings of the Society, volume ${part}`;
    yield sample({ work, set: 'Volumes of one series' }, ORIGINAL, work);
  }
}
