/** Recorded with each run. Raise it with any change that can alter a result, so that no saved stage is reused. */
export const ENGINE_VERSION = '2';
