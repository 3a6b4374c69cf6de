/** The sample pictures, drawn on a sheet of 96 by 64. */
type Pen = CanvasRenderingContext2D;

function fill(pen: Pen, colour: string | CanvasGradient, path: string) {
  pen.fillStyle = colour;
  pen.fill(new Path2D(path));
}

const disc = (x: number, y: number, radius: number) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 0-.01z`;

function sky(pen: Pen, top: string, bottom: string) {
  const gradient = pen.createLinearGradient(0, 0, 0, 48);
  gradient.addColorStop(0, top);
  gradient.addColorStop(1, bottom);
  fill(pen, gradient, 'M0 0h96v64H0z');
}

export function drawLighthouse(pen: Pen) {
  sky(pen, '#27346e', '#f7a56b');
  fill(pen, '#ffe9b0', disc(24, 41, 9));
  fill(pen, '#fff3c455', 'M69 14L0 2v19z');
  fill(pen, '#1c4a6b', 'M0 45h96v19H0z');
  fill(pen, '#f7c58b', 'M14 48h20v1H14zM18 52h13v1H18zM21 56h7v1h-7z');
  fill(pen, '#171c30', 'M44 64l10-14 10-5h14l18 7v12z');
  fill(pen, '#f8f3ea', 'M63 46l3-29h6l3 29z');
  fill(pen, '#cf3f36', 'M63.7 40l.6-6h9.4l.6 6zM64.9 28l.6-6h7l.6 6zM65 12l4-4 4 4z');
  fill(pen, '#ffd95e', 'M66.5 12h5v5h-5z');
}

/** The lighthouse, with a boat added. */
export function drawRetouched(pen: Pen) {
  drawLighthouse(pen);
  fill(pen, '#171c30', 'M38 49h8l-1.5 2h-5z');
  fill(pen, '#f8f3ea', 'M42 48.5v-7l3.5 7zM41.4 48.5v-5l-2.6 5z');
}

export function drawBalloons(pen: Pen) {
  sky(pen, '#e6f6ff', '#8cc8ee');
  fill(pen, '#6fae63', 'M0 64V38q24-8 48 14t48 2v10z');
  for (const [x, y, radius, colour] of [
    [20, 15, 10, '#b92f4c'],
    [52, 29, 7, '#f2a51e'],
    [80, 20, 11, '#3c3a91'],
  ] as const) {
    fill(pen, colour, disc(x, y, radius));
    fill(
      pen,
      colour,
      `M${x - radius * 0.7} ${y + radius * 0.7}H${x + radius * 0.7}L${x} ${y + radius * 1.4}z`,
    );
    fill(pen, '#54391f', `M${x - 1.5} ${y + radius * 1.45}h3v2.5h-3z`);
  }
}

export function picture(draw: (pen: Pen) => void, name: string, width: number) {
  const canvas = Object.assign(document.createElement('canvas'), {
    width,
    height: (width * 2) / 3,
  });
  const pen = canvas.getContext('2d')!;
  pen.scale(width / 96, width / 96);
  draw(pen);
  const type = name.endsWith('.jpg') ? 'image/jpeg' : 'image/png';
  // toBlob waits for the browser to be idle, which can take seconds.
  const binary = atob(canvas.toDataURL(type, 0.8).split(',')[1]!);
  return new File([Uint8Array.from(binary, (byte) => byte.charCodeAt(0))], name, { type });
}
