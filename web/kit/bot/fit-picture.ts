/** WhatsApp takes only JPEG and PNG, up to this size. */
const MOST_BYTES = 5_000_000;
const LONGEST_SIDE = 2048;
const DRAWING_SIDE = 1024;

async function decoded(file: File): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  try {
    await image.decode();
    return image;
  } catch {
    throw new Error(`${file.name} is not a picture that this browser can open. Save it as JPEG or PNG.`);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Redraws a picture that some channel would refuse, as JPEG or, if it has clear parts, as PNG. A GIF keeps its motion. */
export async function fitPicture(file: File): Promise<File> {
  const image = await decoded(file);
  if (/\.gif$/i.test(file.name) || (/\.(jpe?g|png)$/i.test(file.name) && file.size <= MOST_BYTES))
    return file;
  const longest = Math.max(image.width, image.height);
  const scale = file.type === 'image/svg+xml' ? DRAWING_SIDE / longest : Math.min(1, LONGEST_SIDE / longest);
  const [width = 1, height = 1] = [image.width, image.height].map((side) => Math.ceil(side * scale));
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) return file;
  context.drawImage(image, 0, 0, width, height);
  const stem = file.name.replace(/\.[^.]*$/, '');
  const hasClearParts = context
    .getImageData(0, 0, width, height)
    .data.some((value, at) => at % 4 === 3 && value < 255);
  const png = hasClearParts && (await canvas.convertToBlob({ type: 'image/png' }));
  if (png && png.size <= MOST_BYTES) return new File([png], `${stem}.png`);
  Object.assign(context, { globalCompositeOperation: 'destination-over', fillStyle: 'white' });
  context.fillRect(0, 0, width, height);
  return new File([await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.88 })], `${stem}.jpg`);
}
