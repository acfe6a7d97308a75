import { HOST_CHANNEL } from './protocol.ts';
import { spawn } from './spawn.ts';

new BroadcastChannel(HOST_CHANNEL).addEventListener('message', ({ data }: MessageEvent<string>) =>
  spawn(data),
);
