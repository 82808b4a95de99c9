/** jstat ships no types. These are the parts that the engine uses. */
declare module 'jstat' {
  const jStat: {
    /** The regularised incomplete beta function. */
    ibeta(x: number, a: number, b: number): number;
    chisquare: { inv(p: number, degreesOfFreedom: number): number };
    normal: { inv(p: number, mean: number, deviation: number): number };
  };
  export default jStat;
}
