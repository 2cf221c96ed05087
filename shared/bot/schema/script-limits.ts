export const scriptLimits = { defaultMs: 1000, maxMs: 10_000, defaultMb: 32, maxMb: 256 };
