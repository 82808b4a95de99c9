/** The assembly folder as WebAssembly. The plugin in vite.shared.config.mts supplies it. */
export declare const binary: Uint8Array;
