#!/usr/bin/env node
import { main } from './cli/main.js';

// A command that never finishes has failed.
process.exitCode = 1;
void main(process.argv.slice(2)).then((status) => (process.exitCode = status));
