// Returns the share of the inked squares of three pixels in which the viewer's picture and an SVG clearly differ.
async function unlike(svg) {
  const { scene, camera, rasterCache } = window.viewer.stage;
  const [left, top, right, bottom] = scene.bounds;
  const [width, height] = [right - left, bottom - top];
  const drawing = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const image = new Image();
  // The page's policy forbids images, so the test lifts it before this runs.
  image.src = 'data:image/svg+xml,' + encodeURIComponent(new XMLSerializer().serializeToString(drawing));
  await image.decode();
  const view = camera.copy();
  Object.assign(view, { width, height, minScaleX: 0, minScaleY: 0, fitZoom: 0 });
  view.setZoom(1);
  view.put(left, top, 0, 0);
  // The legend is painted over the cached image, so here it joins the marks that belong to no node.
  const unowned = [...scene.unowned, ...scene.legend];
  const everywhere = Float64Array.from({ length: 4 * unowned.length }, (any, index) => (index % 4 < 2 ? -1e9 : 1e9));
  rasterCache.paint({ ...scene, unowned, unownedBoxes: everywhere, onPage: true }, view, { folded: new Set() });
  const [own, wanted] = [rasterCache.canvas, image].map((source) => {
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(source, 0, 0, width, height);
    return context.getImageData(0, 0, width, height).data;
  });
  let [inked, differing] = [0, 0];
  for (let y = 0; y + 3 <= height; y += 3) {
    for (let x = 0; x + 3 <= width; x += 3) {
      const mean = (pixels, channel) =>
        [0, 1, 2, 3, 4, 5, 6, 7, 8].reduce(
          (sum, i) => sum + pixels[4 * ((y + (i % 3)) * width + x + Math.floor(i / 3)) + channel],
          0,
        ) / 9;
      const differs = (one, other, by) => [0, 1, 2].some((channel) => Math.abs(one(channel) - other(channel)) > by);
      const [a, b, paper] = [(c) => mean(own, c), (c) => mean(wanted, c), (c) => wanted[c]];
      if (differs(a, paper, 10) || differs(b, paper, 10)) inked++;
      if (differs(a, b, 60)) differing++;
    }
  }
  return differing / inked;
}
