import { drawBalloons, drawLighthouse, drawRetouched, picture } from './pictures.ts';
import story from './story.txt?raw';

const editedStory = story
  .replace('forty-one years', 'thirty-eight years')
  .replace('a tin of peppermints', 'a bag of liquorice')
  .replace('They met exactly.', 'To his lasting annoyance, they met exactly.');

export const SAMPLES: Record<string, () => File[]> = {
  'A picture and its small JPEG': () => [
    picture(drawLighthouse, 'lighthouse.png', 960),
    picture(drawLighthouse, 'lighthouse.jpg', 480),
  ],
  'A retouched picture': () => [
    picture(drawLighthouse, 'lighthouse.png', 960),
    picture(drawRetouched, 'lighthouse-retouched.png', 960),
  ],
  'A text and its edit': () => [
    new File([story], 'the-last-ferry.txt'),
    new File([editedStory], 'the-last-ferry-edited.txt'),
  ],
  'Unrelated pictures': () => [
    picture(drawLighthouse, 'lighthouse.png', 960),
    picture(drawBalloons, 'balloons.png', 960),
  ],
  'Several files': () => [
    picture(drawLighthouse, 'lighthouse.png', 960),
    picture(drawLighthouse, 'lighthouse.jpg', 480),
    picture(drawRetouched, 'lighthouse-retouched.png', 960),
    picture(drawBalloons, 'balloons.png', 960),
    picture(drawBalloons, 'balloons-copy.png', 960),
    new File([story], 'the-last-ferry.txt'),
    new File([editedStory], 'the-last-ferry-edited.txt'),
  ],
};
