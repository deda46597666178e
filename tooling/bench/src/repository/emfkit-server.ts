/** The process of our server: `emfkit-server.js DATABASE`. */
import { serve } from '@emfkit/repository-server';
import { usedMemory } from '../measure.js';

const server = await serve({ database: process.argv[2], port: 0 });
process.on('message', () => void usedMemory().then((bytes) => process.send?.(bytes)));
process.on('disconnect', () => void server.close());
process.send?.(server.url);
