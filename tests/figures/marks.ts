import { textWidth } from '@shared/figures/labels';
import { overlap } from '@shared/figures/network-layout';

function descendants(nodes) {
  return nodes.flatMap((node) => (typeof node === 'string' ? [] : [node, ...descendants(node.children)]));
}

export const ofTag = (nodes, tag) => descendants(nodes).filter((node) => node.tag === tag);

/** The row or vertex of a predictor. */
export const markOf = (figure, name) =>
  descendants(figure.nodes).find(({ attributes }) => attributes['data-predictor'] === name);

/** The room that each text takes. The only rotation in use is a quarter turn anticlockwise. */
export function textBoxes(figure) {
  return ofTag(figure.nodes, 'text').map(({ attributes, children: [content] }) => {
    const size = attributes['font-size'];
    const length = textWidth(content, size);
    const x = attributes.x + { start: 0.5, middle: 0, end: -0.5 }[attributes['text-anchor']] * length;
    const y = attributes.y - 0.35 * size;
    if (!attributes.transform) return { content, x, y, width: length, height: size };
    return { content, x: attributes.x, y: y - (x - attributes.x), width: size, height: length };
  });
}

export function collisions(boxes) {
  return boxes.flatMap((a, i) => boxes.slice(0, i).flatMap((b) => (overlap(a, b) ? [[a, b]] : [])));
}
