// npm run test:watch [-- arguments for Vitest]
import { install } from './steps/install.js';
import { handOver } from './steps/run.js';

install({ tools: true });
handOver(['node_modules/vitest/vitest.mjs', 'watch', ...process.argv.slice(2)]);
