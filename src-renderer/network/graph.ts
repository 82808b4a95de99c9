import type { Box, Point } from '@shared/figures/network-layout';
import type { NetworkScene } from '@shared/figures/network-scene';
import type { FigureTheme } from '@shared/figures/theme';
import type { Core, NodeCollection } from 'cytoscape';
import { edgeElements, graphStyle, nodeElements } from './graph-style';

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
/** Keeps the network clear of the zoom buttons. */
const FOOT_MARGIN = 40;
const LARGEST_FIT = 1.5;
const LEAST_READABLE_ZOOM = 0.6;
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
  /** Until the user zooms or pans, the network follows the size of its view. */
  #fitted = true;

  static async create(container: HTMLElement, wheelZoom: boolean, listeners: GraphListeners): Promise<Graph> {
    // A canvas keeps whichever font it first drew with.
    const [{ default: cytoscape }] = await Promise.all([import('cytoscape'), document.fonts.ready]);
    forestallStyleSheet();
    const options = { autoungrabify: true, autounselectify: true, boxSelectionEnabled: false };
    const core = cytoscape({ container, ...options, userZoomingEnabled: wheelZoom, minZoom: 0.03, maxZoom: 4 });
    return new Graph(core, listeners);
  }

  private constructor(
    private readonly core: Core,
    { onhover, ontap }: GraphListeners,
  ) {
    core.on('mouseover', '.vertex', ({ target }) => onhover(target.data('name')));
    core.on('mouseout', '.vertex', () => onhover(null));
    core.on('tap', ({ target }) => ontap(target === core ? null : target.data('name')));
    core.on('dragpan scrollzoom pinchzoom', () => {
      this.#fitted = false;
      onhover(null);
    });
  }

  /** Redraws only the edges when nothing else has changed. */
  show(scene: NetworkScene, theme: FigureTheme): void {
    const { core } = this;
    const moved = scene.layout !== this.#scene?.layout;
    const redrawNodes = moved || scene.vertices !== this.#scene?.vertices || theme !== this.#theme;
    core.remove(redrawNodes ? '*' : '.link');
    if (theme !== this.#theme) core.style(graphStyle(theme));
    core.add([...(redrawNodes ? nodeElements(scene, theme) : []), ...edgeElements(scene, theme)]);
    [this.#scene, this.#theme] = [scene, theme];
    if (moved) this.fit();
  }

  emphasize({ selected, hovered, matches }: Emphasis): void {
    const { core } = this;
    core.batch(() => {
      core.elements().removeClass('faded marked');
      const focus = this.#vertices((name) => name === (hovered ?? selected));
      const edges = focus.connectedEdges().addClass('marked');
      if (focus.nonempty()) core.edges('.link').not(edges).addClass('faded');
      this.#vertices((name) => name === selected || name === hovered).addClass('marked');
      if (!matches) return;
      core.edges('.link').not(edges).addClass('faded');
      core
        .nodes('.vertex, .number')
        .filter((node) => !matches.has(node.data('name')))
        .addClass('faded');
    });
  }

  /** Where a vertex is in the view. */
  pointOf(name: string): Point | null {
    const vertex = this.#vertices((other) => other === name);
    return vertex.nonempty() ? vertex[0].renderedPosition() : null;
  }

  /** Pans to a vertex that is out of sight. Where the wheel can zoom out again, it also zooms in on tiny labels. */
  reveal(name: string): void {
    const { core } = this;
    const point = this.pointOf(name);
    if (!point) return;
    const inside = (value: number, size: number): boolean => value >= MARGIN && value <= size - MARGIN;
    const tiny = core.userZoomingEnabled() && core.zoom() < LEAST_READABLE_ZOOM;
    if (tiny) this.zoomBy(1 / core.zoom());
    else if (inside(point.x, core.width()) && inside(point.y, core.height())) return;
    core.center(this.#vertices((other) => other === name));
  }

  zoomBy(factor: number): void {
    const { core } = this;
    core.zoom({ level: core.zoom() * factor, renderedPosition: { x: core.width() / 2, y: core.height() / 2 } });
    this.#fitted = false;
  }

  fit(): void {
    if (this.#scene) this.#frame(this.#scene.layout.bounds);
    this.#fitted = true;
  }

  resize(): void {
    this.core.resize();
    if (this.#fitted) this.fit();
  }

  destroy(): void {
    this.core.destroy();
  }

  #frame({ x, y, width, height }: Box): void {
    const [viewWidth, viewHeight] = [this.core.width(), this.core.height()];
    const zoom = Math.min(LARGEST_FIT, (viewWidth - 2 * MARGIN) / width, (viewHeight - MARGIN - FOOT_MARGIN) / height);
    if (zoom > 0)
      this.core.viewport({
        zoom,
        pan: { x: viewWidth / 2 - zoom * x, y: (viewHeight + MARGIN - FOOT_MARGIN) / 2 - zoom * y },
      });
  }

  #vertices(test: (name: string) => boolean): NodeCollection {
    return this.core.nodes('.vertex').filter((node) => test(node.data('name')));
  }
}
