import { drawBalloons, drawLighthouse, picture } from './pictures.ts';
import story from './story.txt?raw';

const editedStory = story
  .replace('forty-one years', 'thirty-eight years')
  .replace('a tin of peppermints', 'a bag of liquorice')
  .replace('Nobody laughed', 'No one smiled')
  .concat('\nThe bell now hangs in the school, where it is rung for lunch.\n');

export const SAMPLE_PAIRS: Record<string, () => Promise<File[]>> = {
  'A picture and its small JPEG': () =>
    Promise.all([
      picture(drawLighthouse, 'lighthouse.png', 960),
      picture(drawLighthouse, 'lighthouse.jpg', 480),
    ]),
  'A text and its edit': async () => [
    new File([story], 'the-last-ferry.txt'),
    new File([editedStory], 'the-last-ferry-edited.txt'),
  ],
  'Unrelated pictures': () =>
    Promise.all([
      picture(drawLighthouse, 'lighthouse.png', 960),
      picture(drawBalloons, 'balloons.png', 960),
    ]),
};
