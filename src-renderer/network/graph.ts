import type { Point } from '@shared/figures/network-layout';
import { edgeMarks, networkMarks } from '@shared/figures/network-marks';
import type { NetworkScene } from '@shared/figures/network-scene';
import type { FigureTheme } from '@shared/figures/theme';
import type { Core, NodeCollection } from 'cytoscape';
import { elementsOf, graphStyle } from './graph-style';

export interface GraphListeners {
  onhover(name: string | null): void;
  /** Null for the background. */
  ontap(name: string | null): void;
}

export interface Emphasis {
  selected: string | null;
  hovered: string | null;
  /** The hits of a search; null when there is no search. */
  matches: ReadonlySet<string> | null;
}

const MARGIN = 14;
const LARGEST_FIT = 1.3;
const LEAST_READABLE_ZOOM = 0.78;
const CYTOSCAPE_STYLE_ID = '__________cytoscape_stylesheet';

/** Cytoscape adds a style sheet, which the content security policy refuses, unless it finds this id. */
function forestallStyleSheet(): void {
  if (document.getElementById(CYTOSCAPE_STYLE_ID)) return;
  document.head.append(Object.assign(document.createElement('meta'), { id: CYTOSCAPE_STYLE_ID }));
}

/** The cytoscape instance behind a NetworkView. */
export class Graph {
  #scene: NetworkScene | null = null;
  #theme: FigureTheme | null = null;
  /** Until the user zooms or pans, the network follows the size of its view, down to this zoom. */
  #leastZoom: number | null = null;

  static async create(container: HTMLElement, wheelZoom: boolean, listeners: GraphListeners): Promise<Graph> {
    // A canvas keeps whichever font it first drew with.
    const [{ default: cytoscape }] = await Promise.all([import('cytoscape'), document.fonts.ready]);
    forestallStyleSheet();
    const options = { autoungrabify: true, autounselectify: true, boxSelectionEnabled: false };
    // At one pixel to the point, cytoscape's cached labels are blurred.
    const pixelRatio = Math.max(2, devicePixelRatio);
    const core = cytoscape({
      container,
      pixelRatio,
      ...options,
      userZoomingEnabled: wheelZoom,
      minZoom: 0.03,
      maxZoom: 4,
    });
    return new Graph(core, listeners);
  }

  private constructor(
    private readonly core: Core,
    { onhover, ontap }: GraphListeners,
  ) {
    core.on('mouseover', '.vertex, .row', ({ target }) => onhover(target.data('name')));
    core.on('mouseout', '.vertex, .row', () => onhover(null));
    core.on('tap', ({ target }) => ontap(target === core ? null : target.data('name')));
    core.on('dragpan scrollzoom pinchzoom', () => {
      this.#leastZoom = null;
      onhover(null);
    });
  }

  /** The view stays as it is while the cards do. */
  show(scene: NetworkScene, theme: FigureTheme): void {
    const { core } = this;
    const moved = JSON.stringify(scene.layout.bounds) !== JSON.stringify(this.#scene?.layout.bounds);
    if (scene.vertices !== this.#scene?.vertices || theme !== this.#theme) {
      const { under, over } = networkMarks(scene, theme);
      core.remove('*');
      if (theme !== this.#theme) core.style(graphStyle(theme));
      core.add([...elementsOf(under, 'under'), ...elementsOf(over, 'over')]);
    }
    [this.#scene, this.#theme] = [scene, theme];
    // Where the wheel scrolls the page, a part that is out of sight would be hard to reach.
    if (moved) this.fit(core.userZoomingEnabled() ? LEAST_READABLE_ZOOM : 0);
  }

  /** Also draws the edges, which depend on the predictor in focus. */
  emphasize({ selected, hovered, matches }: Emphasis): void {
    const { core } = this;
    if (!this.#scene || !this.#theme) return;
    const edges = elementsOf(edgeMarks(this.#scene, this.#theme, hovered ?? selected), 'edges');
    core.batch(() => {
      core.remove('.edges');
      core.add(edges);
      core.nodes('[name]').forEach((node) => {
        const name: string = node.data('name');
        node.toggleClass('marked', name === selected || name === hovered);
        node.toggleClass('faded', matches !== null && !matches.has(name));
      });
    });
  }

  /** Where a vertex is in the view. */
  pointOf(name: string): Point | null {
    const vertex = this.#vertices((other) => other === name);
    return vertex.nonempty() ? vertex[0].renderedPosition() : null;
  }

  /** Pans to a vertex that is out of sight. */
  reveal(name: string): void {
    const { core } = this;
    const point = this.pointOf(name);
    const inside = (value: number, size: number): boolean => value >= MARGIN && value <= size - MARGIN;
    if (!point || (inside(point.x, core.width()) && inside(point.y, core.height()))) return;
    core.panBy({ x: inside(point.x, core.width()) ? 0 : core.width() / 2 - point.x, y: core.height() / 2 - point.y });
    this.#leastZoom = null;
  }

  zoomBy(factor: number): void {
    const { core } = this;
    core.zoom({ level: core.zoom() * factor, renderedPosition: { x: core.width() / 2, y: core.height() / 2 } });
    this.#leastZoom = null;
  }

  /** Leaves room for the near misses, but centres on the rest. A network that is too tall shows its top. */
  fit(leastZoom = 0): void {
    this.#leastZoom = leastZoom;
    const [width, height] = [this.core.width(), this.core.height()];
    if (!this.#scene || width <= 2 * MARGIN || height <= 2 * MARGIN) return;
    const { bounds, core } = this.#scene.layout;
    const upright = Math.max(leastZoom, (height - 2 * MARGIN) / bounds.height);
    const zoom = Math.min(LARGEST_FIT, (width - 2 * MARGIN) / bounds.width, upright);
    const top = Math.max(MARGIN, Math.min((height - zoom * core.height) / 2, height - MARGIN - zoom * bounds.height));
    const pan = { x: width / 2 - zoom * bounds.x, y: top - zoom * (bounds.y - bounds.height / 2) };
    this.core.viewport({ zoom, pan });
  }

  resize(): void {
    this.core.resize();
    if (this.#leastZoom !== null) this.fit(this.#leastZoom);
  }

  destroy(): void {
    this.core.destroy();
  }

  #vertices(test: (name: string) => boolean): NodeCollection {
    return this.core.nodes('.vertex').filter((node) => test(node.data('name')));
  }
}
