import { replayHalf } from './replay.js';

replayHalf(0);
