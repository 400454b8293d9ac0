export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

/** A point p of the picture is at `p * scale + (x, y)` in the window. */
export interface Viewport extends Point {
  scale: number;
}

const MARGIN = 16;
const LARGEST_FIT = 1.4;
const SMALLEST_READABLE = 0.7;

/** The whole picture, in the middle. */
export function fit(picture: Size, window: Size): Viewport {
  const room = Math.min((window.width - MARGIN) / picture.width, (window.height - MARGIN) / picture.height);
  const scale = Math.max(0.01, Math.min(LARGEST_FIT, room));
  return { scale, x: (window.width - picture.width * scale) / 2, y: (window.height - picture.height * scale) / 2 };
}

/** The whole picture if it can be read at that size, and otherwise the part around a point. */
export function opening(picture: Size, window: Size, point: Point): Viewport {
  const whole = fit(picture, window);
  if (whole.scale >= SMALLEST_READABLE) {
    return whole;
  }
  const scale = 0.85;
  const offset = (at: number, length: number, room: number) =>
    length <= room ? (room - length) / 2 : Math.max(room - length, Math.min(0, room / 2 - at));
  return {
    scale,
    x: offset(point.x * scale, picture.width * scale, window.width),
    y: offset(point.y * scale, picture.height * scale, window.height),
  };
}

/** Zooms, so that what is under a point of the window stays there. */
export function zoom(view: Viewport, factor: number, about: Point): Viewport {
  const scale = Math.max(0.01, Math.min(6, view.scale * factor));
  const ratio = scale / view.scale;
  return { scale, x: about.x - (about.x - view.x) * ratio, y: about.y - (about.y - view.y) * ratio };
}

/** Pans as little as brings a point of the picture well inside the window. */
export function including(view: Viewport, window: Size, point: Point, margin: number): Viewport {
  const shift = (at: number, room: number) => {
    const edge = Math.min(margin, room / 2);
    return Math.max(edge, Math.min(room - edge, at)) - at;
  };
  return {
    scale: view.scale,
    x: view.x + shift(point.x * view.scale + view.x, window.width),
    y: view.y + shift(point.y * view.scale + view.y, window.height),
  };
}
