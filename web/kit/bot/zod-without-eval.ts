import { config } from 'zod/v4/core';

// Zod tries `new Function` to see if it may compile schemas, which the content security policy reports.
// Import this before any schema is made.
config({ jitless: true });
