/** Decodes the image in the argument with sharp, and prints its size. */
import sharp from 'sharp';

const image = sharp(process.argv[2], { ignoreIcc: true });
const { info } = await image.raw().toBuffer({ resolveWithObject: true });
console.log(`${info.width}×${info.height}`);
