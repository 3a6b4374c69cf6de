/** As decode-image.js, in CommonJS, where sharp loads sooner. */
void require('sharp')(process.argv[2], { ignoreIcc: true })
  .raw()
  .toBuffer({ resolveWithObject: true })
  .then(({ info }) => console.log(`${info.width}×${info.height}`));
