/** Whether an event comes from a text box, which has its own use for paste, undo and Escape. */
export function isTyping({ target }: Event): boolean {
  return (
    target instanceof Element && target.matches('textarea, input:not([type=checkbox], [type=radio], [type=range])')
  );
}
