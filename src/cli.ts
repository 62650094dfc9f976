#!/usr/bin/env node
import { main } from './cli/main.js';

// A reader that has seen enough, such as `head`, closes the pipe.
process.stdout.on('error', (error: NodeJS.ErrnoException) => error.code === 'EPIPE' && process.exit(0));

// A command that never finishes has failed.
process.exitCode = 1;
void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
