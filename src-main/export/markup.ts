const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

/** XML cannot hold most control characters even as entities, so each shows as its picture, such as ␛. */
function escape(text: string): string {
  return text
    .replace(/[^\t\n\r -\u{10FFFF}]/gu, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)))
    .replace(/[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD')
    .replace(/[&<>"\r]/g, (mark) => ENTITIES[mark]);
}

/** HTML or XML that is safe to write as it is. */
export class Markup {
  constructor(readonly text: string) {}
}

export type Part = Markup | string | number | false | null | Part[];

function render(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(render).join('');
  return part === false || part === null ? '' : escape(String(part));
}

/** A template in which every value is text unless it is Markup. False and null give nothing. */
export function markup(literals: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(literals.reduce((text, literal, index) => text + render(parts[index - 1]) + literal));
}
