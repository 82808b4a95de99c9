import { z } from 'zod';

// Zod compiles validators with eval unless told not to, which the renderer's CSP forbids.
z.config({ jitless: true });

export { z };
