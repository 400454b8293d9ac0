import { fit, including, opening, type Point, type Size, type Viewport, zoom } from "./viewport";

const SVG = "http://www.w3.org/2000/svg";
const STEP_MILLISECONDS = 380;

/** Shows the server's SVG, pans and zooms it, and moves a token over it. */
export class Canvas {
  /** Called with the id of a node or an arrow. */
  onClick: (id: string, double: boolean) => void = () => {};

  private svg: SVGSVGElement | undefined;
  private size: Size = { width: 1, height: 1 };
  private view: Viewport = { x: 0, y: 0, scale: 1 };
  private scene = "";
  private anchor: string | undefined;
  /** Until the user pans or zooms, the picture is placed anew when the window changes. */
  private placed: "opening" | "fit" | "by hand" = "opening";

  constructor(private readonly frame: HTMLElement) {
    new ResizeObserver(() => this.place()).observe(frame);
    frame.addEventListener("pointerdown", (event) => this.drag(event));
    frame.addEventListener("dblclick", (event) => this.click(event.target, true));
    frame.addEventListener("keydown", (event) => this.press(event));
    frame.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
  }

  /** Within one scene, the viewport stays as it is. A new scene opens around the anchor. */
  show(drawing: string | undefined, scene: string, anchor?: string): void {
    const parsed = drawing && new DOMParser().parseFromString(drawing, "image/svg+xml").documentElement;
    this.svg = parsed instanceof SVGSVGElement ? document.importNode(parsed, true) : undefined;
    this.frame.replaceChildren(...(this.svg ? [this.svg] : []));
    if (this.svg === undefined) {
      return;
    }
    // As a tooltip, the title would follow the pointer everywhere.
    this.svg.querySelector(":scope > title")?.remove();
    this.size = { width: this.svg.viewBox.baseVal.width, height: this.svg.viewBox.baseVal.height };
    for (const line of this.svg.querySelectorAll(".arrow[data-id] > .line")) {
      const target = line.cloneNode() as Element;
      target.setAttribute("class", "target");
      line.before(target);
    }
    if (scene !== this.scene) {
      this.placed = "opening";
    }
    this.scene = scene;
    this.anchor = anchor;
    this.place();
  }

  /** Gives a class to the nodes and arrows with these ids, and takes it from all others. */
  mark(className: string, ids: string[]): void {
    const marked = new Set(ids);
    for (const part of this.frame.querySelectorAll<SVGElement>("[data-id]")) {
      part.classList.toggle(className, marked.has(part.dataset.id ?? ""));
    }
  }

  /** Whether the node is in the picture with all its edges. */
  showsWhole(id: string): boolean {
    return this.find(id, ".node:not(.cut)") !== undefined;
  }

  bringIntoView(id: string): void {
    const centre = this.centreOf(id);
    if (centre) {
      this.follow(centre);
    }
  }

  /** Runs a token along an arrow. */
  async travel(id: string): Promise<void> {
    const line = this.find(id, ".arrow")?.querySelector<SVGPathElement>(".line");
    const still = document.body.matches(".vscode-reduce-motion") || document.hidden;
    if (!line || still) {
      return;
    }
    const token = document.createElementNS(SVG, "circle");
    token.setAttribute("class", "token");
    token.setAttribute("r", "6");
    this.svg?.append(token);
    const start = performance.now();
    for (let done = 0; done < 1 && token.isConnected; done = (performance.now() - start) / STEP_MILLISECONDS) {
      const point = line.getPointAtLength(line.getTotalLength() * done * done * (3 - 2 * done));
      token.setAttribute("transform", `translate(${point.x} ${point.y})`);
      this.follow(point);
      await new Promise((resolve) => setTimeout(resolve, 16));
    }
    token.remove();
  }

  fit(): void {
    this.placed = "fit";
    this.place();
  }

  zoom(factor: number, about = { x: this.frame.clientWidth / 2, y: this.frame.clientHeight / 2 }): void {
    this.moveByHand(zoom(this.view, factor, about));
  }

  private follow(point: Point): void {
    // The window may just have changed its size.
    this.place();
    const window = this.window();
    const { x, y, scale } = this.view;
    if (x < 0 || y < 0 || x + this.size.width * scale > window.width || y + this.size.height * scale > window.height) {
      this.moveByHand(including(this.view, window, point, 130));
    }
  }

  private find(id: string, selector: string): SVGGraphicsElement | undefined {
    return this.frame.querySelector<SVGGraphicsElement>(`${selector}[data-id="${CSS.escape(id)}"]`) ?? undefined;
  }

  private centreOf(id: string | undefined): Point | undefined {
    const box = (id === undefined ? this.frame.querySelector<SVGGElement>(".node") : this.find(id, ".node"))?.getBBox();
    return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  private window(): Size {
    return { width: this.frame.clientWidth, height: this.frame.clientHeight };
  }

  private place(): void {
    if (this.placed === "fit") {
      this.view = fit(this.size, this.window());
    } else if (this.placed === "opening") {
      this.view = opening(this.size, this.window(), this.centreOf(this.anchor) ?? { x: 0, y: 0 });
    }
    if (this.svg) {
      this.svg.style.transform = `translate(${this.view.x}px, ${this.view.y}px) scale(${this.view.scale})`;
    }
  }

  private moveByHand(view: Viewport): void {
    this.placed = "by hand";
    this.view = view;
    this.place();
  }

  private pan(dx: number, dy: number): void {
    this.moveByHand({ ...this.view, x: this.view.x + dx, y: this.view.y + dy });
  }

  private drag(down: PointerEvent): void {
    if (down.button !== 0) {
      return;
    }
    const ended = new AbortController();
    const options = { signal: ended.signal };
    let last: PointerEvent | undefined;
    const move = (event: PointerEvent) => {
      if (last || Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 4) {
        this.frame.setPointerCapture(down.pointerId);
        this.pan(event.clientX - (last ?? down).clientX, event.clientY - (last ?? down).clientY);
        last = event;
      }
    };
    const release = (event: PointerEvent) => {
      ended.abort();
      if (last === undefined && event.type === "pointerup") {
        this.click(down.target, false);
      }
    };
    window.addEventListener("pointermove", move, options);
    window.addEventListener("pointerup", release, options);
    window.addEventListener("pointercancel", release, options);
  }

  private click(target: EventTarget | null, double: boolean): void {
    const id = target instanceof Element ? target.closest<SVGElement>("[data-id]")?.dataset.id : undefined;
    if (id !== undefined) {
      this.onClick(id, double);
    }
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const { left, top } = this.frame.getBoundingClientRect();
    // A pinch on a touchpad arrives as a wheel with Ctrl held, in small steps.
    if (event.ctrlKey || event.metaKey) {
      const step = Math.max(-25, Math.min(25, event.deltaY));
      this.zoom(Math.exp(-step / 120), { x: event.clientX - left, y: event.clientY - top });
    } else {
      this.pan(-event.deltaX, -event.deltaY);
    }
  }

  private press(event: KeyboardEvent): void {
    const actions: Record<string, () => void> = {
      ArrowLeft: () => this.pan(60, 0),
      ArrowRight: () => this.pan(-60, 0),
      ArrowUp: () => this.pan(0, 60),
      ArrowDown: () => this.pan(0, -60),
      "+": () => this.zoom(1.25),
      "=": () => this.zoom(1.25),
      "-": () => this.zoom(0.8),
      "0": () => this.fit(),
    };
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
    if (action) {
      event.preventDefault();
      action();
    }
  }
}
