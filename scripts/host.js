import { runCommand } from './lib/run-command.js';

await runCommand('host');
