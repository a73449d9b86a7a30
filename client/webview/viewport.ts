/** Zooming and panning of the drawing inside a scrolling element. */

const SMALLEST_SCALE = 0.05;
const LARGEST_SCALE = 3;
const SMALLEST_READABLE_SCALE = 0.8;

export interface Viewport {
  /** Swaps the drawing, and keeps the scale and scroll position that the user has chosen. */
  replace(drawing: SVGSVGElement): void;
  zoomBy(factor: number): void;
  /** Shows all of the drawing, also as it or the element changes, until the user zooms. */
  fit(): void;
  /** Goes to a scale at which text can be read, with `target` in the middle if there is one. */
  showReadably(target?: Element): void;
}

function panOnDrag(element: HTMLElement): void {
  element.addEventListener('pointermove', ({ buttons, movementX, movementY }) => {
    if (buttons === 1) element.scrollBy(-movementX, -movementY);
  });
}

export function createViewport(element: HTMLElement): Viewport {
  let drawing: SVGSVGElement | undefined;
  let scale = 1;
  let isFitting = true;

  function setScale(wanted: number, x = element.clientWidth / 2, y = element.clientHeight / 2): void {
    if (!drawing) return;
    const next = Math.min(LARGEST_SCALE, Math.max(Math.min(SMALLEST_SCALE, fittingScale()), wanted));
    const left = ((element.scrollLeft + x) * next) / scale - x;
    const top = ((element.scrollTop + y) * next) / scale - y;
    scale = next;
    drawing.setAttribute('width', String(Math.floor(drawing.viewBox.baseVal.width * scale)));
    drawing.setAttribute('height', String(Math.floor(drawing.viewBox.baseVal.height * scale)));
    element.scrollTo(left, top);
  }

  function fittingScale(): number {
    if (!drawing) return 1;
    const { width, height } = drawing.viewBox.baseVal;
    return Math.min(1, Math.max(1, element.offsetWidth) / width, Math.max(1, element.offsetHeight) / height);
  }

  function zoomTo(wanted: number, x?: number, y?: number): void {
    isFitting = false;
    setScale(wanted, x, y);
  }

  const refit = (): void => setScale(isFitting ? fittingScale() : scale);

  // Pinching a touchpad arrives as the wheel with Ctrl.
  const zoomOnWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, top } = element.getBoundingClientRect();
    zoomTo(scale * Math.exp(-event.deltaY / 400), event.clientX - left, event.clientY - top);
  };
  element.addEventListener('wheel', zoomOnWheel, { passive: false });
  panOnDrag(element);
  window.addEventListener('resize', refit);

  return {
    replace(next) {
      const { scrollLeft, scrollTop } = element;
      drawing = next;
      element.replaceChildren(next);
      refit();
      element.scrollTo(scrollLeft, scrollTop);
    },
    zoomBy: (factor) => zoomTo(scale * factor),
    fit() {
      isFitting = true;
      refit();
    },
    showReadably(target) {
      zoomTo(Math.max(SMALLEST_READABLE_SCALE, fittingScale()));
      if (!target) return element.scrollTo(0, 0);
      const [box, frame] = [target.getBoundingClientRect(), element.getBoundingClientRect()];
      element.scrollBy(
        (box.left + box.right - frame.left - frame.right) / 2,
        (box.top + box.bottom - frame.top - frame.bottom) / 2,
      );
    },
  };
}
