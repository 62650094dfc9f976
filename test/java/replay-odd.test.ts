import { replayHalf } from './replay.js';

replayHalf(1);
