/** The build inlines these: a style sheet as its text, a font as a data URL. */
declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*.woff2?inline' {
  const url: string;
  export default url;
}
