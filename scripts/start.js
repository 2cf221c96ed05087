// npm start [-- --port 5000]
import { buildAll, cli } from './steps/bundle.js';
import { install } from './steps/install.js';
import { handOver } from './steps/run.js';
import { ensureWorkspace, workspace } from './steps/workspace.js';

install();
buildAll();
ensureWorkspace();
handOver([cli, 'studio', workspace, ...process.argv.slice(2)]);
