/** Images that differ in what they say and hardly in how they look, as SVG. */
import { times } from '../samples.js';

export const svg = (width, height, body) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${body.flat().join('')}</svg>`;
export const box = (x, y, width, height, fill) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${fill}"/>`;
export const colour = (hue, lightness) => `hsl(${hue}, 60%, ${lightness}%)`;

/** Paragraphs whose words are bars. At the 32×32 pixels that are hashed, letters are no more. */
function writing(left, top, width, count, { below }) {
  return times(count, (line) => {
    const end = left + (below(6) ? width : below(width));
    const words = [];
    for (let x = left, size = 20; x + size < end; x += size + 4, size = 6 + below(28)) {
      words.push(box(x, top + 11 * line, size, 5, '#444'));
    }
    return words.join('');
  });
}

export const DRAWINGS = {
  'Pages of different text': (chance) => {
    const lines = writing(40 + chance.below(8), 44 + chance.below(8), 330, 45, chance);
    const skewed = `<g transform="rotate(${chance.random() - 0.5})">${lines.join('')}</g>`;
    return svg(420, 594, [box(0, 0, 420, 594, '#f2efe6'), skewed]);
  },
  'Screenshots of one program': (chance) =>
    svg(640, 400, [
      box(0, 0, 640, 400, '#fff'),
      box(0, 0, 640, 30, '#246'),
      box(0, 30, 130, 370, '#ccd'),
      writing(10, 44, 100, 5 + chance.below(20), chance),
      writing(150, 44, 460, 8 + chance.below(23), chance),
    ]),
  Gradients: ({ below, random }) => {
    const stops = times(
      3,
      (at) =>
        `<stop offset="${at / 2}" stop-color="${colour(180 + below(60), 30 + 20 * at + below(15))}"/>`,
    );
    const gradient = `<linearGradient id="sky" x2="${random() - 0.5}" y2="1">${stops.join('')}</linearGradient>`;
    return svg(512, 340, [gradient, box(0, 0, 512, 340, 'url(#sky)')]);
  },
};
