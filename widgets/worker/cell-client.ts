import type { CellService } from './cell-protocol.ts';
import url from './cell-worker.ts?worker&url';
import { WorkerClient } from './client.ts';

/** The worker that all of a page's cells and consoles share. */
export const cellClient = new WorkerClient<CellService>(url);
