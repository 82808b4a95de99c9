import { bottomAxis, formatTick, linearScale } from '@shared/figures/axes';
import { shorten, text, textWidth } from '@shared/figures/labels';
import { sharedFormat } from '@shared/figures/numbers';
import { GROUP_COLOURS, groupColour, inkOn, UNGROUPED_COLOUR } from '@shared/figures/palette';
import { element, toSvg } from '@shared/figures/svg';
import { DARK, LIGHT } from '@shared/figures/theme';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collisions, textBoxes } from './marks';

const withName = (name) =>
  toSvg({ width: 9, height: 9, description: name, nodes: [element('g', { 'data-predictor': name }, name)] }, LIGHT);

describe('toSvg', () => {
  it('keeps any name as text, in content and in attributes', async () => {
    const markup = (svg) => svg.replace(/[^<>"]/g, '');
    const awkward = fc.string({ unit: fc.constantFrom(...'<>&"\'=/;#ö中 a]', '😀') });
    await fc.assert(
      fc.property(awkward, (name) => {
        const svg = withName(name);
        expect(markup(svg)).toBe(markup(withName('plain')));
        const content = />([^<]*)<\/g>/.exec(svg)[1];
        expect(content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toBe(name);
        expect(content).not.toMatch(/&(?!#\d+;)/);
      }),
    );
  });

  it('replaces characters that XML cannot hold', () => {
    expect(withName('a\u0000b\ud800c')).toContain('>a\ufffdb\ufffdc<');
  });
});

describe('labels', () => {
  it('shortens to the width without breaking a character', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 80 }), fc.integer({ min: 30, max: 300 }), (name, width) => {
        const short = shorten(name, width);
        expect(textWidth(short)).toBeLessThanOrEqual(width);
        expect(short).not.toMatch(/\p{Surrogate}/u);
        if (textWidth(name) <= width) expect(short).toBe(name);
      }),
    );
  });

  it('keeps the end of a name, where indicators differ, and the whole as a title', () => {
    const name = 'Neighbourhood_of_the_house = Stone_Brook';
    const [shown, title] = text(0, 0, name, '#000000', { maxWidth: 170 }).children;
    expect(shown).toMatch(/^Neigh.*… = Stone_Brook$/);
    expect(title).toMatchObject({ tag: 'title', children: [name] });
  });
});

describe('sharedFormat', () => {
  it.each([
    [[0.4123, -0.00006, 0], '0.412 −0.000 0.000'],
    [[1.0414, 0.5], '1.041 0.500'],
    [[41.23, 0.26], '41.2 0.3'],
    [[-41234.5678, 12.3], '−41,235 12'],
    [[0.00041234, 0.00002], '0.000412 0.000020'],
    [[4e-12, 0], '4.0e−12 0.000'],
  ])('writes %j with the decimals that the largest needs', (values, expected) => {
    expect(values.map(sharedFormat(values)).join(' ')).toBe(expected);
  });
});

describe('axes', () => {
  it('writes ticks briefly at any magnitude', () => {
    expect([0, 0.1 + 0.2, -1500, 25_000, 3e6, 2e-5, 4e15].map(formatTick).join(' ')).toBe(
      '0 0.3 −1500 25k 3M 2e−5 4e15',
    );
  });

  it.each([[[]], [[0, 0]], [[7, 7]]])('gives %j a scale with some length', (values) => {
    const [low, high] = linearScale(values, [0, 100]).domain();
    expect(high).toBeGreaterThan(low);
  });

  it('thins labels that would touch', () => {
    const ticks = Array.from({ length: 21 }, (_, k) => k * 100);
    const frame = { left: 0, right: 200, top: 0, bottom: 50 };
    const boxes = textBoxes({ nodes: bottomAxis(linearScale(ticks, [0, 200]), frame, LIGHT, { ticks }) });
    expect(boxes.length).toBeGreaterThan(3);
    expect(collisions(boxes)).toEqual([]);
  });
});

describe('colours', () => {
  function contrast(...colours) {
    const [dark, light] = colours
      .map((colour) => colour.match(/\w\w/g).map((pair) => parseInt(pair, 16) / 255))
      .map((rgb) => rgb.map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4)))
      .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b)
      .sort((a, b) => a - b);
    return (light + 0.05) / (dark + 0.05);
  }

  it('gives every group a colour, and grey to none', () => {
    expect([null, 0].map(groupColour)).toEqual([UNGROUPED_COLOUR, UNGROUPED_COLOUR]);
    expect(new Set(Array.from({ length: 40 }, (_, k) => groupColour(k + 1)))).toEqual(new Set(GROUP_COLOURS));
  });

  it('writes on every colour with the contrast of WCAG AA', () => {
    for (const colour of [...GROUP_COLOURS, UNGROUPED_COLOUR])
      expect(contrast(colour, inkOn(colour))).toBeGreaterThan(4.5);
    for (const theme of [LIGHT, DARK]) {
      for (const ink of [theme.text, theme.muted, theme.accent])
        expect(contrast(ink, theme.background)).toBeGreaterThan(4.5);
    }
  });
});
